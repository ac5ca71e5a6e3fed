package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslateTest {
    @Test
    void fairnessNeedsOneStateWithASetForEachGoal() {
        JsonNode fair = elea("translate", "GF a & GF b", "--json").json();
        assertThat(size(fair)).containsExactly(1, 4, 2);
        assertThat(fair.get("text").asText())
                .startsWith("HOA: v1")
                .contains("AP: 2 \"a\" \"b\"", "Acceptance: 2 Inf(0)&Inf(1)")
                .endsWith("""
                        State: 0
                        [0&1] 0 {0 1}
                        [0&!1] 0 {0}
                        [!0&1] 0 {1}
                        [!0&!1] 0
                        --END--
                        """);
    }

    @Test
    void aStateBasedAutomatonCountsTheGoals() {
        JsonNode fair =
                elea("translate", "GF a & GF b", "--state-based", "--json").json();
        assertThat(size(fair)).containsExactly(3, 8, 1);
        assertThat(fair.get("text").asText())
                .contains("Acceptance: 1 Inf(0)", "state-acc", "State: 0 {0}")
                .containsOnlyOnce("{0}");
    }

    @Test
    void aDrawingHasTheLabelsAndMarks() {
        assertThat(elea("translate", "a U b", "--format", "dot").out())
                .startsWith("digraph")
                .contains(
                        "start0 -> 0;",
                        "0 -> 0 [label=\"a & !b\"];",
                        "0 -> 1 [label=\"b\"];",
                        "1 -> 1 [label=\"true {0}\"];");
    }

    @Test
    void aNeverClaimAcceptsOnceTheGoalIsMet() {
        assertThat(elea("translate", "a U b", "--format", "never").out()).isEqualTo("""
                never { /* a U b */
                state_0:
                  if
                  :: (b) -> goto accept_1
                  :: (a && !b) -> goto state_0
                  fi;
                accept_1:
                  if
                  :: (true) -> goto accept_1
                  fi;
                }
                """);
    }

    @Test
    void checkReadsWhatTranslatePrints(@TempDir Path folder) throws IOException {
        Path both = Files.writeString(
                folder.resolve("both.hoa"), elea("translate", "F(cs1 & cs2)").out());
        assertThat(elea("check", Run.example("fischer.tck"), "--automaton", both, "--json")
                        .each("verdict"))
                .containsExactly("holds");
        Run broken = elea("check", Run.example("fischer-broken.tck"), "--automaton", both, "--json");
        assertThat(broken.each("verdict")).containsExactly("violated");
        assertThat(broken.json().findValues("locations"))
                .anyMatch(at -> at.get("P1").asText().equals("cs")
                        && at.get("P2").asText().equals("cs"));
    }

    /** The translator lies, so the verdict shows whose automaton was searched. */
    @Test
    void checkRunsTheOutsideTranslator(@TempDir Path folder) throws IOException {
        Path nothing = Files.writeString(
                folder.resolve("nothing.hoa"), elea("translate", "false").out());
        Path asked = folder.resolve("asked");
        Path translator =
                Run.executable(folder.resolve("translator"), "echo \"$1\" >> '%s'; cat '%s'".formatted(asked, nothing));
        Path model = Run.example("fischer.tck");
        assertThat(elea("check", model, "--ltl", "G !cs1", "--json").each("verdict"))
                .containsExactly("violated");
        assertThat(elea("check", model, "--ltl", "G !cs1", "--translator", translator + " %f", "--json")
                        .each("verdict"))
                .containsExactly("holds");
        String formula = Files.readAllLines(asked).get(0);
        assertThat(body(elea("translate", formula))).isEqualTo(body(elea("translate", "F p0")));
    }

    private static List<Integer> size(JsonNode reply) {
        return Stream.of("states", "edges", "sets")
                .map(key -> reply.get(key).asInt())
                .toList();
    }

    /** A HOA text without its name. */
    private static String body(Run run) {
        return run.out().substring(run.out().indexOf("States:"));
    }
}
