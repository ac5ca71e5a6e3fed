package elea.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.emptiness.Thresholds;
import elea.engine.input.Model;
import elea.engine.input.Options;
import elea.engine.result.Outline;
import elea.frontend.source.InputException;
import elea.product.PropertyAutomaton;
import elea.product.analysis.ClockUse;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlannerTest {
    /** {@code n} is dead in {@code a}. */
    private static final String MODEL = """
            system:s
            event:e
            int:1:0:1:0:n
            clock:1:x
            clock:1:y
            process:P
            location:P:a{initial:}
            location:P:b{}
            edge:P:a:b:e{do: n=1; x=0}
            edge:P:b:a:e{provided: n==1 && %s}
            """;

    private static final ClockUse PLAIN = use("y<3");
    private static final ClockUse DIAGONAL = use("y-x<3");

    private static ClockUse use(String guard) {
        return new ClockUse(
                Model.parse("s.tck", MODEL.formatted(guard)).parsed().network(), List.of());
    }

    private static Outline plan(Question question, Options options) {
        PropertyAutomaton all = new PropertyAutomaton(PropertyAutomaton.universal(), 2);
        return new Planner(question, options)
                .plan(all, List.of(), Thresholds.configured(), Budget.unlimited())
                .outline();
    }

    private static List<String> parts(Outline plan) {
        return plan.parts().stream()
                .map(part -> part.role() + " " + part.name())
                .toList();
    }

    private static List<String> declined(Outline plan) {
        return plan.declined().stream()
                .map(part -> part.role() + " " + part.name())
                .toList();
    }

    @Test
    void everyPartOfEveryPlanPreservesWhatIsNeeded() {
        int plans = 0;
        int refusals = 0;
        for (Options options : allOptions()) {
            for (ClockUse use : List.of(PLAIN, DIAGONAL)) {
                for (Question question : List.of(
                        Question.states(use),
                        Question.states(use).needing(Guarantee.DEADLOCKS).forCertificate(),
                        Question.runs(use, options, true),
                        Question.maximalPaths(use, false))) {
                    try {
                        Outline plan = plan(question, options);
                        plan.parts()
                                .forEach(part -> assertThat(part.preserves()).containsAll(plan.needs()));
                        plans++;
                    } catch (InputException refused) {
                        refusals++;
                    }
                }
            }
        }
        assertThat(plans).isGreaterThan(500);
        assertThat(refusals).isGreaterThan(500);
    }

    private static List<Options> allOptions() {
        List<Options> all = new ArrayList<>();
        for (Options.Algorithm algorithm : Options.Algorithm.values()) {
            for (Options.Bounds bounds : Options.Bounds.values()) {
                for (Options.Subsumption subsumption : Options.Subsumption.values()) {
                    for (Options.NonZeno nonZeno : Options.NonZeno.values()) {
                        all.add(Options.defaults()
                                .withAlgorithm(algorithm)
                                .withBounds(bounds)
                                .withSubsumption(subsumption)
                                .withNonZeno(nonZeno));
                    }
                }
            }
        }
        return all;
    }

    @Test
    void theBestPartGivesWayWhereItDoesNotSuffice() {
        assertThat(parts(plan(Question.states(PLAIN), Options.defaults())))
                .contains("extrapolation lu+", "reduction dead");
        Outline exact = plan(Question.states(DIAGONAL).needing(Guarantee.EXACT_PATHS), Options.defaults());
        assertThat(parts(exact)).contains("extrapolation none").doesNotContain("reduction dead");
        assertThat(declined(exact)).containsExactly("extrapolation lu+", "reduction dead");
    }

    @Test
    void aSearchForTheOtherKindOfQuestionIsDeclined() {
        Outline plan = plan(Question.states(PLAIN), Options.defaults().withAlgorithm(Options.Algorithm.NDFS));
        assertThat(parts(plan)).contains("search reach");
        assertThat(declined(plan)).contains("search ndfs");
    }

    @Test
    void aPartThatDeclaresNothingIsRefused() {
        Choices choices = new Choices(Question.states(PLAIN));
        assertThatThrownBy(() -> choices.take("order", Part.of(Options.Order.BFS), Choices.ASKED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("`bfs` does not preserve reachability");
    }
}
