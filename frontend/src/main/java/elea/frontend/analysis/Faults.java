package elea.frontend.analysis;

import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;

/** Tells whether an expression may raise a run-time error, in a network whose overflows wrap. */
public final class Faults implements Expr.Visitor<Boolean> {
    private static final Faults VISITOR = new Faults();

    private Faults() {}

    /** False only if the expression never faults and runs no statement. */
    public static boolean possibleIn(Expr expr) {
        return expr.accept(VISITOR);
    }

    /** Whether the operator may have no result for its right operand. */
    public static boolean possibleAt(Expr.Binary binary) {
        Operator operator = binary.operator();
        if (operator.accepts(0) && operator.accepts(-1)) {
            return false;
        }
        Interval right = Interval.of(binary.right());
        return !operator.accepts((int) right.min()) || (right.contains(0) && !operator.accepts(0));
    }

    @Override
    public Boolean constant(Expr.Constant constant) {
        return false;
    }

    @Override
    public Boolean read(Expr.Read read) {
        for (Place.Index index : read.place().indices()) {
            if (possibleIn(index.value()) || !Interval.of(index.value()).within(index.low(), index.high())) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Boolean binary(Expr.Binary binary) {
        return possibleAt(binary) || possibleIn(binary.left()) || possibleIn(binary.right());
    }

    @Override
    public Boolean conditional(Expr.Conditional conditional) {
        return possibleIn(conditional.test()) || possibleIn(conditional.then()) || possibleIn(conditional.otherwise());
    }

    @Override
    public Boolean sequence(Expr.Sequence sequence) {
        return true;
    }

    @Override
    public Boolean at(Expr.At at) {
        return false;
    }

    @Override
    public Boolean took(Expr.Took took) {
        return false;
    }
}
