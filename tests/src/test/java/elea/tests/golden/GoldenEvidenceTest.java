package elea.tests.golden;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Today's checker accepts the files that the release saved. */
class GoldenEvidenceTest {
    @TestFactory
    Stream<DynamicTest> savedEvidenceStaysValid() throws IOException {
        return new GoldenFile("evidence.txt").tests(GoldenEvidenceTest::answer);
    }

    /** @param words a model, its file of evidence, and the further arguments of the check that saved it */
    private static String answer(List<String> words) {
        if (Program.isRecording()) {
            save(words.get(0), words.get(1), words.subList(2, words.size()));
        }
        JsonNode reply = Program.reply(List.of("certify", words.get(0), words.get(1)));
        if (reply.has("error")) {
            return reply.at("/error/message").asText();
        }
        return reply.get("results")
                .valueStream()
                .map(result -> result.get("certified").asBoolean()
                        ? result.get("verdict").asText().substring(0, 1)
                        : "?")
                .collect(Collectors.joining());
    }

    private static void save(String model, String evidence, List<String> options) {
        List<String> check = new ArrayList<>(List.of("check", model, "--threads", "1", "--evidence", evidence));
        check.addAll(options);
        JsonNode reply = Program.reply(check);
        assertThat(reply.get("exit").asInt()).as(reply.path("error").toString()).isIn(0, 1);
        decompress(Path.of(Program.FOLDER, evidence));
    }

    /** The checker reads either kind, and version control wants text. */
    private static void decompress(Path file) {
        try (InputStream raw = Files.newInputStream(file)) {
            Files.write(file, new GZIPInputStream(raw).readAllBytes());
        } catch (ZipException alreadyText) {
            // Small files are saved as text.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
