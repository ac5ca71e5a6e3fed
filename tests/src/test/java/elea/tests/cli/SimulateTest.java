package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command {@code simulate}, through a pipe and in a terminal. */
@Timeout(120)
class SimulateTest {
    private static final Path BUS = Run.example("csmacd.tck");

    @TempDir
    Path folder;

    /** What was printed for the last state. */
    private static String last(Run run) {
        return run.out().substring(run.out().lastIndexOf("\n\n") + 2);
    }

    @Test
    void listsWindowsTakesExactDelaysAndUndoes() {
        Run run = Run.withInput("1\nwait 7/3\nw 0.5\n", "simulate", BUS);
        assertThat(last(run)).contains("time 17/6:", "x1 = 17/6", "[0, 139/6)", "4831/6", "at most 4831/6");
        assertThat(last(Run.withInput("1\n2 25\nundo\n", "simulate", BUS)))
                .isEqualTo(last(Run.withInput("1\n", "simulate", BUS)));
        assertThat(last(Run.withInput("r 9\nu 99\n", "simulate", BUS))).isEqualTo(last(Run.elea("simulate", BUS)));
    }

    @Test
    void aMistakeIsExplainedAndChangesNothing() {
        Run run = Run.withInput(
                "undo\n1\n99\n1 900\n1 -1\n1 1/0\nwait 900\nwiat 1\nnext\n1 2 3\n\nquit\n1\n", "simulate", BUS);
        assertThat(run.status()).isZero();
        assertThat(run.err())
                .contains(
                        "nothing to undo",
                        "no step 99",
                        "not possible after 900",
                        "`-1` is no delay",
                        "`1/0` is no delay")
                .contains("cannot wait for 900", "did you mean `wait`?", "no saved trace", "unexpected `3`");
        assertThat(last(run)).startsWith("Step 1,");
    }

    @Test
    void aSeedFixesARandomRun() {
        Run run = Run.elea("simulate", BUS, "--random", 200, "--seed", 5, "--json");
        assertThat(run.json().at("/trace/steps")).hasSize(200);
        assertThat(run.json().get("stop").asText()).isEqualTo("steps");
        assertThat(Run.elea("simulate", BUS, "--random", 200, "--seed", 5, "--json"))
                .isEqualTo(run);
        assertThat(Run.elea("simulate", BUS, "--random", 200, "--seed", 6, "--json"))
                .isNotEqualTo(run);
        assertThat(Run.elea("simulate", BUS, "--json").status()).isEqualTo(2);
    }

    private Path model(String locations, String edge) throws IOException {
        return Files.writeString(
                folder.resolve("model.xta"),
                "clock x, y; int[0,1] n; process P() { state %s; init a; trans %s; } system P;"
                        .formatted(locations, edge));
    }

    private String stop(Path model) {
        return Run.elea("simulate", model, "--random", 1000, "--json")
                .json()
                .get("stop")
                .asText();
    }

    @Test
    void aRandomRunSaysWhyItStops() throws IOException {
        assertThat(stop(model("a, b", "a -> b {}"))).isEqualTo("deadlock");
        assertThat(stop(model("a, b { x < 99 }", "a -> b {}"))).isEqualTo("timelock");
        assertThat(stop(model("a { y < 1 }", "a -> a { guard x > 0; assign x = 0; }")))
                .isEqualTo("precision");
    }

    @Test
    void aRunTimeErrorEndsARandomRunButNotASession() throws IOException {
        Path faulty = model("a", "a -> a { assign n++; }");
        Run random = Run.elea("simulate", faulty, "--random", 5);
        assertThat(random.status()).isEqualTo(2);
        assertThat(random.err()).contains("outside its range", "The way to the error: 1 step");
        Run byHand = Run.withInput("1\n1\nundo\n", "simulate", faulty);
        assertThat(byHand.out()).contains("a run-time error");
        assertThat(byHand.err()).contains("outside its range");
        assertThat(last(byHand)).startsWith("Start");
    }

    @Test
    void walksASavedTraceRoundItsLoopAndLetsYouLeaveIt() {
        Path saved = folder.resolve("bus.evidence");
        Run check =
                Run.elea("check", BUS, "--ltl", "G(Station1@begin -> F Station1@end)", "--evidence", saved, "--json");
        var steps = check.json().at("/results/0/trace/steps");
        Run once = Run.withInput("\n".repeat(steps.size()), "simulate", BUS, "--trace", saved);
        assertThat(last(once))
                .contains("time " + steps.get(steps.size() - 1).get("time").asText() + ":", "begins its loop again");
        assertThat(last(Run.withInput("next 100\n", "simulate", BUS, "--trace", saved)))
                .startsWith("Step 100,");
        assertThat(last(Run.withInput("wait 1/7\n", "simulate", BUS, "--trace", saved)))
                .contains("left the saved trace");
        assertThat(Run.elea("simulate", BUS, "--trace", saved, "--nth", 2).err())
                .contains("has 1 trace");
        assertThat(Run.elea("simulate", Run.example("fischer.tck"), "--trace", saved)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void answersEachLineInARealTerminal() throws Exception {
        assumeTrue(Programs.find("tmux").isPresent(), () -> Programs.skipped("the simulator in a terminal", "tmux"));
        Run.launcher(folder);
        Run run = Run.shell(folder, """
                t() { tmux -S socket -f /dev/null "$@"; }
                trap 't kill-server' EXIT
                see() {
                    for _ in $(seq 300); do
                        t capture-pane -p | grep -v '^$' | tail -n 14 | tr '\\n' '|' | grep -q "$1" && return
                        sleep 0.1
                    done
                    t capture-pane -p; echo "never saw $1" >&2; exit 1
                }
                t new-session -d -x 120 -y 60 "ELEA_JAVA_OPTS=-Delea.terminals=12 ./elea simulate '%s' --report run.html; echo status \\$?; sleep 60"
                see 'Start|.*|>|$'
                t send-keys '1 5' Enter;           see 'Step 1, after a delay of 5.*|>|$'
                t send-keys 'wait 9' BSpace 3 Enter; see 'time 8: .*|>|$'
                t send-keys undo Enter;            see '> undo|.*time 5: .*|>|$'
                t capture-pane -p -e
                t send-keys C-d;                   see 'status 0'
                """.formatted(BUS));
        assertThat(run.err()).as(run.out()).isEmpty();
        assertThat(run.out()).contains("\u001B[1mStep 1");
        assertThat(folder.resolve("run.html")).exists();
    }
}
