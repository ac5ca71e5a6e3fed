package elea.frontend.language;

import elea.frontend.lowering.Exprs;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;

/** Where an expression stands: the names it sees, and what it may change. */
record Context(Session session, Scope scope, Effects effects) {
    Context inner() {
        return new Context(session, scope.inner(), effects);
    }

    Context readOnly(String place) {
        return new Context(session, scope, Effects.none(place));
    }

    void write(Variable variable, Span span) {
        session.assigned.add(variable.span());
        effects.write(variable, span);
    }

    /** A context in which a name stands for one value of a range. */
    Context bind(Span name, Type.Range range, int value) {
        Context inner = inner();
        inner.scope.declare(name, new Value.Int(Exprs.of(value), range.scalars()));
        return inner;
    }
}
