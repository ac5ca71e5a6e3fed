package elea.ltl;

import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import java.util.ArrayList;
import java.util.List;

/** Gives equal keys to expressions that differ only in their spans. Calls of functions are not compared. */
final class AtomKey implements Expr.Visitor<Object> {
    @Override
    public Object constant(Expr.Constant constant) {
        return constant.value();
    }

    @Override
    public Object read(Expr.Read read) {
        List<Object> key = new ArrayList<>(List.of("read", read.place().base()));
        for (Place.Index index : read.place().indices()) {
            key.add(List.of(index.value().accept(this), index.low(), index.high(), index.stride()));
        }
        return key;
    }

    @Override
    public Object binary(Expr.Binary binary) {
        return List.of(
                binary.operator(), binary.left().accept(this), binary.right().accept(this));
    }

    @Override
    public Object conditional(Expr.Conditional conditional) {
        return List.of(
                "if",
                conditional.test().accept(this),
                conditional.then().accept(this),
                conditional.otherwise().accept(this));
    }

    @Override
    public Object sequence(Expr.Sequence sequence) {
        return new Object();
    }

    @Override
    public Object at(Expr.At at) {
        return List.of("at", at.process(), at.locations());
    }

    @Override
    public Object took(Expr.Took took) {
        return List.of("took", took.process(), took.events());
    }
}
