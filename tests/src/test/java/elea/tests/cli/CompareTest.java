package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    private static final Path FISCHER = Run.example("fischer.tck");

    @Test
    void everyUsualRowAnswersAFormula() {
        Run run = elea("compare", FISCHER, "--ltl", "G(P1.req -> F P1.wait)", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.each("verdict")).containsOnly("holds");
        assertThat(run.each("configuration"))
                .startsWith("default")
                .contains(
                        "--algorithm scc --subsumption none --non-zeno snz",
                        "--algorithm scc --subsumption none --non-zeno guess",
                        "--algorithm ndfs --subsumption none --non-zeno snz",
                        "--algorithm ndfs --subsumption alu --non-zeno snz")
                .doesNotHaveDuplicates();
    }

    @Test
    void theUsualRowsSuitAModelWithDiagonals(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(
                folder.resolve("tasks.tck"), elea("example", "scheduler", 2).out());
        Run run = elea("compare", model, "--ltl", "G !late", "--json");
        assertThat(run.each("verdict")).containsOnly("holds");
        assertThat(run.each("configuration")).contains("--algorithm ndfs --subsumption g --non-zeno snz");
    }

    @Test
    void everyUsualRowAnswersAQuery() {
        Run run = elea("compare", FISCHER, "--query", "A[] !cs1", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.each("verdict")).hasSize(10).containsOnly("violated");
    }

    @Test
    void aSlowRowDoesNotHideTheRest(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(
                folder.resolve("ring.tck"), elea("example", "fddi", 2).out());
        Run run = elea(
                "compare",
                model,
                "--query",
                "A[] true",
                "--row",
                "--time-limit=0.000001ms",
                "--row",
                "default",
                "--csv");
        assertThat(run.status()).isZero();
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("configuration,verdict,"),
                        line -> assertThat(line).startsWith("\" --time-limit=0.000001ms\",unknown,"),
                        line -> assertThat(line).startsWith("\"default\",holds,"));
    }

    @Test
    void aRefusedRowGivesItsReason() {
        Run run = elea(
                "compare", FISCHER, "--ltl", "G(P1.req -> F P1.wait)", "--row", "default", "--row", "--bounds lazy");
        assertThat(run.status()).isZero();
        assertThat(run.out()).containsSubsequence("default", "holds", "unsupported (1)", "(1) ", "unsound");
    }

    @Test
    void aBadPropertyIsAnErrorAndNoTable() {
        Run run = elea("compare", FISCHER, "--ltl", "G nothing");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }
}
