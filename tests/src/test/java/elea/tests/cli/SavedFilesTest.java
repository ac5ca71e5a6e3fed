package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of file as editors save it, and as accidents leave it. {@code -Delea.seeds=N} damages more of them. */
@Timeout(600)
class SavedFilesTest {
    private static final Pattern WORD = Pattern.compile("(?s)\\w+|\\s+|.");
    private static final Path FISCHER = Run.example("uppaal/fischer.xta");

    enum Kind {
        TCK("fischer.tck", "--ltl", "G(P1.req -> F cs1)"),
        XTA("uppaal/fischer.xta", "--ltl", "G(P(1).req -> F P(1).cs)"),
        XML("uppaal/train-gate.xml", "--ltl", "G !Train(1).Cross"),
        LTL("--ltl-file", """
                # Größe
                wait: forall (i : id_t) G(P(i).req -> F[<=10] P(i).wait)
                größe: G(id - 1 < 2 U "P(2).cs") | X !P(1)@tau # comment
                """),
        Q("--queries", """
                /* Größe */
                A[] forall (i : id_t) P(i).cs imply id - i == 0 // comment
                P(1).req --> \\
                    P(1).cs
                sup{P(1).req}: P(1).x
                """),
        HOA("--automaton", """
                HOA: v1 /* Größe */
                States: 2 Start: 0
                AP: 2 "P(1).req" "id - 1 == 0"
                Alias: @both 0 & !1
                Acceptance: 2 Inf(0) & Inf(!1)
                --BODY--
                State: 0 "first" [t] 0 [@both | (1)] 1 {1}
                State: 1 {0} [!0] 1
                --END--
                """);

        private final String sample;
        private final String option;
        private final String property;

        Kind(String example, String option, String property) {
            this.sample = example;
            this.option = option;
            this.property = property;
        }

        Kind(String option, String text) {
            this(text, option, "");
        }

        String text() throws IOException {
            return property.isEmpty() ? sample : Files.readString(Run.example(sample));
        }

        Run check(Path file) {
            return property.isEmpty()
                    ? Run.elea("check", FISCHER, option, file, "--json", "--threads", 1, "--memory-limit", "4m")
                    : Run.elea("check", file, option, property, "--json", "--threads", 1, "--memory-limit", "4m");
        }
    }

    @TempDir
    Path folder;

    private static List<Object> answers(Run run) {
        return List.of(
                run.each("name"),
                run.each("verdict"),
                run.each("value"),
                run.json().findValues("stored"),
                run.json().findValues("steps"));
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameResultHoweverItWasSaved(Kind kind) throws IOException {
        String text = kind.text();
        Run plain = kind.check(
                Files.writeString(folder.resolve("plain." + kind.name().toLowerCase(Locale.ROOT)), text));
        assertThat(plain.status()).as(plain.out()).isEqualTo(1);
        String untidy = text.replace("    ", "\t").replace("\n", " \t\r\n").strip();
        Map<String, byte[]> files = Map.of(
                "marked",
                ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8),
                "NOTEPAD." + kind,
                ("\uFEFF" + untidy).getBytes(StandardCharsets.UTF_16LE),
                "unmarked.txt",
                text.getBytes(StandardCharsets.UTF_16BE),
                "code page",
                untidy.getBytes(Charset.forName("windows-1252")),
                "old mac",
                text.replace('\n', '\r').getBytes(StandardCharsets.UTF_8));
        Path documents = Files.createDirectory(folder.resolve("my documents"));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Run run = kind.check(Files.write(documents.resolve(file.getKey()), file.getValue()));
            assertThat(answers(run)).as("%s: %s", file.getKey(), run.out()).isEqualTo(answers(plain));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"XTA", "LTL", "Q", "HOA"})
    void readsTypographicSpacesAndMinusSigns(Kind kind) throws IOException {
        Run plain = kind.check(Files.writeString(folder.resolve("plain"), kind.text()));
        String pasted = kind.text().replace(" -", "\u2009\u2212").replace(' ', '\u00A0');
        Run run = kind.check(Files.writeString(folder.resolve("pasted"), pasted));
        assertThat(answers(run)).as(run.out()).isEqualTo(answers(plain));
    }

    @ParameterizedTest
    @EnumSource
    void aDamagedFileGivesAResultOrADiagnostic(Kind kind) throws IOException {
        List<String> words =
                WORD.matcher(kind.text()).results().map(MatchResult::group).toList();
        Set<Integer> statuses = new TreeSet<>();
        for (int seed = 0; seed < Integer.getInteger("elea.seeds", 100); seed++) {
            byte[] damaged = damage(words, new Random(seed * 7919L));
            Run run = kind.check(Files.write(folder.resolve("damaged"), damaged));
            assertThat(run.status())
                    .as("seed %d: %s%n%s", seed, run.out(), new String(damaged, StandardCharsets.UTF_8))
                    .isBetween(0, 3);
            assertThat(run.json().has("error")).isEqualTo(run.status() == 2);
            statuses.add(run.status());
        }
        assertThat(statuses).contains(1, 2);
    }

    private static byte[] damage(List<String> original, Random random) {
        List<String> odd =
                List.of("99999999999999999999", "2147483647", "-1", "0", "\"", "/*", "\\", "\u001B", "\uD83D\uDE00");
        List<String> words = new ArrayList<>(original);
        for (int edits = 1 + random.nextInt(2); edits > 0 && !words.isEmpty(); edits--) {
            int at = random.nextInt(words.size());
            String other = original.get(random.nextInt(original.size()));
            switch (random.nextInt(9)) {
                case 0 -> words.subList(at, words.size()).clear();
                case 1, 2 -> words.remove(at);
                case 3, 4 -> words.add(at, other);
                case 5, 6 -> words.set(at, other);
                default -> words.set(at, odd.get(random.nextInt(odd.size())));
            }
        }
        byte[] bytes = String.join("", words).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > 0 && random.nextInt(8) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
