package elea.frontend.language.types;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type, with its sizes and bounds evaluated. */
public sealed interface Type {
    Size size();

    /** What it is, in words such as "an integer". */
    String describe();

    /** Whether values of the two types have the same shape. Their ranges may differ. */
    boolean matches(Type other);

    /** Whether a scalar set is among its values or its indices. */
    boolean hasScalars();

    /** How deeply arrays and records nest in it. */
    default int depth() {
        return 0;
    }

    /** An integer, a truth value, or an element of a scalar set. Only a range that nothing is stored in may be empty. */
    record Range(int min, int max, Kind kind, @Nullable ScalarType scalars) implements Type {
        public static final Range INT = new Range(-32_768, 32_767, Range.Kind.PLAIN, null);
        public static final Range WIDE = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE, Range.Kind.PLAIN, null);
        public static final Range BOOL = new Range(0, 1, Range.Kind.BOOL, null);

        public enum Kind {
            /** Declared without bounds, so nothing ranges over it. */
            PLAIN,
            BOUNDED,
            BOOL
        }

        public static Range of(int min, int max) {
            return new Range(min, max, Kind.BOUNDED, null);
        }

        public long count() {
            return Math.max(0, (long) max - min + 1);
        }

        @Override
        public Size size() {
            return new Size(1, 0, 0, 0);
        }

        @Override
        public String describe() {
            return scalars != null ? "a scalar" : "an integer";
        }

        @Override
        public boolean matches(Type other) {
            return other instanceof Range range && Objects.equals(scalars, range.scalars);
        }

        @Override
        public boolean hasScalars() {
            return scalars != null;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.range(this);
        }
    }

    record Channel(boolean urgent, boolean broadcast) implements Type {
        @Override
        public Size size() {
            return new Size(0, 0, 1, 0);
        }

        @Override
        public String describe() {
            return "a channel";
        }

        @Override
        public boolean matches(Type other) {
            return other instanceof Channel;
        }

        @Override
        public boolean hasScalars() {
            return false;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.channel(this);
        }
    }

    record Array(Range indices, Type element, Size size, int depth) implements Type {
        public static Array of(Range indices, Type element) {
            return new Array(indices, element, element.size().times((int) indices.count()), element.depth() + 1);
        }

        @Override
        public String describe() {
            return "an array of " + indices.count();
        }

        @Override
        public boolean matches(Type other) {
            return other instanceof Array array
                    && indices.count() == array.indices.count()
                    && indices.matches(array.indices)
                    && element.matches(array.element);
        }

        @Override
        public boolean hasScalars() {
            return indices.hasScalars() || element.hasScalars();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.array(this);
        }
    }

    record Struct(List<Field> fields, Size size, int depth) implements Type {
        @Override
        public String describe() {
            return "a record";
        }

        @Override
        public boolean matches(Type other) {
            if (!(other instanceof Struct struct) || fields.size() != struct.fields.size()) {
                return false;
            }
            for (int i = 0; i < fields.size(); i++) {
                Field left = fields.get(i);
                Field right = struct.fields.get(i);
                if (!left.name().equals(right.name()) || !left.type().matches(right.type())) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public boolean hasScalars() {
            for (Field field : fields) {
                if (field.type().hasScalars()) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.struct(this);
        }
    }

    record Field(String name, Type type, Size offset) {}

    enum Simple implements Type {
        CLOCK,
        REAL,
        HYBRID,
        STRING,
        VOID;

        @Override
        public Size size() {
            return new Size(0, this == CLOCK ? 1 : 0, 0, this == CLOCK || this == VOID ? 0 : 1);
        }

        @Override
        public String describe() {
            return switch (this) {
                case CLOCK -> "a clock";
                case REAL -> "a `double`";
                case HYBRID -> "a hybrid clock";
                case STRING -> "a `string`";
                case VOID -> "without a result";
            };
        }

        @Override
        public boolean matches(Type other) {
            return this == other || (this == CLOCK && other == HYBRID);
        }

        @Override
        public boolean hasScalars() {
            return false;
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.simple(this);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of type, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R range(Range range);

        R channel(Channel channel);

        R array(Array array);

        R struct(Struct struct);

        R simple(Simple simple);
    }
}
