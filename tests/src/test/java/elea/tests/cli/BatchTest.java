package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @Test
    void answersEachLineAndSurvivesErrors() {
        Run run = Run.withInput("""
                \uFEFFcheck 'MODEL' --ltl '□ ¬(cs1 ∧ cs2)'\r

                # A comment.
                check 'MODEL' --ltl 'G !cs1
                check 'MODEL' --ltl "G !cs1" --json
                batch -
                translate 'a U b'
                check --help""".replace("MODEL", Run.example("fischer.tck").toString()), "batch", "-");
        List<JsonNode> replies = run.jsonLines();
        assertThat(replies.stream().map(reply -> reply.get("exit").asInt())).containsExactly(0, 2, 1, 2, 0, 0);
        assertThat(replies.get(0).at("/results/0/property").asText()).isEqualTo("□ ¬(cs1 ∧ cs2)");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void readsUtf16(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("lines.txt"), "\uFEFFtranslate '◇ a'\r\n", StandardCharsets.UTF_16LE);
        assertThat(Run.elea("batch", file).json().get("states").asInt()).isEqualTo(2);
    }

    @Test
    void aMissingFileIsBadInput() {
        assertThat(Run.elea("batch", "nowhere.txt").json().at("/error/message").asText())
                .contains("no such file");
    }
}
