package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Model;
import elea.api.Rational;
import elea.api.Simulation;
import elea.api.Window;
import elea.frontend.Models;
import elea.frontend.ParsedModel;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.Source;
import elea.tests.generate.Dice;
import elea.tests.generate.Family;
import elea.tests.generate.Networks;
import elea.tests.generate.Sketch;
import elea.tests.oracle.Regions;
import elea.tests.replay.Replay;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.Interpreter;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.Move;
import elea.tests.semantics.State;
import elea.tests.semantics.Step;
import elea.tests.semantics.TooLarge;
import elea.tests.semantics.Valuation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Walks random networks, and compares the steps on offer and their windows with the plain semantics. */
class SimulationDifferentialTest {
    private static final int SEEDS = Integer.getInteger("elea.seeds", 30);
    private static final int STEPS = 8;

    private int compared;

    @ParameterizedTest
    @EnumSource
    void offersJustTheStepsThatTheSemanticsAllows(Family family) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            Networks.Size size = seed % 2 == 0 ? Networks.Size.small(family, dice) : Networks.Size.dense(family, dice);
            Sketch sketch = Networks.draw(family, size, dice).sketch();
            try {
                Random random = new Random(seed);
                (seed % 4 < 2 ? Sizing.USUAL : Sizing.SMALL).during(Executors.callable(() -> walk(sketch, random)));
            } catch (ModelError | TooLarge beyondTheOracle) {
                // Run-time errors have tests of their own.
            } catch (AssertionError | RuntimeException disagreement) {
                throw new AssertionError(family + ", seed " + seed + ":\n" + sketch.text(), disagreement);
            }
        }
        assertThat(compared).isGreaterThan(2 * SEEDS);
    }

    private void walk(Sketch sketch, Random random) {
        ParsedModel parsed = Models.parse(new Source(sketch.fileName(), sketch.text()), Map.of());
        Regions regions = new Regions(parsed, sketch.scale().grain(), 5_000);
        regions.explore();
        Interpreter interpreter = regions.interpreter();
        List<Simulation> starts = Simulation.start(Model.parse(sketch.fileName(), sketch.text()));
        assertThat(starts).hasSameSizeAs(interpreter.initialStates(Valuation.zero(interpreter.clocks())));
        Optional<Simulation> next =
                starts.stream().skip(random.nextInt(starts.size() + 1) / 2).findFirst();
        for (int step = 0; step < STEPS && next.isPresent(); step++) {
            Simulation state = next.get();
            List<Simulation.Choice> choices = state.choices();
            compare(state, choices, regions);
            next = choices.isEmpty()
                    ? Optional.empty()
                    : Optional.of(choices.get(random.nextInt(choices.size())))
                            .map(choice -> choice.take(choice.window().draw(random)));
        }
    }

    private void compare(Simulation state, List<Simulation.Choice> choices, Regions regions) {
        Interpreter interpreter = regions.interpreter();
        State<Valuation> now = new Replay(interpreter, state.trace()).end();
        boolean stuck = regions.ask(graph -> graph.nodeOf(now).isDeadlocked());
        assertThat(choices.isEmpty()).isEqualTo(stuck);
        List<Window> windows = Stream.concat(
                        Stream.of(state.delays()), choices.stream().map(Simulation.Choice::window))
                .toList();
        List<String> processes = interpreter.network().processes().stream()
                .map(TimedProcess::name)
                .toList();
        for (Rational delay : aroundTheEnds(windows)) {
            State<Valuation> later = interpreter.after(now, Fraction.of(delay));
            boolean allowed =
                    delay.numerator() == 0 || (!interpreter.stopsTime(now) && interpreter.invariantsHold(later));
            assertThat(state.delays().contains(delay))
                    .as("a delay of %s", delay)
                    .isEqualTo(allowed);
            Set<List<Move>> offered = choices.stream()
                    .filter(choice -> choice.window().contains(delay))
                    .map(choice -> choice.moves().stream()
                            .map(move -> new Move(processes.indexOf(move.process()), move.edge()))
                            .toList())
                    .collect(Collectors.toSet());
            assertThat(offered)
                    .as("the steps after %s", delay)
                    .isEqualTo(
                            !allowed
                                    ? Set.of()
                                    : interpreter.steps(later).stream()
                                            .map(Step::moves)
                                            .collect(Collectors.toSet()));
        }
        compared++;
    }

    private static List<Rational> aroundTheEnds(List<Window> windows) {
        return windows.stream()
                .flatMap(window -> Stream.concat(Stream.of(window.earliest()), window.latest().stream()))
                .flatMap(end -> LongStream.of(-1, 0, 1, 3)
                        .mapToObj(off -> new Rational(2 * end.numerator() + off, 2 * end.denominator())))
                .filter(delay -> delay.numerator() >= 0)
                .distinct()
                .toList();
    }
}
