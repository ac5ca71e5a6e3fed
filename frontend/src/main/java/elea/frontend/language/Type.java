package elea.frontend.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type, with its sizes and bounds evaluated. */
public sealed interface Type {
    Size size();

    /** How deeply arrays and records nest in it. */
    default int depth() {
        return 0;
    }

    /** An integer, a truth value, or an element of a scalar set. Only a range that nothing is stored in may be empty. */
    record Range(int min, int max, Kind kind, @Nullable Scalars scalars) implements Type {
        static final Range INT = new Range(-32_768, 32_767, Range.Kind.PLAIN, null);
        static final Range WIDE = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE, Range.Kind.PLAIN, null);
        static final Range BOOL = new Range(0, 1, Range.Kind.BOOL, null);

        public enum Kind {
            /** Declared without bounds, so nothing ranges over it. */
            PLAIN,
            BOUNDED,
            BOOL
        }

        static Range of(int min, int max) {
            return new Range(min, max, Kind.BOUNDED, null);
        }

        public long count() {
            return Math.max(0, (long) max - min + 1);
        }

        @Override
        public Size size() {
            return new Size(1, 0, 0, 0);
        }
    }

    record Channel(boolean urgent, boolean broadcast) implements Type {
        @Override
        public Size size() {
            return new Size(0, 0, 1, 0);
        }
    }

    record Array(Range indices, Type element, Size size, int depth) implements Type {
        static Array of(Range indices, Type element) {
            return new Array(indices, element, element.size().times((int) indices.count()), element.depth() + 1);
        }
    }

    record Struct(List<Field> fields, Size size, int depth) implements Type {}

    record Field(String name, Type type, Size offset) {}

    enum Simple implements Type {
        CLOCK,
        REAL,
        VOID;

        @Override
        public Size size() {
            return new Size(0, this == CLOCK ? 1 : 0, 0, this == REAL ? 1 : 0);
        }
    }
}
