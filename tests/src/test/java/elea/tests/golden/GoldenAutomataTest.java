package elea.tests.golden;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The exact automata, since evidence of format 1 names their states. */
class GoldenAutomataTest {
    @TestFactory
    Stream<DynamicTest> automataAreTheReleases() throws IOException {
        return new GoldenFile("automata.txt").tests(GoldenAutomataTest::answer);
    }

    private static String answer(List<String> words) {
        JsonNode reply = Program.reply(words);
        if (reply.has("error")) {
            return reply.at("/error/message").asText();
        }
        CRC32 text = new CRC32();
        text.update(reply.get("text").asText().getBytes(StandardCharsets.UTF_8));
        return "%s %s %s %08x".formatted(reply.get("states"), reply.get("edges"), reply.get("sets"), text.getValue());
    }
}
