package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code lint}. Its searches are compared with the oracle elsewhere. */
class LintTest {
    @TempDir
    Path folder;

    private Path model(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static List<String> findings(Run run) {
        return run.json()
                .get("findings")
                .valueStream()
                .map(flaw -> flaw.get("line") + " " + flaw.get("code").asText() + ": "
                        + flaw.get("message").asText())
                .toList();
    }

    @Test
    void findsTheTimelockOfTheOriginalCsmaCdAndNotInTheRepairedOne() {
        Run original = Run.elea("lint", Run.example("csmacd-original.tck"), "--json");
        assertThat(original.status()).isEqualTo(1);
        JsonNode first = original.json().at("/findings/0");
        assertThat(first.get("code").asText()).isEqualTo("timelock");
        assertThat(first.get("message").asText()).contains(".Retry` stops time");
        assertThat(first.at("/trace/ending").asText()).isEqualTo("timelock");
        assertThat(findings(Run.elea("lint", Run.example("csmacd.tck"), "--json")))
                .noneMatch(flaw -> flaw.contains("lock"));
    }

    @Test
    void namesEachFlawOfAnUppaalModelOnceWithItsLine() throws IOException {
        Path file = model("flawed.xta", """
                const int SPARE = 1;
                int never;
                int written, limit = 2, observed;
                chan lonely;
                broadcast chan shout;
                process P(const int[1, 2] id) {
                    clock x, idle;
                    state a { x <= limit },
                          lost;
                    init a;
                    trans a -> a { guard x == limit; sync shout!; assign x = 0, idle = 0, written = 1, observed = 1; },
                          a -> lost { sync lonely?; },
                          a -> a { guard x > 5; },
                          a -> a { guard id == 1 && x == limit; assign x = 0; },
                          lost -> a { };
                }
                system P;
                """);
        model("flawed.q", "E<> observed == 1");
        assertThat(findings(Run.elea("lint", file, "--json")))
                .containsExactly(
                        "11 no-partner: in `P(1)` and `P(2)`, the broadcast `shout!` has no receiver",
                        "12 no-partner: in `P(1)` and `P(2)`, `lonely?` has no partner, so the edge is never taken",
                        "7 unused-clock: no guard or invariant tests `P(1).idle` and `P(2).idle`",
                        "2 unused-variable: no guard, invariant or update depends on `never`",
                        "3 unused-variable: no guard, invariant or update depends on `written`",
                        "9 unreachable-location: in `P(1)` and `P(2)`, the location `lost` is never reached",
                        "13 untaken-edge: in `P(1)` and `P(2)`, the edge from `a` to `a` is never taken",
                        "14 untaken-edge: in `P(2)`, the edge from `a` to `a` is never taken");
    }

    @Test
    void tellsDeadlocksFromTimelocksAndFindsAZenoRunWithoutZeroDelays() throws IOException {
        Path file = model("stuck.tck", """
                system:s
                event:e
                clock:1:x
                process:P
                location:P:a{initial:}
                location:P:end
                location:P:hurry{urgent:}
                edge:P:a:end:e
                edge:P:a:hurry:e
                edge:P:a:a:e{provided: x>0 : do: x=0}
                """);
        Run run = Run.elea("lint", file, "--json");
        assertThat(findings(run))
                .map(flaw -> flaw.substring(0, flaw.indexOf(':')))
                .containsExactlyInAnyOrder("6 deadlock", "7 timelock", "10 zeno");
        assertThat(run.json().at("/findings/2/trace/periodic").asBoolean(true)).isFalse();
    }

    @Test
    void aCleanModelHasStatusZero() {
        assertThat(Run.elea("lint", Run.example("fischer.tck"))).isEqualTo(new Run(0, "No findings\n", ""));
    }

    @Test
    void aSearchThatIsCutShortIsNoCleanBill() {
        Run run = Run.elea("lint", Run.example("fischer.tck"), "--memory-limit", "1k", "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.json().at("/warnings/0/message").asText()).contains("did not end", "memory limit");
    }

    @Test
    void aRunTimeErrorKeepsTheFindingsBeforeIt() throws IOException {
        Path file = model(
                "faulty.xta",
                "clock x; int[0,1] n; process P() { state a; init a; trans a -> a { assign n++; }; } system P;");
        Run run = Run.elea("lint", file, "--json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(findings(run)).singleElement().asString().contains("unused-clock");
        assertThat(run.json().at("/error/trace/steps")).hasSize(1);
    }
}
