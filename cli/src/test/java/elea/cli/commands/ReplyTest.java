package elea.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import elea.api.Rational;
import elea.api.Result;
import elea.api.Statistics;
import elea.api.Trace;
import elea.api.Trace.Ending;
import elea.api.Verdict;
import elea.cli.compare.Comparison;
import elea.cli.json.JsonReply;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.terminal.Console;
import elea.cli.terminal.Output;
import elea.cli.text.TextReply;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Shows results that are made up here, so that every kind is met whatever the searches find. */
class ReplyTest {
    private static final Rational ZERO = new Rational(0, 1);
    private static final Statistics COST = new Statistics(1200, 1, 3, 4, 0.5);

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Output out = new Output(bytes, false);
    private final Reply text = new TextReply(new Console(InputStream.nullInputStream(), out, out, false));
    private final Reply json = new JsonReply(out);

    private static Trace.State state(int n, Rational x) {
        return new Trace.State(Map.of("P", "a"), Map.of("n", n), Map.of("x", x));
    }

    private static List<Trace.Step> steps(int count, int brokenAt) {
        return new AbstractList<>() {
            @Override
            public Trace.Step get(int i) {
                if (i == brokenAt) {
                    throw new IllegalStateException("broken step");
                }
                return new Trace.Step(
                        new Rational(3, 2),
                        new Rational(3 * (i + 1L), 2),
                        List.of(new Trace.Move("P", "a", "a", "tick", i < 1000 ? i % 2 : 0)),
                        List.of("x"),
                        state(1, ZERO));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private static Result violation(Trace trace) {
        return new Result(
                "G p",
                Optional.empty(),
                Verdict.VIOLATED,
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.of(trace),
                COST);
    }

    private static Result violation(int steps, int loopStart, Ending ending, boolean periodic) {
        return violation(new Trace(state(0, ZERO), steps(steps, -1), loopStart, ending, ZERO, periodic, List.of()));
    }

    private static Comparison.Row row(String name, Verdict verdict) {
        return new Comparison.Row(
                name,
                new Result(
                        "G p",
                        Optional.empty(),
                        verdict,
                        Optional.empty(),
                        Optional.empty(),
                        List.of(),
                        Optional.empty(),
                        COST),
                Optional.empty());
    }

    private String printed() {
        out.flush();
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private JsonNode parsed() throws IOException {
        assertThat(printed()).hasLineCount(1);
        return new ObjectMapper().readTree(printed());
    }

    @Test
    void showsALasso() {
        text.result(violation(2, 1, Ending.LOOP, true), Optional.empty());
        assertThat(printed()).isEqualTo("""
                violated  G p
                  1,200 states stored, 1 visited, 3 transitions, 0.50 s

                  Counterexample: 1 step, then a loop of 1 step
                  start: P.a, n = 0
                  step  delay  time  process  event  move    changes
                     1    3/2   3/2  P        tick   a -> a  n = 1, x = 0
                  loop from: P.a, n = 1, x = 0
                     2    3/2     3  P        tick   a -> a  x = 0
                  back to: P.a, n = 1, x = 0
                  The loop repeats for ever, and time diverges.
                """);
    }

    @Test
    void saysHowARunEnds() {
        text.result(violation(1, 1, Ending.IDLE, true), Optional.empty());
        text.result(violation(1, 0, Ending.ZENO_LOOP, true), Optional.empty());
        text.result(violation(1, 1, Ending.TIMELOCK, true), Optional.empty());
        assertThat(printed())
                .containsSubsequence("ends by idling", "the run is Zeno", "This is a timelock")
                .doesNotContain("other");
        text.result(violation(1, 0, Ending.LOOP, false), Optional.empty());
        assertThat(printed()).contains("Later turns");
    }

    @Test
    void addsTheLastDelayToTheClocks() {
        text.result(
                violation(new Trace(
                        state(0, new Rational(1, 6)),
                        List.of(),
                        0,
                        Ending.FINITE,
                        new Rational(1, 4),
                        true,
                        List.of("A note."))),
                Optional.empty());
        assertThat(printed()).containsSubsequence("then a delay of 1/4", "end: P.a, n = 0, x = 5/12", "A note.");
    }

    @Test
    void abridgesALongTraceInText() {
        text.result(violation(10_000, 9_999, Ending.LOOP, true), Optional.empty());
        assertThat(printed())
                .containsSubsequence(
                        " 40 ",
                        "921 steps left out",
                        " 962 ",
                        " 1001 ",
                        "8,998 more times, until time 29997/2",
                        " 10000 ");
        assertThat(printed().lines().count()).isLessThan(100);
    }

    @Test
    void showsNumberedNamesThatSayTheSameAsARange() {
        Map<String, String> locations = new LinkedHashMap<>();
        for (int i : List.of(1, 2, 3, 7, 8, 9, 10, 11, 13)) {
            locations.put("P(" + i + ")", i == 11 ? "b" : "a");
        }
        Trace.State state = new Trace.State(locations, Map.of(), Map.of());
        text.result(violation(new Trace(state, List.of(), 0, Ending.FINITE, ZERO, true, List.of())), Optional.empty());
        assertThat(printed()).contains("start: P(1).a, P(2).a, P(3).a, P(7)..P(10).a, P(11).b, P(13).a\n");
    }

    @Test
    void keepsALongTraceWholeInJson() throws IOException {
        json.result(violation(10_000, 9_999, Ending.LOOP, true), Optional.empty());
        json.finish(Status.VIOLATED);
        JsonNode trace = parsed().at("/results/0/trace");
        assertThat(trace.get("steps")).hasSize(10_000);
        assertThat(trace.get("loopStart").asInt()).isEqualTo(9_999);
        assertThat(trace.at("/steps/0").toString()).isEqualTo("""
                {"delay":"3/2","time":"3/2","moves":[{"process":"P","event":"tick","source":"a","target":"a","edge":0}],\
                "assignedClocks":["x"],"state":{"locations":{"P":"a"},"variables":{"n":1},"clocks":{"x":"0"}}}""");
    }

    @Test
    void aBugInsideATraceLeavesValidJson() throws IOException {
        json.result(
                violation(new Trace(state(0, ZERO), steps(5, 3), 0, Ending.LOOP, ZERO, true, List.of())),
                Optional.empty());
        assertThat(json.finish(Status.VIOLATED)).isEqualTo(Status.BUG);
        assertThat(parsed().get("exit").asInt()).isEqualTo(4);
        assertThat(parsed().at("/error/message").asText()).contains("a bug in Elea", "broken step");
    }

    @Test
    void aBugIsReportedWithoutAStackTrace() {
        assertThat(Commands.attempt(text, () -> {
                    throw new StackOverflowError();
                }))
                .isEqualTo(Status.BUG);
        assertThat(printed())
                .startsWith("error: a bug in Elea")
                .contains("ReplyTest.java")
                .hasLineCount(2);
    }

    @Test
    void rowsThatDisagreeAreABug() throws IOException {
        List<Comparison.Row> rows =
                List.of(row("a", Verdict.UNKNOWN), row("b", Verdict.HOLDS), row("c", Verdict.VIOLATED));
        json.comparison(rows, false);
        assertThat(CompareCommand.conclude(rows, json)).isEqualTo(Status.BUG);
        assertThat(parsed().get("results")).hasSize(3);
        assertThat(parsed().at("/error/message").asText()).contains("`b` answers holds, but `c` answers violated");
        assertThat(CompareCommand.conclude(rows.subList(0, 2), text)).isEqualTo(Status.OK);
        assertThat(CompareCommand.conclude(rows.subList(0, 1), text)).isEqualTo(Status.UNDECIDED);
    }

    @Test
    void sendsNoControlCodes() {
        text.text("a\u001B[2J\u009B\r\u202E\u0007b");
        json.text("a\u001B[2J\u009B\r\u202E\u0007b");
        assertThat(printed()).doesNotContain("\u001B", "\u009B", "\r", "\u202E", "\u0007");
    }
}
