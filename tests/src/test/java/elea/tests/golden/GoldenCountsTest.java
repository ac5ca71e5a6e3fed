package elea.tests.golden;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The work of each search on one thread. A change that is meant to keep behaviour keeps these counts. */
class GoldenCountsTest {
    @TestFactory
    Stream<DynamicTest> countsAreTheReleases() throws IOException {
        return new GoldenFile("counts.txt").tests(GoldenCountsTest::answer);
    }

    private static String answer(List<String> words) {
        JsonNode reply = Program.reply(words);
        if (reply.has("error")) {
            return reply.at("/error/message").asText();
        }
        return reply.get("results").valueStream().map(GoldenCountsTest::counts).collect(Collectors.joining(", "));
    }

    private static String counts(JsonNode result) {
        return Stream.concat(
                        Stream.of("/verdict", "/value", "/stats/stored", "/stats/visited", "/stats/transitions")
                                .map(field -> result.at(field).asText()),
                        result.path("warnings").findValuesAsText("code").stream())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
