package elea.ltl;

import elea.frontend.network.Expr;

/**
 * Whether an index, a division, an overflow or a function can make an atom a run-time error. It goes by syntax alone, and
 * must stay so: the answer orders and merges the atoms, and so shapes the automata on which saved evidence depends.
 */
final class CanFail implements Expr.Visitor<Boolean> {
    @Override
    public Boolean constant(Expr.Constant constant) {
        return false;
    }

    @Override
    public Boolean read(Expr.Read read) {
        return !read.place().indices().isEmpty();
    }

    @Override
    public Boolean binary(Expr.Binary binary) {
        return switch (binary.operator()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, SHIFT_LEFT, SHIFT_RIGHT -> true;
            case BIT_AND, BIT_OR, BIT_XOR, MIN, MAX, EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                binary.left().accept(this) || binary.right().accept(this);
        };
    }

    @Override
    public Boolean conditional(Expr.Conditional conditional) {
        return conditional.test().accept(this)
                || conditional.then().accept(this)
                || conditional.otherwise().accept(this);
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
