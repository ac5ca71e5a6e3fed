package elea.product.code;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.storage.Longs;
import elea.zones.Constraint;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits the code of a {@link Guard}: it ends with false where the integers break a condition, and emits the clock
 * constraints.
 */
final class GuardCompiler implements Condition.Visitor<Void> {
    private final Compiler out;
    private final DataCompiler data;
    private final @Nullable Longs fixed;

    /** @param fixed takes the constraints that need no code; null under a disjunction, where all do */
    GuardCompiler(Compiler out, DataCompiler data, @Nullable Longs fixed) {
        this.out = out;
        this.data = data;
        this.fixed = fixed;
    }

    @Override
    public Void test(Condition.Test test) {
        require(test.expr());
        return null;
    }

    @Override
    public Void clockComparison(Condition.ClockComparison comparison) {
        Place minus = comparison.minus();
        if (fixed != null
                && comparison.bound() instanceof Expr.Constant bound
                && Math.abs((long) bound.value()) <= Network.MAX_CLOCK_CONSTANT
                && comparison.clock().indices().isEmpty()
                && (minus == null || minus.indices().isEmpty())) {
            long constraint = Compiler.constraint(
                    Compiler.clock(comparison.clock()), Compiler.clock(minus), comparison.relation(), bound.value());
            if (Constraint.isUnsatisfiable(constraint)) {
                require(Expr.FALSE);
            } else if (!Constraint.isValid(constraint)) {
                fixed.add(constraint);
            }
            return null;
        }
        data.clockAddress(comparison.clock());
        data.clockAddress(minus);
        comparison.bound().accept(data);
        out.emit(Op.COMPARE, out.site(comparison));
        return null;
    }

    @Override
    public Void all(Condition.All all) {
        for (Condition part : all.parts()) {
            part.accept(this);
        }
        return null;
    }

    @Override
    public Void any(Condition.Any any) {
        List<Condition> discrete = new ArrayList<>();
        List<Condition> timed = new ArrayList<>();
        for (Condition part : any.parts()) {
            (Compiler.isDiscrete(part) ? discrete : timed).add(part);
        }
        if (timed.size() > 1) {
            throw new IllegalArgumentException("a guard is not convex");
        } else if (timed.isEmpty()) {
            any.accept(new Truth());
            out.emit(Op.REQUIRE);
        } else {
            new Condition.Any(discrete).negate().accept(new Truth());
            int satisfied = out.jump(Op.JUMP_IF_ZERO);
            timed.get(0).accept(new GuardCompiler(out, data, null));
            out.land(satisfied);
        }
        return null;
    }

    @Override
    public Void rate(Condition.Rate rate) {
        data.clockAddress(rate.clock());
        rate.value().accept(data);
        out.emit(Op.RATE, out.site(rate));
        return null;
    }

    @Override
    public Void deadlock(Condition.Deadlock deadlock) {
        throw new IllegalArgumentException("`deadlock` is no guard");
    }

    /** The commonest test, of a variable against a constant, is one instruction. */
    private void require(Expr test) {
        if (test instanceof Expr.Binary binary
                && plainCell(binary.left()) >= 0
                && binary.right() instanceof Expr.Constant constant) {
            Operator operator = binary.operator();
            if (operator == Operator.EQUAL || operator == Operator.AT_MOST || operator == Operator.AT_LEAST) {
                int low = operator == Operator.AT_MOST ? Integer.MIN_VALUE : constant.value();
                int high = operator == Operator.AT_LEAST ? Integer.MAX_VALUE : constant.value();
                out.emit(Op.REQUIRE_RANGE, plainCell(binary.left()), low, high);
                return;
            }
        }
        test.accept(data);
        out.emit(Op.REQUIRE);
    }

    /** The cell that an expression reads without an index; -1 if it is anything else. */
    private static int plainCell(Expr expr) {
        return (expr instanceof Expr.Read read && read.place().indices().isEmpty())
                ? read.place().base()
                : -1;
    }

    /** Pushes the truth of a discrete condition. */
    private final class Truth implements Condition.Visitor<Void> {
        @Override
        public Void test(Condition.Test test) {
            test.expr().accept(data);
            return null;
        }

        @Override
        public Void clockComparison(Condition.ClockComparison comparison) {
            throw new IllegalArgumentException("a comparison of clocks is not discrete");
        }

        @Override
        public Void all(Condition.All all) {
            junction(all.parts(), true);
            return null;
        }

        @Override
        public Void any(Condition.Any any) {
            junction(any.parts(), false);
            return null;
        }

        @Override
        public Void rate(Condition.Rate rate) {
            throw new IllegalArgumentException("a rate is not discrete");
        }

        @Override
        public Void deadlock(Condition.Deadlock deadlock) {
            throw new IllegalArgumentException("`deadlock` is not discrete");
        }

        private void junction(List<Condition> parts, boolean conjunction) {
            List<Integer> exits = new ArrayList<>();
            for (Condition part : parts) {
                (conjunction ? part : part.negate()).accept(this);
                exits.add(out.jump(Op.JUMP_IF_ZERO));
            }
            out.emit(Op.PUSH, conjunction ? 1 : 0);
            int end = out.jump(Op.JUMP);
            for (int exit : exits) {
                out.land(exit);
            }
            out.emit(Op.PUSH, conjunction ? 0 : 1);
            out.land(end);
        }
    }
}
