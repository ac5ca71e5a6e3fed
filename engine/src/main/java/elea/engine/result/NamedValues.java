package elea.engine.result;

import java.util.AbstractMap;
import java.util.AbstractSet;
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
    /** Names, in order. Of two that are alike, as a field of a record and a local can be, the later value is shown. */
    public static final class Names {
        private final List<String> inOrder;
        private final Map<String, Integer> indices = new LinkedHashMap<>();

        /** For each of {@link #inOrder}, the index of its value. */
        private final int[] indexAt;

        public Names(List<String> names) {
            for (int i = 0; i < names.size(); i++) {
                indices.put(names.get(i), i);
            }
            inOrder = List.copyOf(indices.keySet());
            indexAt = new int[inOrder.size()];
            int position = 0;
            for (int index : indices.values()) {
                indexAt[position++] = index;
            }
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

    /** The function gives the value for the index of a name in the list, and always the same. */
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
            return of(named.names, index -> convert.apply(named.values.apply(index)));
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
                int value = now.numbers.applyAsInt(now.names.indexAt[i]);
                if (value != old.numbers.applyAsInt(now.names.indexAt[i])) {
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
        return names.indices.containsKey(name);
    }

    @Override
    public @Nullable V get(@Nullable Object name) {
        Integer index = names.indices.get(name);
        return index == null ? null : values.apply(index);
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
            return Map.entry(names.inOrder.get(position), values.apply(names.indexAt[position++]));
        }
    }
}
