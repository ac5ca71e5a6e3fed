package elea.tests.cli;

import static elea.tests.cli.Run.elea;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import elea.api.Checker;
import elea.api.Evidence;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.api.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --evidence}, {@code --certify} and {@code elea certify}, as a user meets them. */
class EvidenceTest {
    private static final Path MODEL = Path.of("src/test/resources/evidence/sample.tck");
    private static final Path VERSION_1 = MODEL.resolveSibling("version-1.evidence");
    private static final List<String> VERDICTS_OF_VERSION_1 =
            List.of("holds", "holds", "holds", "violated", "violated", "holds", "holds");
    private static final Path FISCHER = Run.example("uppaal/fischer.xta");

    /** The last is a mistake in the text of a property, which the message quotes. */
    private static final String REFUSALS = "rule `\\w+` fails at|is damaged at line|is cut off|is no evidence file"
            + "|has format version|is evidence for another model|^the evidence:1:\\d+: ";

    private Path folder;
    private Path file;

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
        file = folder.resolve("proof.evidence");
    }

    @Test
    void aFileOfFormatVersion1StaysValid() {
        Run run = elea("certify", MODEL, VERSION_1, "--json");
        assertThat(run.status()).isZero();
        assertThat(run.each("verdict")).isEqualTo(VERDICTS_OF_VERSION_1);
        assertThat(run.each("certified")).containsOnly("true");
    }

    /** The third query of the last model has no certificate. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fischer.tck         | holds holds holds violated
            fischer-broken.tck  | violated holds holds violated
            csmacd-original.tck | holds holds violated holds
            fddi.tck            | holds holds violated
            uppaal/csmacd.xta   | holds holds unknown holds violated
            """)
    void aSavedFileProvesTheVerdictsOfAnExample(String example, String proved) {
        List<String> verdicts = List.of(proved.split(" "));
        List<String> certified = verdicts.stream()
                .map(verdict -> String.valueOf(!verdict.equals("unknown")))
                .toList();
        Run check = elea("check", Run.example(example), "--evidence", file, "--certify", "--json");
        assertThat(check.each("certified")).isEqualTo(certified);
        Run again = elea("certify", Run.example(example), file, "--json");
        assertThat(again.each("verdict")).isEqualTo(verdicts);
        assertThat(again.each("certified")).isEqualTo(certified);
    }

    @Test
    void aLoopWithoutPeriodicDelaysIsCertified() throws IOException {
        Path model = Files.writeString(folder.resolve("drift.tck"), """
                system:drift
                event:e
                clock:1:x
                clock:1:y
                process:P
                location:P:a{initial: : invariant: x<=1}
                location:P:b{invariant: x<=1}
                location:P:c{invariant: y<1}
                edge:P:a:b:e{provided: x>0 && x<1 : do: y=0}
                edge:P:b:c:e{provided: x==1 : do: x=0}
                edge:P:c:b:e{provided: x>0 : do: y=0}
                """);
        JsonNode result = elea("check", model, "--ltl", "FG P.c", "--certify", "--json")
                .json()
                .at("/results/0");
        assertThat(result.get("verdict").asText()).isEqualTo("violated");
        assertThat(result.at("/trace/periodic").asText()).isEqualTo("false");
        assertThat(result.get("certified").asBoolean()).isTrue();
    }

    @Test
    void aReceiverMayStayOutOnBothSidesOfAContradiction() throws IOException {
        Path model = Files.writeString(folder.resolve("never.xta"), """
                broadcast chan b; int[0,2] n; clock c[2];
                process A() { state a; init a; trans a -> a { sync b!; assign c[0] = 0; }; }
                process B() { state a, b1, b2; init a; trans a -> b1 { sync b?; }, b1 -> b2 { sync b?; assign n = 1, c[n % 2] = 0; },
                    b2 -> b1 { guard c[n % 2] > 2 && c[1] < 1; sync b?; }; }
                system B, A;
                """);
        Run run = elea("check", model, "--query", "A[] !deadlock", "--certify", "--json");
        assertThat(run.each("certified")).containsExactly("true");
    }

    @Test
    void aWeakPartnerMayStayOutOnBothSidesOfARedundantConstraint() throws IOException {
        Path model = Files.writeString(folder.resolve("weak.tck"), """
                system:weak
                event:s
                int:1:0:2:1:n
                clock:1:x
                clock:1:y
                process:A
                location:A:a{initial:}
                edge:A:a:a:s{do: x=0}
                process:B
                location:B:b{initial:}
                edge:B:b:b:s{provided: y<=n+1 && y<=4 : do: y=x}
                sync:A@s:B@s?
                """);
        Run run = elea("check", model, "--query", "A[] n == 1", "--certify", "--json");
        assertThat(run.each("verdict")).containsExactly("holds");
        assertThat(run.each("certified")).containsExactly("true");
    }

    @Test
    void lazyBoundsGiveASmallCertificate() throws IOException {
        Path model = Files.writeString(folder.resolve("orders.xta"), """
                const int N = 6;
                int ready;
                process P(const int[1, N] id) {
                    clock x;
                    state a, b, c;
                    init a;
                    trans a -> b { assign x = 0, ready++; }, b -> c { guard ready == N && x == 1; };
                }
                system P;
                """);
        List<Long> sizes = Stream.of("lazy", "local")
                .map(bounds -> {
                    elea("check", model, "--query", "A[] ready <= N", "--bounds", bounds, "--evidence", file);
                    JsonNode reply = elea("certify", model, file, "--json").json();
                    assertThat(reply.at("/results/0/verdict").asText()).isEqualTo("holds");
                    assertThat(reply.at("/results/0/certified").asBoolean()).isTrue();
                    return reply.at("/results/0/stats/stored").asLong();
                })
                .toList();
        assertThat(sizes.get(0)).isLessThan(sizes.get(1) / 2);
    }

    @Test
    void aLargeFileIsCompressedAndCheckedByThreads() throws IOException {
        elea("check", FISCHER, "--set", "N=6", "--ltl", "G(P(1).req -> F P(1).wait)", "--evidence", file);
        byte[] whole = Files.readAllBytes(file);
        assertThat(whole).startsWith(0x1f, 0x8b);
        Run run = elea("certify", FISCHER, file, "--threads", "3");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("the verdict is for --set N=6");
        assertRefused(elea("certify", FISCHER, file, "--set", "N=5"), "other values for the constants");
        for (int length : List.of(5, whole.length / 2, whole.length - 3)) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertRefused(elea("certify", FISCHER, file), "is cut off");
        }
    }

    @Test
    void aFileThatStopsAnywhereIsCutOff() throws IOException {
        String whole = Files.readString(VERSION_1).strip();
        for (int length = whole.length() - 1; length >= 0; length -= length > whole.length() - 20 ? 1 : 37) {
            Files.writeString(file, whole.substring(0, length));
            assertRefused(elea("certify", MODEL, file), "is cut off");
        }
    }

    @Test
    void aChangedCharacterIsRefusedOrLeavesTheVerdicts() throws IOException {
        String whole = Files.readString(VERSION_1);
        SplittableRandom random = new SplittableRandom(1);
        List<String> intruders = List.of("", "0", "7", "-", "-1", "99", "2147483647", "999999999999999999", "[", ",");
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            int at = random.nextInt(whole.length());
            Files.writeString(
                    file,
                    whole.substring(0, at) + intruders.get(random.nextInt(intruders.size())) + whole.substring(at + 1));
            Run run = elea("certify", MODEL, file, "--json");
            if (run.status() == 2) {
                assertThat(run.json().at("/error/message").asText()).containsPattern(REFUSALS);
                refused++;
            } else {
                assertThat(run.status()).as(run.out()).isZero();
                assertThat(run.each("verdict")).isEqualTo(VERDICTS_OF_VERSION_1);
            }
        }
        assertThat(refused).isGreaterThan(150);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            ["elea-evidence",1]      | ["elea-evidence",2]      | has format version 2
            ["elea-evidence",1]      | system:sample            | is no evidence file
            ["model","               | ["model","0              | is evidence for another model
            ["zone",[1,1,7,1]]       | ["zone",[1,1,7,1],2]     | is damaged at line 8
            ["zone",[1,1,7,1]]       | ["zone",[1,1,3,1]]       | rule `closure` fails at state 0 (P.rest, n=0
            [1,"blocked",[2],        | [1,"blocked",[],         | rule `rank` fails at state 1 (P.work, n=1
            ["step",2,[[0,4]]        | ["step",3,[[0,4]]        | rule `delay` fails at step 3
            ["step",2,[[0,4]]        | ["step",2,[[0,5]]        | rule `step` fails at step 3
            ["step",3,[[0,2]]        | ["step",2,[[0,2]]        | rule `goal` fails at the end of the trace
            "ltl","G(busy -> F !busy)" | "ltl","G !busy"        | rule `closure` fails
            "ltl","G(busy -> F !busy)" | "ltl","X X X !busy"    | rule `automaton` fails
            "query","A[] !P.lost"    | "query","A[] !P.done"    | rule `goal` fails at state 3
            ["verdict","violated"]   | ["verdict","holds"]      | rule `form` fails at the verdict: it needs one certificate
            ["zone",[1,1,7,1]]       | ["zone",[1,1,-1,1]]      | rule `form` fails at zone 1: it is empty
            ["state",[0,0,0,0]]      | ["state",[4,0,0,0]]      | rule `initial` fails at the initial state (P.rest
            ["start",[0],0,0,0]      | ["start",[1],0,0,0]      | rule `initial` fails at the start of the trace
            "query","A[] !P.lost"    | "query","A[] x < 9 or x > 8" | rule `bounds` fails at state 0
            "query","A[] !P.lost"    | "query","A[] 1 / n > 0"  | rule `error` fails at state 0
            ["trace","loop",1,0,     | ["trace","loop",1,1,     | rule `loop` fails at the end of the trace
            ["step",1,[[0,2]],0,[],[[0,2,-1]]] | ["step",1,[[0,2]],0,[],[]] | rule `step` fails at step 2: it is not possible wherever
            """)
    void eachFaultOfAFileHasItsMessage(String intact, String changed, String message) throws IOException {
        String whole = Files.readString(VERSION_1);
        assertThat(whole).contains(intact);
        Files.writeString(file, whole.replace(intact, changed));
        assertRefused(elea("certify", MODEL, file), message);
    }

    /** The loop of a true counterexample is offered for a model in which it is none. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            location:P:a{initial:}                                | location:P:b{labels: bad} | acceptance
            location:P:a{initial: : labels: bad : invariant: x<9} | location:P:b              | repetition
            """)
    void aLoopMustBreakTheFormulaForEver(String looping, String other, String rule) throws IOException {
        String text = "system:s\nevent:e\nclock:1:x\nprocess:P\n%s\n%s\nedge:P:a:a:e\n";
        Path model = folder.resolve("loop.tck");
        Files.writeString(model, text.formatted("location:P:a{initial: : labels: bad}", "location:P:b"));
        assertThat(elea("check", model, "--ltl", "FG !bad", "--idle", "never", "--evidence", file)
                        .status())
                .isEqualTo(1);
        List<String> lines = new ArrayList<>(Files.readAllLines(file));

        Files.writeString(model, text.formatted(looping, other));
        assertThat(elea("check", model, "--ltl", "FG !bad", "--idle", "never", "--evidence", file)
                        .status())
                .isZero();
        int digest = 1;
        lines.set(digest, Files.readAllLines(file).get(digest));
        Files.write(file, lines);
        assertRefused(elea("certify", model, file), "rule `" + rule + "` fails at the loop");
    }

    @Test
    void aPropertyOnTheCommandLineMustBeInTheFile() {
        assertThat(elea("certify", MODEL, VERSION_1, "--ltl", "F busy", "--json")
                        .each("verdict"))
                .containsExactly("violated");
        assertRefused(elea("certify", MODEL, VERSION_1, "--ltl", "G busy"), "is evidence for another property");
        assertRefused(elea("certify", MODEL, VERSION_1, "--ltl", "F busy", "--idle", "never"), "under other options");
    }

    @Test
    void lineEndsDoNotMakeAnotherModel() throws IOException {
        Path model = Files.writeString(
                folder.resolve("windows.tck"), String.join("\r\n", Files.readAllLines(MODEL)) + "\r\n");
        assertThat(elea("certify", model, VERSION_1).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --query | A<> P.work                 | violated | ''
            --query | P.work --> P.done          | violated | ''
            --query | sup{P.work}: y             | holds    | <=3
            --ltl   | G(busy -> F[<=?] finished) | holds    | <=5
            """)
    void someKindsOfPropertyHaveNoCertificate(String option, String property, String verdict, String value) {
        Run check = elea("check", MODEL, option, property, "--certify", "--evidence", file, "--json");
        assertThat(check.each("verdict")).containsExactly(verdict);
        assertThat(check.each("value")).containsExactly(value);
        assertThat(check.each("certified")).containsExactly("false");
        assertThat(check.json().findValuesAsText("code")).contains("uncertifiable");
        Run again = elea("certify", MODEL, file, "--json");
        assertThat(again.status()).isEqualTo(3);
        assertThat(again.each("verdict")).containsExactly("unknown");
        assertThat(again.each("certified")).containsExactly("false");
    }

    @Test
    void aFileIsLostOnlyToACompleteOne() throws IOException {
        Object[] endless = {
            "check", FISCHER, "--set", "N=30", "--query", "A[] true", "--memory-limit", "1m", "--evidence", file
        };
        assertThat(elea(endless).status()).isEqualTo(3);
        assertThat(folder).isEmptyDirectory();

        String old = "[\"elea-evidence\",1]";
        Files.writeString(file, old);
        assertThat(elea(endless).out()).contains("is left as it was");
        assertThat(elea("check", MODEL, "--ltl", "F busy", "--query", "A[] 1 / n >= 0", "--evidence", file)
                        .status())
                .isEqualTo(2);
        assertThat(file).hasContent(old);

        elea("check", MODEL, "--ltl", "F busy", "--evidence", file);
        assertThat(elea("certify", MODEL, file).status()).isZero();
        assertThat(folder.toFile().list()).containsExactly(file.getFileName().toString());
    }

    @Test
    void aFileThatCannotBeWrittenIsRefusedBeforeTheSearch() throws IOException {
        Path model = Files.copy(MODEL, folder.resolve("own.tck"));
        assertRefused(elea("check", model, "--ltl", "F busy", "--evidence", model), "would overwrite");
        assertRefused(elea("check", model, "--ltl", "F busy", "--evidence", folder), "it is a folder");
        Run lost = elea("check", model, "--ltl", "F busy", "--evidence", folder.resolve("no/such"));
        assertRefused(lost, "its folder does not exist");
        assertThat(lost.out()).isEmpty();
    }

    @Test
    void aSavedTraceReadsBackAsItWasShown() {
        Model model = Model.load(MODEL);
        List<Result> results = new Checker(model, Options.defaults())
                .savingEvidence(file)
                .check(List.of(
                        Property.ltl("FG !busy"),
                        Property.ltl("G !finished"),
                        Property.query("E<> P.wait && y > 4"),
                        Property.query("E[] !P.lost")));
        assertThat(Evidence.read(file).traces(model))
                .map(Evidence.SavedTrace::trace)
                .isEqualTo(results.stream()
                        .map(result -> result.trace().orElseThrow())
                        .toList());
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.err()).contains("error: ", message);
        assertThat(run.status()).isEqualTo(2);
    }
}
