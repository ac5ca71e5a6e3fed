package elea.tests.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Options;
import elea.frontend.Models;
import elea.frontend.source.Source;
import elea.tests.generate.Dice;
import elea.tests.generate.Formulas;
import elea.tests.generate.Scale;
import elea.tests.logic.Formula;
import elea.tests.logic.LassoWord;
import elea.tests.semantics.Fraction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LtlOracleTest {
    private static final List<String> ATOMS = List.of("p", "q");
    private static final String HEAD = "system:s\nevent:t\nclock:1:x\nprocess:A\n";

    /** The tableau against the definition of each operator, on networks that have a single run. */
    @Test
    void aSingleRunSatisfiesWhatItsWordDoes() {
        Dice dice = new Dice(1);
        int holding = 0;
        int rounds = 1_000;
        for (int round = 0; round < rounds; round++) {
            LassoWord word = word(dice);
            Formulas formulas = new Formulas(dice, ATOMS, new Scale(1, 3));
            Formula formula = dice.chance(70) ? formulas.timed() : formulas.untimed();
            LtlOracle oracle = new LtlOracle(regions(modelOf(word)), Options.Zeno.EXCLUDE, Options.Idle.ANYWHERE);
            boolean holds = word.satisfies(formula);
            assertThat(oracle.holds(formula))
                    .as("%s on\n%s", formula, modelOf(word))
                    .isEqualTo(holds);
            assertThat(oracle.someRunSatisfies(formula))
                    .as("%s on\n%s", formula, modelOf(word))
                    .isEqualTo(holds);
            holding += holds ? 1 : 0;
        }
        assertThat(holding).isBetween(rounds / 4, 3 * rounds / 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # the location  | its loop                 | zeno    | idle     | has a run
            invariant:x<=1  | provided:x==1 : do:x=0   | EXCLUDE | NEVER    | true
            invariant:x<=1  | provided:x>=0            | EXCLUDE | ANYWHERE | false
            invariant:x<=1  | provided:x>=0            | ALLOW   | NEVER    | true
            invariant:x<=1  | provided:x==0 : do:x=0   | EXCLUDE | ANYWHERE | false
            invariant:x<1   | provided:x>0 : do:x=0    | EXCLUDE | NEVER    | true
            invariant:x<1   | provided:x>=1 : do:x=0   | ALLOW   | ANYWHERE | false
            urgent:         | do:x=0                   | EXCLUDE | ANYWHERE | false
            labels:p        | provided:x<1             | EXCLUDE | NEVER    | false
            labels:p        | provided:x<1             | EXCLUDE | STUCK    | true
            """)
    void theOptionsDecideWhichRunsCount(
            String location, String loop, Options.Zeno zeno, Options.Idle idle, boolean hasRun) {
        Regions regions = regions(HEAD + "location:A:l{initial: : " + location + "}\nedge:A:l:l:t{" + loop + "}\n");
        assertThat(new LtlOracle(regions, zeno, idle).someRunSatisfies(Formula.TRUE))
                .isEqualTo(hasRun);
    }

    @Test
    void aRunThatCanAlwaysStepIdlesOnlyIfItMayAnywhere() {
        Regions regions = regions(HEAD + "location:A:l{initial:}\nedge:A:l:l:t{provided:x>2}\n");
        Formula steps = Formula.atom("A@t").eventually().always();
        assertThat(new LtlOracle(regions, Options.Zeno.EXCLUDE, Options.Idle.STUCK).holds(steps))
                .isTrue();
        assertThat(new LtlOracle(regions, Options.Zeno.EXCLUDE, Options.Idle.ANYWHERE).holds(steps))
                .isFalse();
    }

    @Test
    void aTimelockHidesWhatAFiniteBehaviourReaches() {
        Regions regions = regions(HEAD + "location:A:l{initial:}\nlocation:A:m{urgent: : labels:p}\nedge:A:l:m:t\n");
        LtlOracle oracle = new LtlOracle(regions, Options.Zeno.EXCLUDE, Options.Idle.ANYWHERE);
        Formula reached = Formula.atom("p").eventually();
        assertThat(oracle.someRunSatisfies(reached)).isFalse();
        assertThat(oracle.someFiniteBehaviourProves(reached)).isTrue();
        assertThat(oracle.someFiniteBehaviourProves(reached.always())).isFalse();
    }

    private static Regions regions(String text) {
        return new Regions(Models.parse(new Source("case.tck", text), Map.of()), 1, 100_000);
    }

    private static LassoWord word(Dice dice) {
        int length = dice.between(1, 5);
        List<Predicate<String>> letters = new ArrayList<>();
        List<Fraction> gaps = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            letters.add(dice.shuffled(ATOMS).subList(0, dice.between(0, ATOMS.size()))::contains);
            gaps.add(Fraction.of(dice.between(i == length - 1 ? 1 : 0, 2)));
        }
        return new LassoWord(letters, gaps, dice.between(0, length - 1));
    }

    private static String modelOf(LassoWord word) {
        int length = word.letters().size();
        StringBuilder text = new StringBuilder(HEAD + "location:A:unreached{labels:p,q}\n");
        for (int i = 0; i < length; i++) {
            String labels = Stream.concat(
                            Stream.of("any"),
                            ATOMS.stream().filter(word.letters().get(i)))
                    .collect(Collectors.joining(","));
            text.append("location:A:l%d{%sinvariant:x<=%s : labels:%s}\n"
                    .formatted(i, i == 0 ? "initial: : " : "", word.gaps().get(i), labels));
        }
        for (int i = 0; i < length; i++) {
            text.append("edge:A:l%d:l%d:t{provided:x==%s : do:x=0}\n"
                    .formatted(
                            i,
                            i + 1 < length ? i + 1 : word.loopStart(),
                            word.gaps().get(i)));
        }
        return text.toString();
    }
}
