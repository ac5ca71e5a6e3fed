package elea.frontend.tchecker;

import elea.frontend.analysis.Interval;
import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.lowering.Storage;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads guards, invariants and updates. A generated file repeats a few of them many times, so each text is read once,
 * unless it can fault: a run-time error must name its own line.
 */
final class CodeReader {
    private final Namespace<Variable> variables;
    private final Storage storage;
    private final Map<String, Condition> conditions = new HashMap<>();
    private final Map<String, Statement> updates = new HashMap<>();

    CodeReader(Namespace<Variable> variables, Storage storage) {
        this.variables = variables;
        this.storage = storage;
    }

    /** The conjunction of the values of an attribute. */
    Condition condition(List<Span> values) {
        List<Condition> parts = new ArrayList<>();
        for (Span value : values) {
            Condition part = conditions.get(value.text());
            if (part == null) {
                part = new FormulaReader(variables, Map.of())
                        .guard(TCheckerSyntax.code(value).guard().formula());
                if (isHarmless(part)) {
                    conditions.put(value.text(), part);
                }
            }
            parts.add(part);
        }
        return parts.size() == 1 ? parts.get(0) : Conditions.all(parts);
    }

    /** The sequence of the values of an attribute. */
    Statement update(List<Span> values) {
        List<Statement> parts = new ArrayList<>();
        for (Span value : values) {
            Statement part = updates.get(value.text());
            if (part == null) {
                part = new UpdateReader(variables, storage)
                        .block(TCheckerSyntax.code(value).update().block());
                if (isHarmless(part)) {
                    updates.put(value.text(), part);
                }
            }
            parts.add(part);
        }
        return parts.size() == 1 ? parts.get(0) : Statements.block(parts);
    }

    private static boolean isHarmless(Condition condition) {
        if (condition instanceof Condition.ClockComparison comparison) {
            return comparison.minus() == null
                    && comparison.clock().indices().isEmpty()
                    && comparison.bound() instanceof Expr.Constant;
        }
        for (Condition part : Conditions.parts(condition)) {
            if (!isHarmless(part)) {
                return false;
            }
        }
        return !(condition instanceof Condition.Test test) || isHarmless(test.expr());
    }

    private static boolean isHarmless(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return Exprs.isComparison(binary.operator()) && isHarmless(binary.left()) && isHarmless(binary.right());
        }
        return expr instanceof Expr.Constant
                || (expr instanceof Expr.Read read && read.place().indices().isEmpty());
    }

    private static boolean isHarmless(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            Variable.Cell cell = assign.target().variable().cells().get(0);
            return assign.target().indices().isEmpty()
                    && isHarmless(assign.value())
                    && Interval.of(assign.value()).within(cell.min(), cell.max());
        }
        if (statement instanceof Statement.SetClock set) {
            return set.target().indices().isEmpty()
                    && set.source() == null
                    && set.offset() instanceof Expr.Constant value
                    && value.value() >= 0;
        }
        return statement instanceof Statement.Block block
                && block.statements().stream().allMatch(CodeReader::isHarmless);
    }
}
