package elea.storage;

import java.util.Arrays;

/** A small growing buffer of longs, for reuse from one state to the next. */
public final class Longs {
    private long[] values = new long[16];
    private int size;

    public void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Growth.doubled(size));
        }
        values[size++] = value;
    }

    public void addAll(long[] more) {
        for (long value : more) {
            add(value);
        }
    }

    public void addAll(Longs more) {
        for (int i = 0; i < more.size; i++) {
            add(more.values[i]);
        }
    }

    public long get(int index) {
        return values[index];
    }

    public void set(int index, long value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    public boolean isPrefixOf(long[] others) {
        boolean equal = size <= others.length;
        for (int i = 0; equal && i < size; i++) {
            equal = values[i] == others[i];
        }
        return equal;
    }

    /** The backing array, which is valid until the next {@code add}. */
    public long[] array() {
        return values;
    }

    public long[] copyFrom(int start) {
        return Arrays.copyOfRange(values, start, size);
    }
}
