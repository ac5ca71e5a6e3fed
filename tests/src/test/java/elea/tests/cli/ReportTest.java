package elea.tests.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.api.Report;
import elea.api.Result;
import elea.api.Verdict;
import elea.tests.generate.Atoms;
import elea.tests.generate.Dice;
import elea.tests.generate.Family;
import elea.tests.generate.Formulas;
import elea.tests.generate.Networks;
import elea.tests.generate.Sketch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file of a report and the data in it. These tests need no browser. */
class ReportTest {
    /** Its only run is a, b, c, b, c, and so on, with a step at each multiple of 2. */
    private static final String CYCLE = """
            clock x;
            process P() {
                state a { x <= 2 }, b { x <= 2 }, c { x <= 2 };
                init a;
                trans a -> b { guard x == 2; assign x = 0; }, b -> c { guard x == 2; assign x = 0; },
                      c -> b { guard x == 2; assign x = 0; };
            }
            system P;
            """;

    @TempDir
    Path folder;

    private static JsonNode entry(Checker checker, Property property, Result result) throws IOException {
        Report report = new Report(checker);
        report.add(property, result);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeTo(out);
        String page = out.toString(StandardCharsets.UTF_8);
        int start = page.indexOf("id=\"data\">") + "id=\"data\">".length();
        return new ObjectMapper()
                .readTree(page.substring(start, page.indexOf("</script>", start)))
                .at("/entries/0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            G !P.c; It fails at step 2 (time 4), where `P.c` is true.
            G(P.b -> F P.a); It is never met: `P.a` is false at step 1 (time 2), and stays so for ever.
            G(P.b -> X P.b); It fails at step 2 (time 4), where `P.b` is false.
            P.a U P.c; It fails at step 1 (time 2), where `P.a` is false.
            G(P.b -> F[<2] P.c); It fails when the bound passes at time 4: until then, `P.c` stays false.
            G[>2] !P.b; It fails at step 3 (time 6), where `P.b` is true.
            F[>=1] P.a; It is never met: `P.a` stays false from time 1 on.
            F P.b & G(P.a | P.b); It fails at step 2 (time 4), where `P.a | P.b` is false.
            forall (i : int[0, 1]) G(i == 0 | !P.c); It fails at step 2 (time 4), where
            """)
    void namesWhereAFormulaFails(String formula, String lastReason) throws IOException {
        Checker checker = new Checker(Model.parse("cycle.xta", CYCLE), Options.defaults());
        Property property = Property.ltl(formula);
        JsonNode reasons = entry(
                        checker, property, checker.check(List.of(property)).get(0))
                .get("reasons");
        assertThat(reasons.get(reasons.size() - 1).get("text").asText()).startsWith(lastReason);
    }

    /** The report evaluates a formula by itself, so it and the search check each other. */
    @Test
    void findsEachRandomFormulaBrokenOnItsCounterexample() throws IOException {
        int explained = 0;
        for (int seed = 0; seed < Integer.getInteger("elea.seeds", 120); seed++) {
            Dice dice = new Dice(seed);
            Family family = seed % 2 == 0 ? Family.PLAIN : Family.UPPAAL;
            Sketch sketch = Networks.draw(family, Networks.Size.small(family, dice), dice)
                    .sketch();
            Formulas formulas = new Formulas(dice, Atoms.ofPositions(sketch), sketch.scale());
            boolean timed = dice.chance(50);
            Property property = Property.ltl((timed ? formulas.timed() : formulas.untimed()).toString());
            Options options = Options.defaults().withIdle(dice.among(List.of(Options.Idle.values())));
            Checker checker = new Checker(Model.parse(sketch.fileName(), sketch.text()), options);
            Result result;
            try {
                result = checker.check(List.of(property)).get(0);
            } catch (EleaException runTimeError) {
                continue;
            }
            if (result.verdict() == Verdict.VIOLATED) {
                JsonNode entry = entry(checker, property, result);
                boolean openTimes = timed && !result.trace().get().periodic();
                assertThat(entry.at("/rows/0/depth").asInt()).isZero();
                assertThat(entry.at("/rows/0/values/0").asText())
                        .as("seed %d: %s", seed, property)
                        .isIn(openTimes ? List.of("false", "unknown") : List.of("false"));
                assertThat(openTimes || !entry.get("reasons").isEmpty())
                        .as("seed %d: %s", seed, property)
                        .isTrue();
                explained++;
            }
        }
        assertThat(explained).isGreaterThan(20);
    }

    @Test
    void showsThePropositionsOfAnAutomatonAndTheAtomsOfAQuery() throws IOException {
        Path hoa = Files.writeString(
                folder.resolve("bad.hoa"), Run.elea("translate", "F \"P.c\"").out());
        Checker checker = new Checker(Model.parse("cycle.xta", CYCLE), Options.defaults());
        Map.of(Property.automaton(hoa), List.of("P.c"), Property.query("E<> P.c && x > 1"), List.of("P.c", "x > 1"))
                .forEach((property, atoms) -> {
                    try {
                        JsonNode entry = entry(
                                checker,
                                property,
                                checker.check(List.of(property)).get(0));
                        assertThat(entry.get("rows").findValuesAsText("text")).isEqualTo(atoms);
                        assertThat(entry.get("rows"))
                                .allMatch(row -> row.at("/values/1").asText().equals("true"));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }

    @Test
    void refusesAPlaceThatItCannotOrShouldNotWriteBeforeItSearches() throws IOException {
        Path model = Files.writeString(folder.resolve("cycle"), CYCLE);
        for (Path target : List.of(folder, folder.resolve("cycle.ltl"), folder.resolve("missing/report.html"), model)) {
            Run run = Run.elea("check", model, "--ltl", "G P.a", "--report", target);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("cannot write the report");
        }
        assertThat(model).hasContent(CYCLE);
    }

    @Test
    void keepsAnOldReportOnBadInputAndReplacesItOnAVerdict() throws IOException {
        Path page = folder.resolve("report.html");
        Run.elea("check", Run.example("fischer.tck"), "--query", "A[] true", "--report", page);
        String old = Files.readString(page);
        assertThat(Run.elea("check", Run.example("fischer.tck"), "--ltl", "G (", "--report", page)
                        .status())
                .isEqualTo(2);
        assertThat(page).hasContent(old);
        assertThat(Run.elea("check", Run.example("fischer.tck"), "--ltl", "G !cs1", "--report", page)
                        .status())
                .isEqualTo(1);
        assertThat(page)
                .content()
                .startsWith("<!DOCTYPE html>")
                .contains("G !cs1")
                .doesNotContain(" src=", " href=");
        assertThat(folder.toFile().list()).containsExactly("report.html");
    }
}
