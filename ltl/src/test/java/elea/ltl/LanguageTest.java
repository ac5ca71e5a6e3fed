package elea.ltl;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.ltl.automaton.Automaton;
import elea.ltl.formula.Connective;
import elea.ltl.formula.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.GabowStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.DepthFirstIterator;
import org.junit.jupiter.api.Test;

/** Compares automata with the definitions, on seeded random formulas and words. */
class LanguageTest {
    /** A longer run: {@code -Delea.formulas=100000}. */
    private static final int FORMULAS = Integer.getInteger("elea.formulas", 600);

    private static final int WORDS = 12;

    @Test
    void automataAcceptTheWordsThatBreakTheFormula() {
        compare(new Random(1), false);
    }

    @Test
    void automataWithClocksAcceptTheTimedWordsThatBreakTheFormula() {
        compare(new Random(2), true);
    }

    private static void compare(Random random, boolean timed) {
        for (int i = 0; i < FORMULAS; i++) {
            Formula formula = Samples.random(random, 2 + random.nextInt(timed ? 9 : 13), timed);
            Formula assumption = i % 4 == 0 ? Samples.random(random, 4, timed) : Formula.constant(true);
            Specification specification =
                    Specification.read(text(formula), List.of(text(assumption)), Samples.vocabulary());
            Formula bad = Formula.of(Connective.AND, assumption, Formula.of(Connective.NOT, formula));
            check(Samples.violations(specification), bad, random);
            if (i % 16 == 0) {
                check(specification.assumed(Translator.builtIn()), assumption, random);
            }
        }
    }

    @Test
    void printedAutomataReadBackWithTheSameLanguage() {
        Random random = new Random(3);
        for (int i = 0; i < FORMULAS / 2; i++) {
            Formula formula = Samples.random(random, 2 + random.nextInt(10), false);
            Formula assumption = i % 3 == 0 ? Samples.random(random, 4, true) : Formula.constant(true);
            Source hoa = new Source(
                    "bad.hoa",
                    Translations.print(text(formula), Format.HOA, i % 2 == 0).text());
            Specification specification = Specification.automaton(
                    hoa, i % 3 == 0 ? List.of(text(assumption)) : List.of(), Samples.vocabulary());
            check(Samples.violations(specification), Formula.of(Connective.AND, assumption, formula), random);
        }
    }

    @Test
    void manyRecurrencesKeepTheirMeaning() {
        Random random = new Random(4);
        for (int i = 0; i < FORMULAS / 10; i++) {
            List<Formula> parts = new ArrayList<>(List.of(Samples.random(random, 3, false)));
            for (int k = 0; k < 6; k++) {
                Formula goal =
                        Formula.of(Connective.OR, Samples.random(random, 1, false), Samples.random(random, 2, false));
                parts.add(Formula.of(Connective.GLOBALLY, Formula.of(Connective.FINALLY, goal)));
            }
            Formula formula = new Formula.Apply(Connective.AND, parts, null);
            Source hoa = new Source(
                    "bad.hoa",
                    Translations.print(text(formula), Format.HOA, i % 2 == 0).text());
            check(Samples.violations(Specification.automaton(hoa, List.of(), Samples.vocabulary())), formula, random);
        }
    }

    private static Span text(Formula formula) {
        return Samples.text(formula.print(Samples.NAMES::get));
    }

    private static void check(BoundAutomaton automaton, Formula language, Random random) {
        String text = text(language).text();
        checkShape(automaton.automaton(), text);
        for (int i = 0; i < WORDS; i++) {
            Lasso word = Lasso.random(random, Samples.NAMES.size());
            assertThat(word.isAcceptedBy(automaton)).as("%s on %s", text, word).isEqualTo(word.satisfies(language));
        }
    }

    /** What searches rely on: useful states, marks only in accepting components, and no clock read before its reset. */
    private static void checkShape(Automaton automaton, String text) {
        Graph<Integer, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        IntStream.range(0, automaton.states()).forEach(graph::addVertex);
        graph.vertexSet()
                .forEach(state -> automaton.edges().get(state).forEach(edge -> graph.addEdge(state, edge.target())));
        Set<Integer> accepting = new HashSet<>();
        for (Set<Integer> component : new GabowStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            long marks = 0;
            boolean cyclic = false;
            for (int state : component) {
                for (Automaton.Transition edge : automaton.edges().get(state)) {
                    assertThat(edge.marks() == 0 || component.contains(edge.target()))
                            .as(text)
                            .isTrue();
                    marks |= edge.marks();
                    cyclic |= component.contains(edge.target());
                }
            }
            assertThat(marks).as(text).isIn(0L, automaton.allMarks());
            if (cyclic && marks == automaton.allMarks()) {
                accepting.addAll(component);
            }
        }
        for (int state : graph.vertexSet()) {
            Set<Integer> reached = new HashSet<>();
            new DepthFirstIterator<>(graph, state).forEachRemaining(reached::add);
            assertThat(Collections.disjoint(reached, accepting)).as(text).isFalse();
        }
        for (int clock = 0; clock < automaton.clocks(); clock++) {
            Set<Integer> neverReset = new HashSet<>(automaton.initial());
            for (Deque<Integer> open = new ArrayDeque<>(neverReset); !open.isEmpty(); ) {
                for (Automaton.Transition edge : automaton.edges().get(open.pop())) {
                    assertThat(edge.guard().stream().map(Automaton.ClockTest::clock))
                            .as(text)
                            .doesNotContain(clock);
                    if (!edge.resets().contains(clock) && neverReset.add(edge.target())) {
                        open.add(edge.target());
                    }
                }
            }
        }
    }
}
