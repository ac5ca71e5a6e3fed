package elea.engine.prove;

import elea.certify.Certifier;
import elea.certify.evidence.Witness;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.engine.trace.TraceNames;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.product.Product;
import elea.product.analysis.EdgeNumbers;
import elea.product.graph.Run;
import elea.product.step.Action;
import elea.product.timing.TimedRun;
import elea.zones.Update;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns traces into evidence, and back. */
final class Witnesses {
    private Witnesses() {}

    /** A trace of the network alone. */
    static Witness of(Trace trace, Network network, ResourceMonitor monitor) {
        Map<String, Integer> processes = new HashMap<>();
        List<Integer> locations = new ArrayList<>();
        for (TimedProcess process : network.processes()) {
            processes.put(process.name(), processes.size());
            locations.add(process.locations().stream()
                    .map(Location::name)
                    .toList()
                    .indexOf(trace.initial().locations().get(process.name())));
        }
        List<Rational> delays = new ArrayList<>();
        List<List<Witness.Move>> moves = new ArrayList<>();
        for (Trace.Step step : trace.steps()) {
            monitor.watch();
            delays.add(step.delay());
            moves.add(step.moves().stream()
                    .map(move -> new Witness.Move(Objects.requireNonNull(processes.get(move.process())), move.edge()))
                    .toList());
        }
        long denominator = trace.lastDelay().denominator();
        for (Rational delay : delays) {
            denominator = delay.commonDenominator(denominator);
        }
        List<Witness.Step> steps = new ArrayList<>();
        for (int i = 0; i < delays.size(); i++) {
            steps.add(
                    new Witness.Step(delays.get(i).numeratorOver(denominator), moves.get(i), 0, List.of(), List.of()));
        }
        return new Witness(
                Witness.Ending.valueOf(trace.ending().name()),
                0,
                0,
                denominator,
                locations,
                0,
                steps,
                trace.loopStart(),
                trace.lastDelay().numeratorOver(denominator),
                trace.periodic(),
                trace.notes());
    }

    /** A run of a product, as a function of the trace that shows it. The function holds nothing of the product. */
    static Function<Trace, Witness> of(Product product, TimedRun timed, int instance, long automaton) {
        EdgeNumbers edges = new EdgeNumbers(product.model().source());
        int networkClocks = product.model().source().clocks().size();
        Run run = timed.run();
        List<Witness.Step> steps = new ArrayList<>();
        for (int i = 1; i <= run.steps(); i++) {
            Action action = product.actions().get(run.action(i));
            steps.add(new Witness.Step(
                    timed.time(i) - timed.time(i - 1),
                    Arrays.stream(action.edges())
                            .mapToObj(edge -> new Witness.Move(edges.process(edge), edges.indexInProcess(edge)))
                            .toList(),
                    product.automatonState(run.state(i)),
                    Arrays.stream(action.updates())
                            .mapToObj(Update::clock)
                            .filter(clock -> clock > networkClocks && clock <= product.clocks())
                            .toList(),
                    i > run.loopStart()
                            ? CertificateBuilder.constraints(action.guard(), product.clocks())
                            : List.of()));
        }
        List<Integer> locations = IntStream.range(
                        0, product.model().source().processes().size())
                .mapToObj(p -> product.location(run.state(0), p))
                .toList();
        int state = product.automatonState(run.state(0));
        return trace -> new Witness(
                Witness.Ending.valueOf(trace.ending().name()),
                instance,
                automaton,
                timed.denominator(),
                locations,
                state,
                steps,
                run.loopStart(),
                0,
                trace.periodic(),
                trace.notes());
    }

    /** @param positions those that the witness passes in the network */
    static Trace show(Witness witness, List<Certifier.Position> positions, Network network) {
        List<Variable.Cell> clocks = network.clocks();
        TraceNames names = new TraceNames(network);
        int processes = network.processes().size();
        long[] times = new long[positions.size()];
        for (int i = 1; i < times.length; i++) {
            times[i] = times[i - 1] + witness.steps().get(i - 1).delay();
        }
        List<Trace.Step> steps = new AbstractList<>() {
            @Override
            public int size() {
                return positions.size() - 1;
            }

            @Override
            public Trace.Step get(int index) {
                Witness.Step step = witness.steps().get(Objects.checkIndex(index, size()));
                Certifier.Position entered = positions.get(index + 1);
                return new Trace.Step(
                        new Rational(step.delay(), witness.denominator()),
                        new Rational(times[index + 1], witness.denominator()),
                        step.moves().stream()
                                .map(move ->
                                        TraceNames.move(network.processes().get(move.process()), move.edge(), network))
                                .toList(),
                        entered.assigned().stream()
                                .sorted()
                                .map(clock -> clocks.get(clock - 1).name())
                                .toList(),
                        show(entered, witness.denominator(), names, processes));
            }
        };
        return new Trace(
                show(positions.get(0), witness.denominator(), names, processes),
                steps,
                Math.min(witness.loopStart(), steps.size()),
                Trace.Ending.valueOf(witness.ending().name()),
                new Rational(witness.lastDelay(), witness.denominator()),
                witness.periodic(),
                witness.notes());
    }

    private static Trace.State show(Certifier.Position position, long denominator, TraceNames names, int processes) {
        BitSet stopped = new BitSet();
        position.stopped().forEach(stopped::set);
        return names.state(
                process -> position.cells()[process],
                integer -> position.cells()[processes + integer],
                clock -> new Rational(position.clocks()[clock], denominator),
                stopped);
    }
}
