package elea.frontend.language.symbols;

import elea.frontend.language.types.ScalarType;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a name or an expression stands for. */
public sealed interface Value {
    /** What it is, in words such as "a constant". */
    String describe();

    /** A help line for a place where it does not fit, or null. */
    default @Nullable String help() {
        return null;
    }

    /** An integer, or an element of a scalar set. */
    record Int(Expr expr, @Nullable ScalarType scalars) implements Value {
        public static Int of(Expr expr) {
            return new Int(expr, null);
        }

        @Override
        public String describe() {
            return scalars != null ? "a scalar" : expr instanceof Expr.Constant ? "a constant" : "an integer";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.integer(this);
        }
    }

    /** A truth value, which may depend on clocks. */
    record Truth(Condition condition) implements Value {
        @Override
        public String describe() {
            return "a condition";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.truth(this);
        }
    }

    /** Arithmetic with at least one clock in it. */
    record Clocks(ClockSum sum) implements Value {
        @Override
        public String describe() {
            return "a clock expression";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.clocks(this);
        }
    }

    /** A variable or a part of one: in each space that it has cells in, those from an offset on, moved by indices. */
    record Ref(Type type, Map<Space, Variable> variables, Size offset, List<Index> indices, boolean writable, Span span)
            implements Value {
        /** An index that is not constant, or is out of range. */
        public record Index(Expr value, int low, int high, Size stride) {}

        public static Ref to(Type type, Space space, Variable variable) {
            return new Ref(type, Map.of(space, variable), Size.NONE, List.of(), true, variable.span());
        }

        /** Its first cell in a space that it has cells in. */
        public Place place(Space space) {
            List<Place.Index> scaled = new ArrayList<>();
            for (Index index : indices) {
                scaled.add(new Place.Index(
                        index.value(), index.low(), index.high(), index.stride().in(space)));
            }
            return new Place(Objects.requireNonNull(variables.get(space)), offset.in(space), List.copyOf(scaled), span);
        }

        /** The integer in its first cell. */
        public Expr read() {
            return Exprs.read(place(Space.INTEGER));
        }

        public Ref part(Type part, Size shift, Span written) {
            return new Ref(part, variables, offset.plus(shift), indices, writable, written);
        }

        public Ref at(Span written) {
            return part(type, Size.NONE, written);
        }

        public Ref with(List<Index> replaced) {
            return new Ref(type, variables, offset, List.copyOf(replaced), writable, span);
        }

        /** The same, with its cells of one more space in a variable. */
        public Ref in(Space space, Variable variable) {
            Map<Space, Variable> more = new HashMap<>(variables);
            more.put(space, variable);
            return new Ref(type, more, offset, indices, writable, span);
        }

        public Ref readOnly() {
            return new Ref(type, variables, offset, indices, false, span);
        }

        @Override
        public String describe() {
            return type.describe();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ref(this);
        }
    }

    /** One of two values, by a test at run time. */
    record Conditional(Expr test, Value then, Value otherwise) implements Value {
        @Override
        public String describe() {
            return "computed at run time";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.conditional(this);
        }
    }

    /** A value, once a statement has run. */
    record Sequence(Statement first, Value value) implements Value {
        @Override
        public String describe() {
            return "computed at run time";
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.sequence(this);
        }
    }

    /** What a name may stand for, but no operator on integers or clocks takes. */
    sealed interface Entity extends Value {
        @Override
        default <R> R accept(Visitor<R> visitor) {
            return visitor.entity(this);
        }
    }

    /** A type with the qualifiers that a declaration or a typedef gave it. */
    record TypeName(Type type, boolean constant, boolean meta) implements Entity {
        @Override
        public String describe() {
            return "a type";
        }
    }

    /** A {@code double} that is a function of some integers, which change nothing and never fault; or of none. */
    record Real(List<Expr> inputs, Formula formula) implements Entity {
        public interface Formula {
            /** The value for the inputs from a position on; NaN if it has none that Elea can rely on. */
            double at(int[] values, int first);
        }

        public static Real of(double value) {
            return new Real(List.of(), new Fixed(Double.isFinite(value) ? value : Double.NaN));
        }

        private record Fixed(double value) implements Formula {
            @Override
            public double at(int[] values, int first) {
                return value;
            }
        }

        /** Its value, or NaN if it has inputs. */
        public double constant() {
            return inputs.isEmpty() ? formula.at(new int[0], 0) : Double.NaN;
        }

        @Override
        public String describe() {
            return "a `double`";
        }
    }

    /** A {@code double} whose value a network cannot know, because of the use of a feature. */
    record UnknownReal(Feature cause, Span use) implements Entity {
        @Override
        public String describe() {
            return "a `double`";
        }
    }

    /** A predefined function on {@code double} values, by its name. */
    record RealFunction(String name) implements Entity {
        @Override
        public String describe() {
            return "a function";
        }
    }

    /** A function of the model. */
    non-sealed interface Callable extends Entity {
        @Override
        default String describe() {
            return "a function";
        }

        @Override
        default String help() {
            return "call it with `(...)`";
        }
    }

    /** What a name on the {@code system} line stands for. */
    sealed interface Listed extends Entity {
        List<Instance> instances();
    }

    /**
     * A process of the network.
     *
     * @param members its locations and its own declarations
     */
    record Instance(int index, String name, Scope members) implements Listed {
        @Override
        public String describe() {
            return "a process";
        }

        @Override
        public String help() {
            List<String> names = members.names();
            return "name a part of it, as in `" + name + "." + names.get(names.size() - 1) + "`";
        }

        @Override
        public List<Instance> instances() {
            return List.of(this);
        }
    }

    /** The processes of a template with free parameters, the last of which varies fastest. */
    record ProcessSet(String name, List<Type.Range> parameters, List<Instance> instances) implements Listed {
        @Override
        public String describe() {
            return "a set of processes";
        }

        @Override
        public String help() {
            return "name one of them, such as `" + instances.get(0).name() + "`";
        }
    }

    /** A name of a feature that is out of scope. */
    record Unsupported(Feature feature) implements Entity {
        @Override
        public String describe() {
            return "not supported";
        }
    }

    /** A name with several meanings, each given in words. */
    record Ambiguous(List<String> meanings) implements Entity {
        @Override
        public String describe() {
            return "ambiguous";
        }
    }

    enum Builtin implements Entity {
        ABS,
        ASSERT,
        /** The result of a function that has none. */
        NOTHING;

        @Override
        public String describe() {
            return this == NOTHING ? "without a result" : "a function";
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of value, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R integer(Int number);

        R truth(Truth truth);

        R clocks(Clocks clocks);

        R ref(Ref ref);

        R conditional(Conditional conditional);

        R sequence(Sequence sequence);

        R entity(Entity entity);
    }

    /** A walk that looks into the values that hold others, and treats all the rest alike. */
    interface LeafVisitor<R> extends Visitor<R> {
        R leaf(Value value);

        @Override
        default R integer(Int number) {
            return leaf(number);
        }

        @Override
        default R truth(Truth truth) {
            return leaf(truth);
        }

        @Override
        default R clocks(Clocks clocks) {
            return leaf(clocks);
        }

        @Override
        default R ref(Ref ref) {
            return leaf(ref);
        }

        @Override
        default R entity(Entity entity) {
            return leaf(entity);
        }
    }
}
