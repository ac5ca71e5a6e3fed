package elea.storage;

/** A queue of ints, whose memory follows its greatest length and not the number that have passed through it. */
public final class IntQueue {
    private final Ints elements;
    private int head;

    public IntQueue(Budget budget) {
        elements = new Ints(budget);
    }

    public void add(int value) {
        elements.add(value);
    }

    public boolean isEmpty() {
        return head == elements.size();
    }

    /** Requires an element. */
    public int remove() {
        assert !isEmpty();
        int value = elements.get(head++);
        int left = elements.size() - head;
        if (2L * head >= left) {
            for (int i = 0; i < left; i++) {
                elements.set(i, elements.get(head + i));
            }
            elements.truncate(left);
            head = 0;
        }
        return value;
    }
}
