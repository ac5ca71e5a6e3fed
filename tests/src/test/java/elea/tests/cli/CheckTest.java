package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    private static final Path FISCHER = Run.example("fischer.tck");
    private static final Path CSMACD = Run.example("csmacd.tck");

    private static final String COUNTER = """
            system:counter
            event:tick
            int:1:0:2:0:n
            clock:1:x
            process:P
            location:P:a{initial: : invariant: x<=1}
            edge:P:a:a:tick{provided: x==1 : do: x=0; n=n+1}
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void propertiesKeepTheirOrderAcrossOptions() throws IOException {
        Path formulas = write("more.ltl", "# A comment.\n\nfirst one: F cs1 # and another\n\tG(id <= 3)");
        Run run = elea(
                "check",
                FISCHER,
                "--query",
                "E<> cs1",
                "--ltl",
                "G !cs1",
                "--ltl-file",
                formulas,
                "--accepting",
                "cs2",
                "--query=A[] true",
                "--ltl",
                "true",
                "--json");
        assertThat(run.each("property"))
                .containsExactly("E<> cs1", "G !cs1", "F cs1", "G(id <= 3)", "accepting cs2", "A[] true", "true");
        assertThat(run.each("name")).containsExactly("", "", "first one", "", "", "", "");
        assertThat(run.each("verdict"))
                .containsExactly("holds", "violated", "violated", "holds", "violated", "holds", "holds");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theLastOfARepeatedOptionWins() {
        String formula = "G(Station1.Start -> F !Station1.Start)";
        assertThat(elea("check", CSMACD, "--ltl", formula, "--zeno", "allow", "--zeno", "exclude")
                        .status())
                .isZero();
        Run zeno = elea("check", CSMACD, "--ltl", formula, "--zeno", "exclude", "--zeno", "allow");
        assertThat(zeno.status()).isEqualTo(1);
        assertThat(zeno.out()).contains("the run is Zeno");
    }

    @Test
    void anAssumptionIsAPremiseAndMayBeVacuous() {
        assertThat(elea("check", FISCHER, "--ltl", "F P1.wait").out()).startsWith("violated");
        assertThat(elea("check", FISCHER, "--ltl", "F P1.wait", "--assume", "F P1.req")
                        .out())
                .startsWith("holds")
                .doesNotContain("warning");
        assertThat(elea("check", FISCHER, "--ltl", "F P1.wait", "--assume", "F(cs1 & cs2)")
                        .out())
                .contains("warning (vacuous)");
    }

    @Test
    void saysThatQueriesIgnoreAssumptions() {
        Run run = elea("check", FISCHER, "--query", "A[] !cs1", "--assume", "G !cs1", "--idle", "never");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("ignore --assume and --idle");
    }

    @Test
    void findsThePropertiesBesideTheModel() throws IOException {
        Path model = Files.copy(FISCHER, folder.resolve("my model.v2.tck"));
        assertThat(elea("check", model).err()).contains("nothing to check");
        write("my model.v2.ltl", "G !cs1\n");
        write("my model.v2.q", "// A comment.\nE<> cs1\n");
        assertThat(elea("check", model, "--json").each("property")).containsExactly("E<> cs1", "G !cs1");
    }

    @Test
    void anEmptyFileOfPropertiesIsNoSuccess() throws IOException {
        Run run = elea("check", FISCHER, "--ltl-file", write("empty.ltl", "# G !cs1\n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("has no formula");
    }

    @Test
    void aMistakeInOnePropertyGivesNoVerdict() throws IOException {
        Run run = elea("check", FISCHER, "--ltl-file", write("f.ltl", "G !cs1\ntypo: F P1.wiat\n"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("f.ltl:2:", "wiat", "help:", "wait");
        assertThat(elea("check", FISCHER, "--ltl", "true", "--assume", "F nothing")
                        .err())
                .startsWith("--assume:1:3:");
    }

    @Test
    void aRunTimeErrorShowsItsSteps() throws IOException {
        Path model = write("counter.tck", COUNTER);
        Run run = elea("check", model, "--query", "A[] true");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).containsSubsequence("counter.tck:7:", "2 steps", "n = 1", "n = 2");
        JsonNode error =
                elea("check", model, "--query", "A[] true", "--json").json().get("error");
        assertThat(error.at("/trace/steps/1/state/variables/n").asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"--time-limit,50ms,time", "--memory-limit,2m,memory"})
    void aLimitGivesUnknownAndKeepsTheOtherResults(String option, String value, String reason) throws IOException {
        Path model = write("large.tck", elea("example", "fischer", 20).out());
        Run run = elea("check", model, "--query", "A[] !(cs1 && cs2)", option, value, "--json");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.each("verdict")).containsExactly("unknown");
        assertThat(run.each("reason").get(0)).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            chek MODEL                         | did you mean `check`?
            check                              | needs a MODEL
            check MODEL --ltll true            | did you mean `--ltl`?
            check MODEL --ltl                  | --ltl needs a value
            check MODEL true                   | a formula goes after --ltl
            check MODEL --zeno maybe           | use exclude or allow
            check MODEL --extrapolation x      | none, m, m+, lu or lu+
            check MODEL --ltl --zeno allow     | --ltl needs a value
            check MODEL more.ltl               | goes after --ltl-file
            check MODEL --help=me              | --help takes no value
            check MODEL —ltl true              | did you mean `--ltl`?
            check MODEL --seed -1 --seed x     | --seed does not take `x`
            check MODEL --threads 0            | --threads does not take `0`
            check MODEL --set N                | as in --set N=5
            check MODEL --set N=5              | N
            check MODEL --time-limit soon      | such as 500ms
            check MODEL --prove                | has no option `--prove`
            check @MODEL                       | cannot read
            check nowhere.tck --ltl true       | no such file
            example fisher                     | did you mean `fischer`?
            example fischer 1                  | from 2 to
            translate a U b                    | put quotes around
            compare MODEL                      | one property, not 4
            compare MODEL --ltl true --row --zeno=allow | only search options
            """)
    void badUsageGetsItsCauseInTextAndJson(String line, String message) {
        List<Object> words = new ArrayList<>(Stream.of(line.split(" "))
                .map(word -> word.replace("MODEL", FISCHER.toString()))
                .toList());
        Run text = elea(words.toArray());
        assertThat(text.status()).isEqualTo(2);
        assertThat(text.out()).isEmpty();
        assertThat(text.err()).contains("error: ", message);
        words.add("--json");
        Run json = elea(words.toArray());
        assertThat(json.json().get("results")).isEmpty();
        assertThat(json.json().at("/error/message").asText()).contains(message);
        assertThat(json.err()).isEmpty();
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        for (String command : List.of("check", "compare", "translate", "example", "batch")) {
            assertThat(elea("--help").out()).contains("  " + command + " ");
            assertThat(elea(command, "--version")).isEqualTo(elea("--version"));
            Run help = elea(command, "--nonsense", "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).startsWith("Usage: elea " + command).contains("Example", "--json");
        }
        assertThat(elea("--version").out()).matches("elea \\d+\\.\\d+\\.\\d+.*\n");
    }
}
