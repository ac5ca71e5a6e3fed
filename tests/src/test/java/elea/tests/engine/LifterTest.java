package elea.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import elea.emptiness.SearchContext;
import elea.emptiness.Thresholds;
import elea.emptiness.search.SccSearch;
import elea.engine.input.Model;
import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.engine.trace.Traces;
import elea.frontend.network.Network;
import elea.product.Idling;
import elea.product.Product;
import elea.product.PropertyAutomaton;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.code.Machine;
import elea.product.graph.Abstraction;
import elea.product.graph.Lifter;
import elea.product.graph.Run;
import elea.product.graph.ZoneGraph;
import elea.product.network.CompiledNetwork;
import elea.product.reduction.ReducedSteps;
import elea.product.step.Action;
import elea.product.step.NextState;
import elea.product.step.Renaming;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.storage.Budget;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Extrapolation;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A reduction that renames, put into the product from outside, and the real runs that its lassos are lifted to. */
class LifterTest {
    /** Two processes that must take turns, each waiting for its own clock. */
    private static final Network TURNS = Model.parse("turns.tck", """
                    system:turns
                    event:pass
                    clock:1:x
                    clock:1:y
                    process:P
                    location:P:busy{initial: : invariant: x<=3}
                    location:P:idle{}
                    edge:P:busy:idle:pass{provided: x>=2}
                    edge:P:idle:busy:pass{do: x=0}
                    process:Q
                    location:Q:busy{invariant: y<=3}
                    location:Q:idle{initial:}
                    edge:Q:busy:idle:pass{provided: y>=2}
                    edge:Q:idle:busy:pass{do: y=0}
                    sync:P@pass:Q@pass
                    """).parsed().network();

    private static final Renaming SWAP = new Renaming(List.of(2, 3, 0, 1), List.of(0, 2, 1));

    /** Sorts the two processes by their locations. */
    private static NextState sorted(NextState steps) {
        Machine machine = steps.machine();
        int p = machine.layout().locationCell(0);
        int q = machine.layout().locationCell(1);
        return new ReducedSteps(steps) {
            @Override
            public Renaming fire(Action step) {
                super.fire(step);
                int first = machine.get(p);
                if (first <= machine.get(q)) {
                    return Renaming.IDENTITY;
                }
                machine.set(p, machine.get(q));
                machine.set(q, first);
                return SWAP;
            }
        };
    }

    @Test
    void aLoopOfTheQuotientIsRepeatedUntilItIsOneOfTheModel() {
        Budget budget = Budget.unlimited();
        PropertyAutomaton all = new PropertyAutomaton(PropertyAutomaton.universal(), 2);
        Product product = Product.of(
                new CompiledNetwork(TURNS, all.cellValues(), Thresholds.SMALL.indexFrom(), budget),
                List.of(LifterTest::sorted),
                new ClockBounds(new ClockUse(TURNS, List.of()), Set.of(), budget),
                all,
                List.of(),
                Idling.NEVER,
                Thresholds.SMALL.wideFrom(),
                budget);
        Abstraction abstraction = new Abstraction(ActiveClocksBuilder.Shape.LU, Extrapolation.LU_PLUS, true, true);
        ZoneGraph graph = new ZoneGraph(product, abstraction, 3, budget);
        Run quotient = new SccSearch(graph, false, false, new SearchContext(budget, Thresholds.SMALL))
                .run()
                .decide()
                .orElseThrow();
        assertThat(quotient.loopLength()).isEqualTo(1);

        Run real = Lifter.lift(product, quotient, budget);
        assertThat(real.loopLength()).isEqualTo(2);
        TimedRun timed = Objects.requireNonNull(new Concretiser(product, budget).lasso(real, false));
        List<Trace.Step> steps = Traces.lasso(product, timed, List.of()).steps();
        for (int i = 0; i < steps.size(); i++) {
            Trace.Step step = steps.get(i);
            assertThat(step.state().locations()).containsEntry("P", i % 2 == 0 ? "idle" : "busy");
            assertThat(step.state().locations()).containsEntry("Q", i % 2 == 0 ? "busy" : "idle");
            assertThat(step.state().clocks()).containsEntry(i % 2 == 0 ? "y" : "x", Rational.ZERO);
            assertThat(step.delay()).isEqualTo(Rational.of(2));
        }
        assertThat(steps).hasSizeGreaterThan(1);
    }

    @Test
    void undoingARenamingLeavesNone() {
        Renaming rotation = new Renaming(List.of(1, 2, 0, 3), List.of(0, 2, 3, 1));
        Renaming inverse = Renaming.IDENTITY.afterUndoing(rotation);
        assertThat(inverse.edge(rotation.edge(0))).isZero();
        assertThat(rotation.afterUndoing(rotation)).isEqualTo(Renaming.IDENTITY);
        assertThat(inverse.afterUndoing(rotation)).isEqualTo(rotation);
    }
}
