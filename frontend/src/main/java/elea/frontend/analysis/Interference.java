package elea.frontend.analysis;

import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells whether some expressions may be evaluated after a statement instead of before it. */
public final class Interference extends Traversal {
    private final Set<Variable> mentioned = new HashSet<>();
    private final Set<Variable> assigned = new HashSet<>();

    private Interference() {}

    /** False only if the statement assigns no variable that the expressions read. */
    public static boolean possible(Statement statement, List<Expr> expressions) {
        Interference writer = new Interference();
        statement.accept(writer);
        Interference reader = new Interference();
        for (Expr expression : expressions) {
            expression.accept(reader);
        }
        return !Collections.disjoint(writer.assigned, reader.mentioned);
    }

    @Override
    protected void place(Place place) {
        mentioned.add(place.variable());
        super.place(place);
    }

    @Override
    public Void assign(Statement.Assign assign) {
        assigned.add(assign.target().variable());
        return super.assign(assign);
    }

    @Override
    public Void clear(Statement.Clear clear) {
        assigned.add(clear.local());
        return null;
    }
}
