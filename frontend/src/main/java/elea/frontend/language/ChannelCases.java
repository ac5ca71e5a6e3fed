package elea.frontend.language;

import elea.frontend.lowering.Exprs;
import elea.frontend.network.Expr;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Adds to {@code cases} each channel that a value may turn out to be, where the {@code tests} so far hold. */
record ChannelCases(Context context, Span span, List<Expr> tests, List<ProcessDraft.Case> cases)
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
        cases.add(new ProcessDraft.Case(tests, ref));
        return null;
    }

    @Override
    public Void conditional(Value.Choice choice) {
        context.session().spend(1, span);
        choice.then().accept(where(choice.test()));
        return choice.otherwise().accept(where(Exprs.not(choice.test())));
    }

    /** No call and no assignment gives a channel. */
    @Override
    public Void sequence(Value.After after) {
        return leaf(Values.sample(after));
    }

    private ChannelCases where(Expr test) {
        List<Expr> longer = new ArrayList<>(tests);
        longer.add(test);
        return new ChannelCases(context, span, longer, cases);
    }
}
