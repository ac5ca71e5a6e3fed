package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import elea.api.Checker;
import elea.api.LimitException;
import elea.api.Model;
import elea.api.Options;
import elea.api.OutputFile;
import elea.api.Plan;
import elea.api.Progress;
import elea.api.Property;
import elea.api.Report;
import elea.api.Result;
import elea.api.Statistics;
import elea.api.Trace;
import elea.api.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The work before and after a search obeys the limits and a cancellation too. */
@Timeout(120)
class PhaseLimitsTest {
    private static final String WIDE = """
            int v;
            process P() { state a; init a; trans a -> a { select i : int[0, 999999]; guard v < i; assign v = i; }; }
            system P;
            """;

    private static final Progress CANCELLED = new Progress() {
        @Override
        public boolean isCancelled() {
            return true;
        }
    };

    @TempDir
    Path folder;

    @Test
    void aCancellationEndsLoading() throws IOException {
        Path file = Files.writeString(folder.resolve("wide.xta"), WIDE);
        assertThatThrownBy(() -> Model.load(file, Map.of(), Options.defaults(), CANCELLED))
                .isInstanceOf(LimitException.class)
                .hasMessage("the check was interrupted while the model was read");
    }

    @Test
    void theTimeLimitEndsLoading() throws Exception {
        Run.launcher(folder);
        // Nobody writes to this pipe, so the model never arrives.
        Run run = Run.shell(folder, "mkfifo stuck.tck; ./elea check stuck.tck --ltl true --time-limit 1s --json");
        assertThat(run.each("verdict")).containsExactly("unknown");
        assertThat(run.each("reason")).containsExactly("the time limit of 1 s was reached while the model was read");
        assertThat(Run.shell(folder, "./elea lint stuck.tck --time-limit 1s").status())
                .isEqualTo(3);
    }

    @Test
    void theMemoryLimitEndsLoading() throws Exception {
        Run.launcher(folder);
        Files.writeString(folder.resolve("wide.xta"), WIDE);
        Run run = Run.shell(folder, "./elea check wide.xta --query 'E<> true' --memory-limit 1m --json");
        assertThat(run.each("reason")).containsExactly("the memory limit of 1 MB was reached while the model was read");
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void aCancellationEndsTheReadingOfAProperty() {
        // It takes the cancellation back, so that only the reading can have met it.
        AtomicInteger polls = new AtomicInteger();
        Progress once = new Progress() {
            @Override
            public boolean isCancelled() {
                return polls.getAndIncrement() == 0;
            }
        };
        List<Result> results = new ArrayList<>();
        new Checker(Model.parse("small.xta", WIDE.replace("999999", "1")), Options.defaults())
                .certifying()
                .check(List.of(Property.query("E<> forall (i : int[1, 900000]) v != i")), once, results::add);
        assertThat(results.get(0).reason()).hasValue("the check was interrupted while the property was read");
        assertThat(results.get(0).certified()).hasValue(false);
    }

    @Test
    void aCancellationEndsATranslation() {
        Model model = Model.parse(
                "bits.xta",
                "bool b[40]; process P() { state a; init a; trans a -> a { select i : int[0, 39]; assign b[i] = !b[i]; }; } system P;");
        String formula = IntStream.range(0, 20)
                .mapToObj(i -> "G(b[%d] -> F b[%d])".formatted(i, i + 20))
                .collect(Collectors.joining(" & ", "!(", ")"));
        // The first update comes while the check is under way, and the translation would pass its own limit later.
        Progress impatient = new Progress() {
            private boolean started;

            @Override
            public void update(String property, Statistics soFar) {
                started = true;
            }

            @Override
            public void planned(String property, Plan plan) {
                throw new AssertionError("the translation has ended");
            }

            @Override
            public boolean isCancelled() {
                return started;
            }
        };
        List<Result> results = new ArrayList<>();
        new Checker(model, Options.defaults()).check(List.of(Property.ltl(formula)), impatient, results::add);
        assertThat(results.get(0).reason()).hasValue("the check was interrupted");
    }

    @Test
    void aCancelledReportKeepsItsVerdictsAndLeavesOutASlowTrace() throws IOException {
        Checker checker = new Checker(Model.load(Run.example("fischer.tck")), Options.defaults());
        Property property = Property.query("A[] !P1.req");
        Result result = checker.check(List.of(property)).get(0);
        assertThat(result.verdict()).isEqualTo(Verdict.VIOLATED);
        Trace trace = result.trace().orElseThrow();
        AtomicInteger asked = new AtomicInteger();
        List<Trace.Step> slow = new AbstractList<>() {
            @Override
            public Trace.Step get(int index) {
                asked.incrementAndGet();
                LockSupport.parkNanos(1_000_000);
                return trace.steps().get(0);
            }

            @Override
            public int size() {
                return 100_000;
            }
        };
        Report report = new Report(checker);
        report.addNote(
                "slow",
                "steps",
                Optional.of(new Trace(
                        trace.initial(), slow, slow.size(), trace.ending(), trace.lastDelay(), false, List.of())));
        report.add(property, result);
        Path page = folder.resolve("page.html");
        report.save(OutputFile.forReport(page, List.of()), CANCELLED);
        String data = Files.readString(page);
        JsonNode entries = new ObjectMapper()
                .readTree(data.substring(data.indexOf("{\"file\"")))
                .get("entries");
        assertThat(entries.findValuesAsText("verdict")).containsExactly("slow", "violated");
        assertThat(entries.get(0).get("omittedBecause").asText()).isEqualTo("the check was interrupted");
        assertThat(asked.get()).isLessThan(slow.size());
    }
}
