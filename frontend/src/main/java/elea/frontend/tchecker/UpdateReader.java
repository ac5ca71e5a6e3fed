package elea.frontend.tchecker;

import static elea.frontend.parsing.Tokens.span;

import elea.frontend.grammar.TCheckerParser;
import elea.frontend.grammar.TCheckerParser.BlockContext;
import elea.frontend.grammar.TCheckerParser.StatementContext;
import elea.frontend.lowering.ClockSum;
import elea.frontend.lowering.Statements;
import elea.frontend.lowering.Storage;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the statements of one {@code do} attribute. */
final class UpdateReader {
    private final Namespace<Variable> globals;
    private final Storage storage;
    private final Namespace<Variable> declared = new Namespace<>("local variable", "this update");
    private final Map<String, Variable> visible = new HashMap<>();
    private final FormulaReader formulas;

    UpdateReader(Namespace<Variable> globals, Storage storage) {
        this.globals = globals;
        this.storage = storage;
        this.formulas = new FormulaReader(globals, visible);
    }

    Statement block(BlockContext block) {
        List<Statement> statements = new ArrayList<>();
        List<String> locals = new ArrayList<>();
        for (StatementContext statement : block.statement()) {
            statements.add(statement(statement));
            if (statement.LOCAL() != null) {
                locals.add(statement.NAME().getText());
            }
        }
        for (String local : locals) {
            visible.remove(local);
        }
        return Statements.block(statements);
    }

    private Statement statement(StatementContext statement) {
        return switch (statement.getStart().getType()) {
            case TCheckerParser.NOP -> Statement.SKIP;
            case TCheckerParser.IF ->
                Statements.branch(
                        formulas.test(statement.formula()),
                        block(statement.block(0)),
                        statement.ELSE() == null ? Statement.SKIP : block(statement.block(1)));
            case TCheckerParser.WHILE ->
                Statements.loop(formulas.test(statement.formula()), block(statement.block(0)), span(statement));
            case TCheckerParser.LOCAL -> local(statement);
            default -> assignment(statement);
        };
    }

    private Statement local(StatementContext statement) {
        Span name = span(statement.NAME());
        if (globals.contains(name.text()) && globals.get(name).kind() != Variable.Kind.CLOCK) {
            throw new InputException(
                    name,
                    "the local variable " + name.quoted() + " has the name of a global one",
                    "the global one is declared at " + globals.get(name).span());
        }
        Expr given = statement.formula() == null ? null : formulas.term(statement.formula());
        int size = 1;
        if (statement.LEFT_BRACKET() != null) {
            if (!(given instanceof Expr.Constant constant) || constant.value() < 1) {
                throw new InputException(
                        span(statement.formula()),
                        "the size of " + name.quoted() + " must be a constant of at least 1",
                        null);
            }
            size = constant.value();
        }
        Variable.Cell cell = new Variable.Cell(name.text(), Integer.MIN_VALUE, Integer.MAX_VALUE, 0);
        Variable local = storage.addArray(Variable.Kind.LOCAL, size, cell, name);
        declared.declare(name, local);
        visible.put(name.text(), local);
        return given == null || statement.ASSIGN() == null
                ? new Statement.Clear(local)
                : new Statement.Assign(new Place(local, 0, List.of(), name), given, span(statement));
    }

    private Statement assignment(StatementContext statement) {
        Place target = formulas.place(statement.reference());
        if (target.variable().kind() != Variable.Kind.CLOCK) {
            return new Statement.Assign(target, formulas.term(statement.formula()), span(statement));
        }
        ClockSum value = formulas.sum(statement.formula());
        if (value.minus() != null) {
            throw new InputException(
                    value.minus().span(),
                    "the clock " + value.minus().span().quoted() + " cannot be subtracted in an assignment",
                    "a clock can be set to `d`, `y + d` or `y - d`, for a clock `y` and an integer `d`");
        }
        return Statements.setClock(target, value.plus(), value.offset(), span(statement));
    }
}
