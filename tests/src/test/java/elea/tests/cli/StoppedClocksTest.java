package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stopped clock stands still wherever a behaviour is shown, and is marked. */
class StoppedClocksTest {
    /** The clock {@code x} runs from time 2 to time 5. */
    static final String PAUSES = """
            clock x, t;
            process P() {
                state a { x' == 0 && t <= 2 }, b { x <= 3 }, c { x' == 0 };
                init a;
                trans a -> b { guard t == 2; }, b -> c { guard x == 3; }, c -> a { guard t - x >= 6; assign t = 0; };
            }
            system P;
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.xta"), text);
    }

    @Test
    void aTraceSaysWhereClocksStopAndRun() throws IOException {
        assertThat(elea("check", model(PAUSES), "--query", "E<> P.c && t == 7").out())
                .contains("start: P.a, x = 0 (stopped)\n", "a -> b  x runs", "b -> c  x stops")
                .contains("then a delay of 2", "end: P.c, x = 3 (stopped), t = 7");
    }

    @Test
    void jsonListsTheStoppedClocksOfAState() throws IOException {
        JsonNode trace = elea("check", model(PAUSES), "--query", "E<> P.c", "--json")
                .json()
                .at("/results/0/trace");
        assertThat(trace.at("/initial/stoppedClocks")).hasToString("[\"x\"]");
        assertThat(trace.at("/steps/0/state").has("stoppedClocks")).isFalse();
        assertThat(trace.at("/steps/1/state/stoppedClocks")).hasToString("[\"x\"]");
    }

    @Test
    void theSimulatorMovesOnlyTheRunningClocks() throws IOException {
        assertThat(Run.withInput("1\n1\nwait 1\n", "simulate", model(PAUSES)).out())
                .contains("time 2: P.b, x = 0, t = 2", "time 6: P.c, x = 3 (stopped), t = 6")
                .containsPattern("1  >= 4 +P .*c -> a  t = 0")
                .containsPattern("1  >= 3 +P .*c -> a  t = 0");
    }

    @Test
    void theSimulatorFollowsASavedTrace() throws IOException {
        Path file = folder.resolve("saved.evidence");
        elea("check", model(PAUSES), "--query", "E<> P.c", "--evidence", file);
        assertThat(Run.withInput("\n\n", "simulate", model(PAUSES), "--trace", file)
                        .out())
                .contains("time 5: P.c, x = 3 (stopped), t = 5");
    }

    @Test
    void lintGoesOnWhereItCannotLookForDeadlocks() throws IOException {
        Run run = elea("lint", model("""
                clock x, y;
                process P() { state a { x' == 0 && y <= 1 }, lost; init a; trans a -> lost { guard y - x > 1; }; }
                system P;
                """), "--json");
        assertThat(run.out())
                .contains("a difference of clocks involves a stopwatch")
                .contains("unreachable-location");
    }

    @Test
    void aBoundOnAStoppedClockIsNotBlamedForATimelock() throws IOException {
        Path file = model("""
                clock x, y;
                process Paused() { state a { x <= 0 && x' == 0 }; init a; }
                process Late() { state a { y <= 2 }; init a; }
                system Paused, Late;
                """);
        assertThat(elea("lint", file).out()).contains("the invariant of `Late.a` stops time");
    }
}
