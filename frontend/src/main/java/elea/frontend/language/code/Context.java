package elea.frontend.language.code;

import elea.frontend.language.symbols.Scope;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;

/** Where an expression stands: the names it sees, and what it may change. */
public record Context(ElaborationState state, Scope scope, Effects effects) {
    public Context inner() {
        return new Context(state, scope.inner(), effects);
    }

    public Context readOnly(String place) {
        return new Context(state, scope, Effects.none(place));
    }

    void write(Variable variable, Span span) {
        state.assigned.add(variable.span());
        effects.write(variable, span);
    }

    /** A context in which a name stands for one value of a range. */
    public Context bind(Span name, Type.Range range, int value) {
        Context inner = inner();
        inner.scope.declare(name, new Value.Int(Exprs.of(value), range.scalars()));
        return inner;
    }
}
