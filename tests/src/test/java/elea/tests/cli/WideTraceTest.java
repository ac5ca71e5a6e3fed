package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import elea.api.Checker;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.api.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Traces with many variables, of which a step changes few. */
@Timeout(120)
class WideTraceTest {
    @TempDir
    Path folder;

    private Path model(int steps, int cells) throws IOException {
        return Files.writeString(folder.resolve("wide.xta"), """
                const int STEPS = %d, CELLS = %d;
                int[0, STEPS] n;
                int[0, 255] a[CELLS];
                process P() { state s; init s; trans s -> s { guard n < STEPS; assign a[n %% CELLS]++, n++; }; }
                system P;
                """.formatted(steps, cells));
    }

    private static Map<String, Integer> after(int steps, int cells) {
        Map<String, Integer> values = new LinkedHashMap<>(Map.of("n", steps));
        for (int i = 0; i < cells; i++) {
            values.put("a[" + i + "]", (steps + cells - 1 - i) / cells);
        }
        return values;
    }

    @Test
    void everyStateHasEveryVariable() throws IOException {
        Path file = model(200, 70);
        JsonNode printed = Run.elea("check", file, "--query", "E<> n == STEPS", "--json")
                .json()
                .at("/results/0/trace/steps");
        Trace trace = new Checker(Model.load(file), Options.defaults())
                .check(List.of(Property.query("E<> n == STEPS")))
                .get(0)
                .trace()
                .orElseThrow();
        assertThat(trace.steps()).hasSize(200);
        Trace.State before = trace.initial();
        for (int i = 0; i < 200; i++) {
            Map<String, Integer> values = new LinkedHashMap<>();
            printed.get(i).at("/state/variables").forEachEntry((name, value) -> values.put(name, value.asInt()));
            assertThat(values).containsExactlyEntriesOf(after(i + 1, 70));
            Trace.State state = trace.steps().get(i).state();
            assertThat(state.variables())
                    .isEqualTo(values)
                    .hasSameHashCodeAs(values)
                    .doesNotContainKey("b");
            Trace.State copy = new Trace.State(state.locations(), values, state.clocks());
            assertThat(state.variablesChangedSince(before))
                    .containsOnlyKeys("n", "a[" + i % 70 + "]")
                    .containsExactlyEntriesOf(copy.variablesChangedSince(before));
            before = state;
        }
    }

    @Test
    void aRecordAndAProcessMayShareTheirNames() throws IOException {
        Path file = Files.writeString(folder.resolve("alike.xta"), """
                struct { int v; } P;
                int last;
                void touch() { P.v = 5; }
                process Q() { int v, w; state a, b; init a; trans a -> b { assign touch(), v = 1, w = 2, last = 3; }; }
                P = Q();
                system P;
                """);
        Run run = Run.elea("check", file, "--query", "E<> last == 3", "--json");
        assertThat(run.json().at("/results/0/trace/steps/0/state/variables"))
                .hasToString("{\"P.v\":1,\"last\":3,\"P.w\":2}");
    }

    @Test
    void everyOutputFitsIntoASmallHeap() throws Exception {
        model(10_000, 1000);
        Run.launcher(folder);
        Run run = Run.shell(folder, """
                export ELEA_JAVA_OPTS=-Xmx64m
                ./elea check wide.xta --query 'E<> n == STEPS' --evidence proof --report page.html &&
                ./elea check wide.xta --query 'E<> n == STEPS' --json | tail -c 80""");
        assertThat(run.out())
                .as(run.err())
                .contains("9,920 steps left out", "\"a[999]\":10}")
                .endsWith("\"exit\":0}\n");
        assertThat(folder.resolve("page.html")).content().doesNotContain("\"omittedSteps\"");
    }
}
