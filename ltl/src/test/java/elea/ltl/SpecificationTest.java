package elea.ltl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.network.Expr;
import elea.frontend.network.Relation;
import elea.frontend.source.Span;
import elea.ltl.automaton.Automaton;
import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecificationTest {
    private final FakeVocabulary model = new FakeVocabulary("a", "b", "c", "P", "len", "q");

    private Specification read(String formula, String... assumptions) {
        return Specification.read(
                Samples.text(formula), Stream.of(assumptions).map(Samples::text).toList(), model);
    }

    private Automaton violations(String formula, String... assumptions) {
        return Samples.violations(read(formula, assumptions)).automaton();
    }

    @Test
    void leadingForallsGiveInstances() {
        Specification specification = read("forall (i : int[1,2]) forall (j : int[0,1]) G(P(i).a -> F P(j).b)");
        assertThat(specification.instances())
                .extracting(Specification.Instance::binding)
                .containsExactly("i = 1, j = 0", "i = 1, j = 1", "i = 2, j = 0", "i = 2, j = 1");
        assertThat(specification
                        .instances()
                        .get(2)
                        .violations(Translator.builtIn())
                        .atoms())
                .containsExactlyInAnyOrder(
                        new Expr.At(model.number("P(2).a"), Set.of(0)), new Expr.At(model.number("P(0).b"), Set.of(0)));
    }

    @Test
    void innerQuantifiersAreExpanded() {
        assertThat(read("G exists (i : int[1,3]) P(i).a").instances()).hasSize(1);
        assertThat(violations("(forall (i : int[1,2]) F P(i).a) <-> F P(1).a & F P(2).a")
                        .states())
                .isZero();
        assertThat(violations("(exists (i : int[1,2]) G P(i).a) <-> G P(1).a | G P(2).a")
                        .states())
                .isZero();
        assertThatThrownBy(() -> read("G forall (i : int[1,999]) forall (j : int[1,999]) a"))
                .hasMessageContaining("size limit");
    }

    @Test
    void acceptingLabelsMustAllRecur() {
        BoundAutomaton bad = Samples.violations(Specification.accepting(Samples.text("a, b"), List.of(), model));
        assertThat(new Lasso(List.of(1, 2), List.of(1, 1), 0).isAcceptedBy(bad)).isTrue();
        assertThat(new Lasso(List.of(3, 2), List.of(1, 1), 1).isAcceptedBy(bad)).isFalse();
        assertThatThrownBy(() -> Specification.accepting(Samples.text("a,,b"), List.of(), model))
                .hasMessageContaining("a label is missing");
    }

    @Test
    void withoutAssumptionsEveryRunIsAssumed() {
        Automaton all = read("G a").assumed(Translator.builtIn()).automaton();
        assertThat(all.states()).isOne();
        assertThat(isBroken(all, 0)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"G !a", "G(a -> X b)", "a W b", "G(a -> F[<=5] b)", "G(a -> G[<2] b)", "G a & GF b"})
    void aBrokenFormulaIsAStateThatAcceptsEverything(String formula) {
        Automaton automaton = violations(formula);
        assertThat(IntStream.range(0, automaton.states()).filter(state -> isBroken(automaton, state)))
                .hasSize(1);
    }

    private static boolean isBroken(Automaton automaton, int state) {
        return automaton.edges().get(state).stream()
                .anyMatch(edge -> edge.target() == state
                        && edge.label().isTrue()
                        && edge.guard().isEmpty()
                        && edge.marks() == automaton.allMarks());
    }

    @ParameterizedTest
    @CsvSource({
        "G(len > 0 && q[len-1] == 1)",
        "F(len > 0 -> q[len-1] == 1)",
        "q[len-1] == 1 U !(len > 0)",
        "G(len > 0 -> q[len-1] == 1 & F b)"
    })
    void aGuardedAtomIsNotReadWhenItsGuardFails(String formula) {
        BoundAutomaton bound = Samples.violations(read(formula));
        Set<Integer> asked = new HashSet<>();
        for (List<Automaton.Transition> edges : bound.automaton().edges()) {
            for (Automaton.Transition edge : edges) {
                edge.label()
                        .test(atom -> FakeVocabulary.holds(bound.atoms().get(atom), number -> {
                            asked.add(number);
                            return false;
                        }));
            }
        }
        assertThat(asked).contains(model.number("len > 0")).doesNotContain(model.number("q[len-1] == 1"));
    }

    @Test
    void mergedAtomsKeepTheirMeaning() {
        FakeVocabulary fallible = new FakeVocabulary("a", "q[0]", "q[1]", "q");
        Random random = new Random(6);
        for (int i = 0; i < 300; i++) {
            Formula formula = Samples.random(random, 8, false);
            Span text = Samples.text(formula.print(List.of("a", "q[0]", "q[1]")::get));
            BoundAutomaton bad = Samples.violations(Specification.read(text, List.of(), fallible));
            for (int k = 0; k < 8; k++) {
                Lasso word = Lasso.random(random, 3);
                assertThat(word.isAcceptedBy(bad)).as(text.text()).isNotEqualTo(word.satisfies(formula));
            }
        }
    }

    @Test
    void aDeadlineHasOneClockThatNamesItsSubformula() {
        Specification specification = read("G(a -> F[<=N] b)");
        assertThat(specification.firstTimeBound().orElseThrow().text()).isEqualTo("[<=N]");
        BoundAutomaton bound = Samples.violations(specification);
        assertThat(bound.timeBounds()).containsExactly(new TimeBound("F[<=N] b", Relation.AT_MOST, 3));
        // Only the state after the missed deadline accepts, so reachability decides it.
        assertThat(bound.automaton().edges().stream().flatMap(List::stream).filter(edge -> edge.marks() != 0))
                .hasSize(1);
        assertThat(read("G a", "GF[<2] b").firstTimeBound()).isPresent();
        assertThat(read("G a", "GF b").firstTimeBound()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "G(a -> F[<=?] b), true, true",
        "a U[>?] b, false, false",
        "G[<?] a, true, false",
        "a R[>=?] b, false, true",
        "F[<=?] a -> b, true, false",
        "!G[<=?] a, true, true"
    })
    void aParameterKnowsItsDirection(String formula, boolean upper, boolean easier) {
        Specification open = read(formula);
        Specification.Parameter parameter = open.parameter().orElseThrow();
        assertThat(parameter).isEqualTo(new Specification.Parameter(parameter.span(), upper, easier));
        TimeBound filled =
                Samples.violations(open.withParameter(7, true)).timeBounds().get(0);
        assertThat(filled.relation()).isEqualTo(upper ? Relation.LESS : Relation.GREATER);
        assertThat(filled.constant()).isEqualTo(7);
    }

    @Test
    void anAssumptionTakesNoParameter() {
        assertThatThrownBy(() -> read("G a", "F[<?] b")).hasMessageContaining("assumption cannot be `?`");
    }

    @Test
    void fairnessPremisesAddNoStates() {
        String premises =
                Samples.repeat("GF P(#).a", 10, " & ") + " & " + Samples.repeat("(FG P(#).b -> GF P(#).c)", 10, " & ");
        Automaton automaton = violations("G(a -> F b)", premises);
        assertThat(automaton.states()).isEqualTo(2);
        assertThat(automaton.sets()).isEqualTo(20);
    }

    @Test
    void aConjunctionOfResponsesHasAStateForEach() {
        Automaton automaton = violations(Samples.repeat("G(P(#).a -> F P(#).b)", 100, " & "));
        assertThat(automaton.states()).isEqualTo(101);
        assertThat(automaton.sets()).isOne();
    }
}
