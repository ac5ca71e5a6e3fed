package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Flaw;
import elea.api.Linter;
import elea.api.Model;
import elea.api.Options;
import elea.api.Trace;
import elea.api.Warning;
import elea.frontend.Models;
import elea.frontend.ParsedModel;
import elea.frontend.network.Edge;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.source.Source;
import elea.tests.generate.Dice;
import elea.tests.generate.Family;
import elea.tests.generate.Networks;
import elea.tests.generate.Sketch;
import elea.tests.logic.Formula;
import elea.tests.oracle.LintOracle;
import elea.tests.oracle.RegionGraph;
import elea.tests.oracle.Regions;
import elea.tests.replay.Counterexamples;
import elea.tests.replay.Replay;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.Move;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares the findings of the linter with those of the region graph. {@code -Delea.seeds=N} draws more networks. */
class LintDifferentialTest {
    private static final int SEEDS = Integer.getInteger("elea.seeds", 50);
    private static final int MAX_REGIONS = 5_000;

    private final Map<String, Integer> tally = new TreeMap<>();

    @ParameterizedTest
    @EnumSource
    void agreesWithTheRegionGraph(Family family) throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            Networks.Size size = seed % 2 == 0 ? Networks.Size.small(family, dice) : Networks.Size.dense(family, dice);
            Sketch sketch = Networks.draw(family, size, dice).sketch();
            try {
                (seed % 4 < 2 ? Sizing.USUAL : Sizing.SMALL).during(Executors.callable(() -> compare(sketch)));
            } catch (TooLarge | ModelError beyondTheOracle) {
                count("skipped");
            } catch (AssertionError | RuntimeException disagreement) {
                throw new AssertionError(family + ", seed " + seed + ":\n" + sketch.text(), disagreement);
            }
        }
        System.out.println("Lint, " + family + ": " + tally);
        for (String kind : List.of("zeno", "timelock", "deadlock")) {
            assertThat(tally.getOrDefault(kind, 0)).as(kind).isGreaterThan(SEEDS / 100);
            assertThat(tally.getOrDefault("no " + kind, 0)).as("no " + kind).isGreaterThan(SEEDS / 100);
        }
    }

    private void count(String outcome) {
        tally.merge(outcome, 1, Integer::sum);
    }

    private void compare(Sketch sketch) {
        ParsedModel parsed = Models.parse(new Source(sketch.fileName(), sketch.text()), Map.of());
        Regions regions = new Regions(parsed, sketch.scale().grain(), MAX_REGIONS);
        boolean starts = regions.explore() > 0;
        LintOracle oracle = new LintOracle(regions);
        Map<String, Boolean> expected =
                Map.of("zeno", oracle.hasZenoRun(), "timelock", oracle.hasTimelock(), "deadlock", oracle.hasDeadlock());

        List<Flaw> flaws = new ArrayList<>();
        List<Warning> unchecked = new Linter(Model.parse(sketch.fileName(), sketch.text()), Options.defaults())
                .run(new Patience(Patience.ORDINARY * 4), flaws::add);
        if (!unchecked.isEmpty()) {
            assertThat(sketch.family()).as("%s", unchecked).isIn(Family.SUBTRACTING, Family.DIAGONAL, Family.STOPWATCH);
            flaws.forEach(flaw -> flaw.trace().ifPresent(trace -> replay(flaw.code(), trace, regions)));
            count("undecided");
            return;
        }
        expected.forEach((code, exists) -> {
            // Off the grid of a network with stopwatches, the replay is the only judge.
            assertThat(withCode(flaws, code))
                    .as(code)
                    .hasSizeBetween(exists ? 1 : 0, exists || !regions.areComplete() ? 1 : 0);
            count(exists ? code : "no " + code);
        });
        flaws.forEach(flaw -> flaw.trace().ifPresent(trace -> replay(flaw.code(), trace, regions)));
        assertThat(withCode(flaws, "no-initial-state")).hasSize(starts ? 0 : 1);
        if (starts) {
            compareParts(parsed.network(), oracle, flaws, regions.areComplete());
        }
    }

    private static List<Flaw> withCode(List<Flaw> flaws, String code) {
        return flaws.stream().filter(flaw -> flaw.code().equals(code)).toList();
    }

    private static void replay(String code, Trace trace, Regions regions) {
        Replay replay = new Replay(regions.interpreter(), trace);
        if (code.equals("zeno")) {
            assertThat(trace.ending()).isEqualTo(Trace.Ending.ZENO_LOOP);
            Counterexamples.check(
                    regions, trace, Formula.FALSE, Options.defaults().withZeno(Options.Zeno.ALLOW));
            return;
        }
        Predicate<RegionGraph.Node> end = code.equals("timelock") ? LintOracle::isTimelock : LintOracle::isDeadlock;
        boolean shown = regions.ask(graph -> end.test(graph.nodeOf(replay.end())));
        assertThat(shown).as("the trace ends in a %s", code).isTrue();
    }

    /** Each process of a sketch has a template of its own, so a place in the file names one location or edge. */
    private static void compareParts(Network network, LintOracle oracle, List<Flaw> flaws, boolean complete) {
        Set<String> unreached = new HashSet<>();
        Set<String> fromReached = new HashSet<>();
        Set<String> taken = new HashSet<>();
        Set<Move> moves = oracle.takenEdges();
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            for (int l = 0; l < process.locations().size(); l++) {
                if (!oracle.reaches(p, l)) {
                    unreached.add(process.locations().get(l).span().toString());
                }
            }
            for (int e = 0; e < process.edges().size(); e++) {
                Edge edge = process.edges().get(e);
                if (moves.contains(new Move(p, e))) {
                    taken.add(edge.span().toString());
                } else if (oracle.reaches(p, edge.source())) {
                    fromReached.add(edge.span().toString());
                }
            }
        }
        fromReached.removeAll(taken);
        assertThat(places(flaws, flaw -> flaw.code().equals("unreachable-location")))
                .isSubsetOf(unreached)
                .containsAll(complete ? unreached : Set.of());
        Set<String> untaken = places(flaws, flaw -> flaw.message().endsWith("is never taken"));
        assertThat(untaken).containsAll(complete ? fromReached : Set.of()).noneMatch(taken::contains);
    }

    private static Set<String> places(List<Flaw> flaws, Predicate<Flaw> wanted) {
        return flaws.stream()
                .filter(wanted)
                .map(flaw -> flaw.file() + ":" + flaw.line() + ":" + flaw.column())
                .collect(Collectors.toSet());
    }
}
