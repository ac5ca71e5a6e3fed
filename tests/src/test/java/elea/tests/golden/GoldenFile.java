package elea.tests.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * Command lines with the release's answers. A line at the margin starts a group, and has the words that its commands
 * share. Each indented line has the rest of one command, {@code =>}, and the answer. Single quotes keep a word whole,
 * and {@code #} at the margin starts a comment.
 */
final class GoldenFile {
    private static final String ARROW = " => ";
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    private record Entry(int index, String group, String rest, String answer) {
        List<String> words() {
            return WORD.matcher(group + rest)
                    .results()
                    .map(word -> word.group(1) == null ? word.group() : word.group(1))
                    .toList();
        }
    }

    private final Path file;
    private final List<String> lines;
    private final Map<String, List<Entry>> groups = new LinkedHashMap<>();

    GoldenFile(String name) throws IOException {
        file = Path.of(Program.FOLDER, name);
        lines = new ArrayList<>(Files.readAllLines(file));
        String group = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.startsWith(" ")) {
                String[] parts = line.split(ARROW, 2);
                groups.computeIfAbsent(group, unused -> new ArrayList<>())
                        .add(new Entry(i, group, parts[0], parts.length == 2 ? parts[1] : ""));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                group = line;
            }
        }
        assertThat(groups).isNotEmpty();
    }

    Stream<String> answers() {
        return groups.values().stream().flatMap(List::stream).map(Entry::answer);
    }

    /** One test for each group, which lists every command whose answer differs. A recording rewrites the file. */
    Stream<DynamicTest> tests(Function<List<String>, String> answer) {
        return groups.entrySet().stream()
                .map(group -> dynamicTest(group.getKey(), () -> {
                    if (Program.isRecording()) {
                        record(group.getValue(), answer);
                    } else {
                        compare(group.getValue(), answer);
                    }
                }));
    }

    private void record(List<Entry> entries, Function<List<String>, String> answer) throws IOException {
        for (Entry entry : entries) {
            lines.set(entry.index(), entry.rest() + ARROW + answer.apply(entry.words()));
        }
        Files.writeString(file, String.join("\n", lines) + "\n");
    }

    private void compare(List<Entry> entries, Function<List<String>, String> answer) {
        StringBuilder differences = new StringBuilder();
        for (Entry entry : entries) {
            String today = answer.apply(entry.words());
            if (!today.equals(entry.answer())) {
                int from = startOfDifference(entry.answer(), today);
                differences.append("%n%s:%d: %s %s%n  release: %s%n  today:   %s"
                        .formatted(
                                file.getFileName(),
                                entry.index() + 1,
                                entry.group(),
                                entry.rest().strip(),
                                excerpt(entry.answer(), from),
                                excerpt(today, from)));
            }
        }
        if (!differences.isEmpty()) {
            throw new AssertionError(differences);
        }
    }

    private static int startOfDifference(String one, String other) {
        int at = 0;
        while (at < one.length() && at < other.length() && one.charAt(at) == other.charAt(at)) {
            at++;
        }
        return at;
    }

    private static String excerpt(String text, int around) {
        int from = Math.max(0, around - 80);
        int to = Math.min(text.length(), around + 160);
        return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    }
}
