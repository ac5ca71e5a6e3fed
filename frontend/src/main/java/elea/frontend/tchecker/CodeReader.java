package elea.frontend.tchecker;

import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Statements;
import elea.frontend.lowering.Storage;
import elea.frontend.network.Condition;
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
    private final NeverFaults neverFaults = new NeverFaults();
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
                if (part.accept(neverFaults)) {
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
                if (part.accept(neverFaults)) {
                    updates.put(value.text(), part);
                }
            }
            parts.add(part);
        }
        return parts.size() == 1 ? parts.get(0) : Statements.block(parts);
    }
}
