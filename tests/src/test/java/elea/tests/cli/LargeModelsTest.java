package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models that are large in one respect. The memory limit is too low for any cost that the job does not need. */
class LargeModelsTest {
    /** The sensors 1 to 5 answer the poll. The last argument can give the other process the lowest priority. */
    private static final String BROADCAST = """
            broadcast chan poll;
            int[0,40] answers;
            process Master() {
                clock t;
                state Wait { t <= 5 }, Done;
                init Wait;
                trans Wait -> Done { guard t == 5; sync poll!; };
            }
            process Sensor(const int[1,40] id) {
                clock age;
                state On;
                init On;
                trans On -> On { guard age >= id && age <= id + 6; sync poll?; assign answers++; };
            }
            process Other() { clock z; state A, B; init A; trans A -> B { guard z >= 5; }; }
            system Other %s Master, Sensor;
            """;

    @TempDir
    Path folder;

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("large.xta"), text);
    }

    /** A list in which {@code @} stands for each index, and {@code #} for the next. */
    private static String each(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.replace("@", Integer.toString(i)).replace("#", Integer.toString(i + 1)))
                .collect(Collectors.joining(", "));
    }

    private static JsonNode check(Path model, String kind, String property, String options) {
        List<Object> arguments = new ArrayList<>(List.of("check", model, kind, property, "--json"));
        arguments.addAll(List.of(("--memory-limit 32m " + options).trim().split(" ", -1)));
        return elea(arguments.toArray()).json().get("results").get(0);
    }

    private static String verdict(Path model, String kind, String property, String options) {
        return check(model, kind, property, options).get("verdict").asText();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ,; --query; E<> answers == 5; --certify; holds
            ,; --query; A[] Master.Done imply answers == 5; --certify; holds
            ,; --query; A[] Master.Done imply answers == 5; --certify --bounds lazy; holds
            ,; --query; A[] Master.Done imply answers == 5; --bounds on-the-fly; holds
            ,; --query; A[] deadlock imply answers == 5; --certify; holds
            ,; --query; A[] not deadlock; --certify; violated
            ,; --query; A<> answers == 5; ''; holds
            ,; --query; E<> Other.B && Master.Wait; --certify; holds
            <; --query; E<> Other.B && Master.Wait; --certify; violated
            <; --query; E<> Other.B; --certify; holds
            ,; --ltl; F Other.B; --certify --idle stuck; holds
            <; --ltl; G Master.Wait; --certify --idle stuck; violated
            """)
    void aBroadcastIsExpandedOnlyAsFarAsTheZoneAdmits(
            String order, String kind, String property, String options, String expected) throws IOException {
        assertThat(verdict(model(BROADCAST.formatted(order)), kind, property, options))
                .isEqualTo(expected);
    }

    @Test
    void theCheckerFollowsTheCutsThatOmittedRivalsLeave() throws IOException {
        Path model = model("""
                clock x, y; int[0,1] n; broadcast chan b;
                process Low() { state A; init A; trans A -> A { sync b!; assign x = 0; }; }
                process High() { state A; init A; trans A -> A { guard x < 1; sync b!; }; }
                process Top() { state A, B; init A; trans A -> B { guard x > 3; sync b?; }, A -> B { guard y < 3; sync b?; }; }
                process Deaf(const int[0,6] i) { state A; init A; trans A -> A { guard y < 0; sync b?; }; }
                process Last() { state A, B; init A; trans A -> B { guard y == 3 && n == 1; sync b?; }; }
                system Deaf, Low < High < Top < Last;
                """);
        assertThat(check(model, "--query", "A[] true", "--certify")
                        .get("certified")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void lintAndTheSimulatorTakeAWideBroadcast() throws IOException {
        Path model = model(BROADCAST.formatted("<"));
        assertThat(elea("lint", model, "--json").json().toString()).contains("deadlock");
        assertThat(elea("simulate", model, "--random", 5).out()).contains("Done");
    }

    @Test
    void theTrialForLazyBoundsEndsAtTheGoal() throws IOException {
        // The second state has 2^40 successors.
        Path model = model("""
                broadcast chan b;
                process S() { clock x; state A, B; init A; trans A -> B { }, B -> B { guard x > 1; sync b!; }; }
                process R(const int[1,40] id) { state A; init A; trans A -> A { sync b?; }, A -> A { sync b?; }; }
                system S, R;
                """);
        assertThat(verdict(model, "--query", "E<> S.B", "")).isEqualTo("holds");
    }

    @Test
    void eachLocationMayHaveAChannelOfItsOwn() throws IOException {
        String process = "process %s() { state " + each(3_001, "L@") + "; init L0; trans %s; }\n";
        Path model = model("chan " + each(3_000, "c@") + ";\n"
                + process.formatted("P", each(3_000, "L@ -> L# { sync c@!; }"))
                + process.formatted("Q", each(3_000, "L@ -> L# { sync c@?; }"))
                + "system P, Q;");
        assertThat(verdict(model, "--query", "A[] P.L3000 imply Q.L3000", "")).isEqualTo("holds");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            --query; E<> P.L3 && x[2] > 4; violated
            --query; E<> P.L3 && x[2] == 4; holds
            --query; A[] not deadlock; holds
            --ltl; G F P.L2100; holds
            """)
    void fewOfManyClocksAreActive(String kind, String property, String expected) throws IOException {
        Path model = model("clock x[2101]; process P() { state " + each(2_101, "L@ { x[@] <= 2 }") + "; init L0; trans "
                + each(2_100, "L@ -> L# { guard x[@] >= 1; assign x[#] = 0; }")
                + ", L2100 -> L0 { assign x[0] = 0; }; } system P;");
        assertThat(verdict(model, kind, property, "--certify")).isEqualTo(expected);
    }

    @Test
    void tooManyActiveClocksAreRefusedByName() throws IOException {
        Path model = model("process P(const int[0,1000] i) { clock x; state A { x <= 2 }; init A; } system P;");
        JsonNode result = check(model, "--query", "E<> true", "");
        assertThat(result.get("verdict").asText()).isEqualTo("unknown");
        assertThat(result.toString()).contains("1001 clocks", "the active clocks limit of 1,000");
    }

    @Test
    void theAnalysisOfTheClocksObeysTheMemoryLimit() throws IOException {
        // Each clock is active in all the locations before its guard.
        Path model = model("clock x[900]; process P() { state " + each(901, "L@") + "; init L0; trans "
                + each(900, "L@ -> L# { guard x[@] >= 1; }") + "; } system P;");
        assertThat(check(model, "--query", "E<> true", "").toString()).contains("the memory limit of 32 MB");
    }
}
