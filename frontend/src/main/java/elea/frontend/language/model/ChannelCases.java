package elea.frontend.language.model;

import elea.frontend.language.code.Context;
import elea.frontend.language.code.Values;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Expr;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Adds to {@code cases} each channel that a value may turn out to be, where the {@code tests} so far hold. */
record ChannelCases(Context context, Span span, List<Expr> tests, List<ExpandedProcess.Case> cases)
        implements Value.LeafVisitor<Void> {

    @Override
    public Void leaf(Value value) {
        throw Values.mismatch(value, "a channel", span);
    }

    @Override
    public Void ref(Value.Ref ref) {
        if (!(ref.type() instanceof Type.Channel)) {
            return leaf(ref);
        }
        cases.add(new ExpandedProcess.Case(tests, ref));
        return null;
    }

    @Override
    public Void conditional(Value.Conditional conditional) {
        context.state().countTerms(1, span);
        conditional.then().accept(where(conditional.test()));
        return conditional.otherwise().accept(where(Exprs.not(conditional.test())));
    }

    /** No call and no assignment gives a channel. */
    @Override
    public Void sequence(Value.Sequence sequence) {
        return leaf(Values.representative(sequence));
    }

    private ChannelCases where(Expr test) {
        List<Expr> longer = new ArrayList<>(tests);
        longer.add(test);
        return new ChannelCases(context, span, longer, cases);
    }
}
