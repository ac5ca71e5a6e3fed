package elea.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shortens lists in which many numbered names say the same: {@code x3 = 0} to {@code x30 = 0} become {@code x3..x30 = 0}. */
public final class Ranges {
    private static final int SHORTEST = 4;
    private static final int MOST_DIGITS = 9;

    public record Item<T>(String name, T value) {}

    private Ranges() {}

    public static <T> List<Item<T>> fold(List<Item<T>> items) {
        List<Item<T>> folded = new ArrayList<>();
        for (int start = 0; start < items.size(); ) {
            Item<T> first = items.get(start);
            int end = start + 1;
            while (end < items.size()
                    && items.get(end).value().equals(first.value())
                    && items.get(end).name().equals(successor(items.get(end - 1).name()))) {
                end++;
            }
            if (end - start < SHORTEST) {
                folded.addAll(items.subList(start, end));
            } else {
                folded.add(new Item<>(first.name() + ".." + items.get(end - 1).name(), first.value()));
            }
            start = end;
        }
        return folded;
    }

    /** The name with its last number raised by one. */
    private static @Nullable String successor(String name) {
        int end = name.length();
        while (end > 0 && !isDigit(name.charAt(end - 1))) {
            end--;
        }
        int start = end;
        while (start > 0 && isDigit(name.charAt(start - 1))) {
            start--;
        }
        return start == end || end - start > MOST_DIGITS
                ? null
                : name.substring(0, start) + (Integer.parseInt(name, start, end, 10) + 1) + name.substring(end);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
