package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslateTest {
    @Test
    void printsEachFormat() {
        JsonNode fair = elea("translate", "GF a & GF b", "--json").json();
        assertThat(fair.get("states").asInt()).isEqualTo(1);
        assertThat(fair.get("sets").asInt()).isEqualTo(2);
        assertThat(fair.get("text").asText()).startsWith("HOA: v1");
        assertThat(elea("translate", "GF a & GF b", "--state-based", "--json")
                        .json()
                        .get("sets")
                        .asInt())
                .isEqualTo(1);
        assertThat(elea("translate", "a U b", "--format", "dot").out()).startsWith("digraph");
        assertThat(elea("translate", "a U b", "--format", "never").out()).startsWith("never");
    }

    @Test
    void checkReadsWhatTranslatePrints(@TempDir Path folder) throws IOException {
        Path both = Files.writeString(
                folder.resolve("both.hoa"), elea("translate", "F(cs1 & cs2)").out());
        assertThat(elea("check", Run.example("fischer.tck"), "--automaton", both)
                        .status())
                .isZero();
        assertThat(elea("check", Run.example("fischer-broken.tck"), "--automaton", both)
                        .status())
                .isEqualTo(1);
    }

    @Test
    void checkRunsTheOutsideTranslator(@TempDir Path folder) throws IOException {
        Path nothing = Files.writeString(
                folder.resolve("nothing.hoa"), elea("translate", "false").out());
        Path translator = Run.executable(folder.resolve("translator"), "cat '" + nothing + "'");
        assertThat(elea("check", Run.example("fischer.tck"), "--ltl", "G !cs1", "--translator", translator + " %f")
                        .out())
                .startsWith("holds");
    }
}
