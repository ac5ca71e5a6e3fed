package elea.frontend.lowering;

import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds flat statements, without the branches that constants rule out. */
public final class Statements {
    private Statements() {}

    public static boolean isSkip(Statement statement) {
        return statement instanceof Statement.Block block && block.statements().isEmpty();
    }

    public static Statement block(List<Statement> statements) {
        List<Statement> flat = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Block inner) {
                flat.addAll(inner.statements());
            } else {
                flat.add(statement);
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Statement.Block(List.copyOf(flat));
    }

    public static Statement branch(Expr test, Statement then, Statement otherwise) {
        if (test instanceof Expr.Constant constant) {
            return constant.value() != 0 ? then : otherwise;
        }
        return new Statement.If(test, then, otherwise);
    }

    public static Statement loop(Expr test, Statement body, Span span) {
        return Exprs.is(test, 0) ? Statement.SKIP : new Statement.While(test, body, span);
    }

    public static Statement setClock(Place target, @Nullable Place source, Expr offset, Span span) {
        Conditions.checkClockConstant(offset, span);
        return new Statement.SetClock(target, source, offset, span);
    }
}
