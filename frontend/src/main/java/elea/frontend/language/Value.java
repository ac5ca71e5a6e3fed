package elea.frontend.language;

import elea.frontend.lowering.ClockSum;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import elea.frontend.syntax.Feature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a name or an expression stands for. */
public sealed interface Value {
    /** An integer, or an element of a scalar set. */
    record Int(Expr expr, @Nullable Scalars scalars) implements Value {
        public static Int of(Expr expr) {
            return new Int(expr, null);
        }
    }

    /** A truth value, which may depend on clocks. */
    record Truth(Condition condition) implements Value {}

    /** Arithmetic with at least one clock in it. */
    record Clocks(ClockSum sum) implements Value {}

    /** A variable or a part of one: in each space that it has cells in, those from an offset on, moved by steps. */
    record Ref(Type type, Map<Space, Variable> variables, Size offset, List<Step> steps, boolean writable, Span span)
            implements Value {
        /** An index that is not constant, or is out of range. */
        public record Step(Expr index, int low, int high, Size stride) {}

        static Ref to(Type type, Space space, Variable variable) {
            return new Ref(type, Map.of(space, variable), Size.NONE, List.of(), true, variable.span());
        }

        /** Its first cell in a space that it has cells in. */
        public Place place(Space space) {
            List<Place.Index> indices = new ArrayList<>();
            for (Step step : steps) {
                indices.add(new Place.Index(
                        step.index(), step.low(), step.high(), step.stride().in(space)));
            }
            return new Place(
                    Objects.requireNonNull(variables.get(space)), offset.in(space), List.copyOf(indices), span);
        }

        /** The integer in its first cell. */
        Expr read() {
            return Exprs.read(place(Space.INTEGER));
        }

        Ref part(Type part, Size shift, Span written) {
            return new Ref(part, variables, offset.plus(shift), steps, writable, written);
        }

        Ref at(Span written) {
            return part(type, Size.NONE, written);
        }

        Ref with(List<Step> replaced) {
            return new Ref(type, variables, offset, List.copyOf(replaced), writable, span);
        }

        Ref readOnly() {
            return new Ref(type, variables, offset, steps, false, span);
        }
    }

    /** One of two values, by a test at run time. */
    record Choice(Expr test, Value then, Value otherwise) implements Value {}

    /** A value, once a statement has run. */
    record After(Statement first, Value value) implements Value {}

    /** A type with the qualifiers that a declaration or a typedef gave it. */
    record TypeName(Type type, boolean constant, boolean meta) implements Value {}

    record Callable(UserFunction function) implements Value {}

    /**
     * A process of the network.
     *
     * @param members its locations and its own declarations
     */
    record Instance(int index, String name, Scope members) implements Value {}

    /** The processes of a template with free parameters, the last of which varies fastest. */
    record Family(String name, List<Type.Range> parameters, List<Instance> instances) implements Value {}

    /** A name of a feature that is out of scope. */
    record Foreign(Feature feature) implements Value {}

    /** A name with several meanings, each given in words. */
    record Ambiguous(List<String> meanings) implements Value {}

    enum Builtin implements Value {
        ABS,
        ASSERT,
        /** The result of a function that has none. */
        NOTHING
    }
}
