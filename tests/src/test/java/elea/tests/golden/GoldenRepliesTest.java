package elea.tests.golden;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The JSON of every command. A reply may gain keys that the release never gave, and may order its keys freely. */
class GoldenRepliesTest {
    private static final Pattern KEY = Pattern.compile("\"([^\"]+)\":");
    private static final Set<String> MEASURED = Set.of("seconds", "bytes");

    /** Their keys are the model's names, so a new one is no new field. */
    private static final Set<String> BY_NAME = Set.of("locations", "variables", "clocks");

    @TestFactory
    Stream<DynamicTest> repliesAreTheReleases() throws IOException {
        GoldenFile file = new GoldenFile("replies.txt");
        Set<String> released = file.answers()
                .flatMap(answer -> KEY.matcher(answer).results())
                .map(key -> key.group(1))
                .collect(Collectors.toSet());
        return file.tests(words -> answer(words, key -> Program.isRecording() || released.contains(key)));
    }

    private static String answer(List<String> words, Predicate<String> isReleased) {
        JsonNode reply = Program.reply(words);
        // The help grows with each option, and the version with each release.
        if ((words.contains("--help") || words.contains("--version"))
                && !reply.path("text").asText().isBlank()) {
            ((ObjectNode) reply).put("text", "...");
        }
        return masked(reply, isReleased).toString();
    }

    private static JsonNode masked(JsonNode node, Predicate<String> isReleased) {
        if (node.isArray()) {
            return Program.JSON
                    .createArrayNode()
                    .addAll(node.valueStream()
                            .map(item -> masked(item, isReleased))
                            .toList());
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode sorted = new ObjectNode(Program.JSON.getNodeFactory(), new TreeMap<>());
        node.forEachEntry((key, value) -> {
            if (MEASURED.contains(key) && value.isNumber()) {
                sorted.put(key, 0);
            } else if (isReleased.test(key)) {
                sorted.set(key, masked(value, BY_NAME.contains(key) ? name -> true : isReleased));
            }
        });
        return sorted;
    }
}
