package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.api.Result;
import elea.api.Verdict;
import elea.frontend.Models;
import elea.frontend.ParsedModel;
import elea.frontend.source.Source;
import elea.tests.generate.Atoms;
import elea.tests.generate.Dice;
import elea.tests.generate.Family;
import elea.tests.generate.Formulas;
import elea.tests.generate.Idiom;
import elea.tests.generate.Networks;
import elea.tests.generate.Queries;
import elea.tests.generate.Sketch;
import elea.tests.logic.Formula;
import elea.tests.oracle.LtlOracle;
import elea.tests.oracle.QueryOracle;
import elea.tests.oracle.Regions;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The engine reads a network in the data language, and the oracle reads it with each {@link Idiom} spelt plainly. So a
 * fault of the front end, such as a variable that it wrongly leaves out of the state, changes only one of the answers.
 * {@code -Delea.seeds=N} draws more networks.
 */
class DataLanguageTest {
    private static final int SEEDS = Integer.getInteger("elea.seeds", 100);
    private static final int MAX_REGIONS = 5_000;
    private static final int ATOMS_PER_NETWORK = 4;
    private static final String ERROR = "a run-time error";
    private static final String REFUSED = "refused";

    private final Map<String, Integer> tally = new TreeMap<>();

    @ParameterizedTest
    @EnumSource(names = {"DATA", "UNTIMED_DATA"})
    void meansWhatItsPlainSpellingMeans(Family family) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            Sketch sketch = Networks.draw(family, Networks.Size.dense(family, dice), dice)
                    .sketch();
            try {
                compare(sketch, dice);
            } catch (TooLarge beyondTheOracle) {
                count("skipped");
            } catch (AssertionError | RuntimeException disagreement) {
                throw new AssertionError(
                        "%s, seed %d: %s%n%s".formatted(family, seed, disagreement.getMessage(), sketch.text()),
                        disagreement);
            }
        }
        assertThat(tally).containsKeys(ERROR, "meta holds", "meta violated");
        assertThat(tally.get("holds")).isGreaterThan(SEEDS);
        assertThat(tally.get("violated")).isGreaterThan(SEEDS);
        assertThat(tally.getOrDefault("skipped", 0)).isLessThan(SEEDS / 5);
    }

    private void compare(Sketch sketch, Dice dice) {
        Model model = Model.parse(sketch.fileName(), sketch.text());
        ParsedModel plain =
                Models.parse(new Source(sketch.fileName(), sketch.plainly().text()), Map.of());
        Regions regions = new Regions(plain, sketch.scale().grain(), MAX_REGIONS);
        try {
            regions.explore();
        } catch (ModelError error) {
            expect(ERROR, model, Property.query("A[] true"));
            return;
        }
        List<String> ofData = dice.shuffled(Atoms.ofAllData(sketch)).subList(0, ATOMS_PER_NETWORK);
        Queries queries = new Queries(dice, sketch);
        List<String> asked = new ArrayList<>(List.of(
                "A[] true", queries.reachability(), queries.deadlock(), queries.liveness(), queries.extremum()));
        ofData.forEach(atom -> asked.add(dice.word("A[] ", "E<> ") + atom));
        for (String query : asked) {
            Source spelt = new Source("query", Idiom.plainly(query));
            expect(new QueryOracle(regions).answer(plain.query(spelt.all()).get(0)), model, Property.query(query));
        }
        LtlOracle oracle = new LtlOracle(regions, Options.Zeno.EXCLUDE, Options.Idle.ANYWHERE);
        for (List<String> atoms : List.of(ofData, Atoms.ofPositions(sketch))) {
            Formula formula = new Formulas(dice, atoms, sketch.scale()).untimed();
            expect(oracle.holds(plainly(formula)) ? "holds" : "violated", model, Property.ltl(formula.toString()));
        }
    }

    private static Formula plainly(Formula formula) {
        return new Formula(
                formula.kind(),
                Idiom.plainly(formula.atom()),
                formula.bound(),
                formula.operands().stream().map(DataLanguageTest::plainly).toList());
    }

    private void expect(String expected, Model model, Property property) {
        boolean readsMeta = Idiom.readsMeta(property.toString());
        String answer = answer(model, property);
        if (!(readsMeta && answer.startsWith(REFUSED) && answer.contains("meta"))) {
            assertThat(answer).as("%s", property).isEqualTo(expected);
            count((readsMeta ? "meta " : "") + answer);
        }
    }

    private static String answer(Model model, Property property) {
        try {
            Result result = new Checker(model, Options.defaults().withThreads(1))
                    .check(List.of(property))
                    .get(0);
            if (result.reason().orElse("").contains("limit of 2^30")) {
                throw new TooLarge("scaled constants add up to more than the engine takes");
            }
            return result.verdict() == Verdict.UNSUPPORTED
                    ? REFUSED + ": " + result.reason().orElseThrow()
                    : result.value().orElse(result.verdict().name().toLowerCase(Locale.ROOT));
        } catch (EleaException error) {
            return error.trace().isPresent() ? ERROR : REFUSED + ": " + error.getMessage();
        }
    }

    private void count(String outcome) {
        tally.merge(outcome, 1, Integer::sum);
    }
}
