package elea.frontend.source;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the names that a misspelt one may have meant. */
public final class Suggestions {
    private static final int MOST = 3;
    private static final int LONGEST_NAME = 200;

    private Suggestions() {}

    /** Up to three candidates near {@code name}, the nearest first. A short name must match more closely. */
    public static List<String> near(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return List.of();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        int allowed = Math.min(3, Math.max(1, name.length() / 3));
        Map<Integer, Set<String>> byDistance = new TreeMap<>();
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) <= allowed && !candidate.equals(name)) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance <= allowed && distance < Math.max(name.length(), candidate.length())) {
                    byDistance.computeIfAbsent(distance, d -> new TreeSet<>()).add(candidate);
                }
            }
        }
        return byDistance.values().stream().flatMap(Set::stream).limit(MOST).toList();
    }

    /** A help line such as "did you mean `wait`?", or null if no candidate is near. */
    public static @Nullable String didYouMean(String name, Iterable<String> candidates) {
        List<String> near = near(name, candidates);
        return near.isEmpty()
                ? null
                : "did you mean " + either(near.stream().map(n -> "`" + n + "`").toList()) + "?";
    }

    /** Joins alternatives as "a, b or c". Requires at least one. */
    public static String either(List<String> items) {
        assert !items.isEmpty();
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " or " + items.get(last);
    }

    /** The edit distance in which swapping two neighbours counts as one edit. */
    private static int distance(String a, String b) {
        int[][] table = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    table[i][j] = i + j;
                    continue;
                }
                int change = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                table[i][j] = Math.min(change, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
                }
            }
        }
        return table[a.length()][b.length()];
    }
}
