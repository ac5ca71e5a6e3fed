package elea.engine.result;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A part of a state as an unmodifiable map. All states of a trace share the names, and a value is looked up only when it is
 * asked for, so a step costs nothing for the variables that its reader ignores.
 */
public final class NamedValues<V> extends AbstractMap<String, V> {
    /** Names, in order. */
    public static final class Names {
        private final List<String> inOrder;
        private final Map<String, Integer> positions = new HashMap<>();

        /** Requires distinct names. */
        public Names(List<String> names) {
            inOrder = List.copyOf(names);
            for (String name : names) {
                positions.put(name, positions.size());
            }
            assert positions.size() == names.size();
        }
    }

    private final Names names;
    private final IntFunction<V> values;

    /** The same values unboxed, if they are integers. */
    private final @Nullable IntUnaryOperator numbers;

    private NamedValues(Names names, IntFunction<V> values, @Nullable IntUnaryOperator numbers) {
        this.names = names;
        this.values = values;
        this.numbers = numbers;
    }

    /** @param values gives the value for the position of a name, always the same */
    public static <V> Map<String, V> of(Names names, IntFunction<V> values) {
        return new NamedValues<>(names, values, null);
    }

    /** As {@link #of}, and quick to compare. */
    public static Map<String, Integer> ofIntegers(Names names, IntUnaryOperator values) {
        return new NamedValues<>(names, values::applyAsInt, values);
    }

    /** Any map with each value converted, late if it is of this class. */
    public static <A, B> Map<String, B> convert(Map<String, A> map, Function<A, B> convert) {
        if (map instanceof NamedValues<A> named) {
            return of(named.names, position -> convert.apply(named.values.apply(position)));
        }
        Map<String, B> converted = new LinkedHashMap<>();
        map.forEach((name, value) -> converted.put(name, convert.apply(value)));
        return converted;
    }

    /** The entries of any map that an earlier one does not have, in order. */
    public static Map<String, Integer> changes(Map<String, Integer> before, Map<String, Integer> after) {
        Map<String, Integer> changes = new LinkedHashMap<>();
        if (before instanceof NamedValues<Integer> old
                && after instanceof NamedValues<Integer> now
                && old.names == now.names
                && old.numbers != null
                && now.numbers != null) {
            for (int i = 0, size = now.size(); i < size; i++) {
                int value = now.numbers.applyAsInt(i);
                if (value != old.numbers.applyAsInt(i)) {
                    changes.put(now.names.inOrder.get(i), value);
                }
            }
        } else {
            changes.putAll(after);
            changes.entrySet().removeIf(entry -> entry.getValue().equals(before.get(entry.getKey())));
        }
        return changes;
    }

    @Override
    public int size() {
        return names.inOrder.size();
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return names.positions.containsKey(name);
    }

    @Override
    public @Nullable V get(@Nullable Object name) {
        Integer position = names.positions.get(name);
        return position == null ? null : values.apply(position);
    }

    @Override
    public Set<Entry<String, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return names.inOrder.size();
            }

            @Override
            public Iterator<Entry<String, V>> iterator() {
                return new Entries();
            }
        };
    }

    private final class Entries implements Iterator<Entry<String, V>> {
        private int position;

        @Override
        public boolean hasNext() {
            return position < size();
        }

        @Override
        public Entry<String, V> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return Map.entry(names.inOrder.get(position), values.apply(position++));
        }
    }
}
