package elea.certify;

import elea.certify.evidence.Case;
import elea.certify.evidence.Certificate;
import elea.certify.evidence.Claim;
import elea.certify.evidence.Witness;
import elea.frontend.ParsedModel;
import elea.frontend.network.Condition;
import elea.frontend.network.Query;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.ltl.BoundAutomaton;
import elea.ltl.Specification;
import elea.ltl.Translator;
import elea.ltl.automaton.Automaton;
import elea.ltl.automaton.Label;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Decides whether evidence proves its verdict about a model. */
public final class Certifier {
    private final ParsedModel model;
    private final int threads;
    private final Runnable watch;
    private final LongAdder steps = new LongAdder();

    /**
     * A state that a trace enters.
     *
     * @param cells the location of each process, and then the integers of the state in the model's order
     * @param clocks numerators, by clock
     * @param assigned the clocks that the step into it has set
     * @param stopped the clocks that stand still in it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    public record Position(int[] cells, long[] clocks, List<Integer> assigned, List<Integer> stopped) {}

    /** @param watch is called often, by the caller's thread only, and ends a check by throwing */
    public Certifier(ParsedModel model, int threads, Runnable watch) {
        this.model = model;
        this.threads = threads;
        this.watch = watch;
    }

    /**
     * Returns true if the verdict is proved, and false if it is undecided or there is no evidence of a kind that could
     * prove it.
     *
     * @throws Rejection if the evidence is wrong
     * @throws InputException if the claim is no property of this model
     */
    public boolean certifies(Case evidence) {
        boolean holds = evidence.outcome() == Case.Outcome.HOLDS;
        if ((!holds && evidence.outcome() != Case.Outcome.VIOLATED)
                || (evidence.trace() == null && evidence.certificates().isEmpty())) {
            return false;
        }
        WorkerPool workers = new WorkerPool(threads, watch, steps);
        steps.add(evidence.trace() == null ? 0 : evidence.trace().steps().size());
        return evidence.claim().kind() == Claim.Kind.QUERY
                ? query(evidence, holds, workers)
                : formula(evidence, holds, workers);
    }

    public long stepsChecked() {
        return steps.sum();
    }

    private boolean query(Case evidence, boolean holds, WorkerPool workers) {
        List<Query> queries = DeepStack.call(
                () -> model.query(new Source("the evidence", evidence.claim().text()).all()), worker -> watch.run());
        Query query = queries.size() == 1 ? queries.get(0) : null;
        Condition goal = query instanceof Query.Possibly possibly
                ? possibly.goal()
                : query instanceof Query.Invariantly always ? always.invariant().negate() : null;
        if (goal == null) {
            return false;
        }
        if (holds == query instanceof Query.Possibly) {
            Witness trace = trace(evidence);
            replaying(() -> new TraceCheck(networkAlone(workers), trace, workers::poll).reaches(goal));
        } else {
            CertificateCheck.check(certificates(evidence, 1).get(0), () -> networkAlone(workers), goal, false, workers);
        }
        return true;
    }

    private boolean formula(Case evidence, boolean holds, WorkerPool workers) {
        Claim claim = evidence.claim();
        Specification specification = DeepStack.call(() -> specification(claim), worker -> watch.run());
        if (specification.parameter().isPresent()) {
            return false;
        }
        boolean divergent = claim.zeno() == Claim.Zeno.EXCLUDE;
        Rejection.unless(
                divergent || specification.firstTimeBound().isEmpty(),
                "the property",
                "time bounds need diverging time");
        List<Specification.Instance> instances = specification.instances();
        if (holds) {
            List<Certificate> certificates = certificates(evidence, instances.size());
            for (int i = 0; i < instances.size(); i++) {
                Supplier<Semantics> semantics =
                        withAutomaton(instances.get(i), certificates.get(i).automaton(), claim, workers);
                CertificateCheck.check(certificates.get(i), semantics, null, divergent, workers);
            }
        } else {
            Witness trace = trace(evidence);
            Rejection.unless(
                    trace.instance() >= 0 && trace.instance() < instances.size(),
                    "the trace",
                    "the formula has no such instance");
            Supplier<Semantics> semantics =
                    withAutomaton(instances.get(trace.instance()), trace.automaton(), claim, workers);
            replaying(() -> new TraceCheck(semantics.get(), trace, workers::poll).isAccepted(divergent));
        }
        return true;
    }

    private Specification specification(Claim claim) {
        Source text = new Source("the evidence", claim.text());
        List<Span> assumptions = claim.assumptions().stream()
                .map(assumption -> new Source("the evidence", assumption).all())
                .toList();
        return switch (claim.kind()) {
            case ACCEPTING -> Specification.accepting(text.all(), assumptions, model.vocabulary());
            case AUTOMATON -> Specification.automaton(text, assumptions, model.vocabulary());
            case LTL -> Specification.read(text.all(), assumptions, model.vocabulary());
            case QUERY -> throw new IllegalArgumentException("a query is no property of runs");
        };
    }

    private static Witness trace(Case evidence) {
        if (evidence.trace() == null || !evidence.certificates().isEmpty()) {
            throw new Rejection("form", "the verdict", "it needs a trace, and no certificate");
        }
        return evidence.trace();
    }

    private static List<Certificate> certificates(Case evidence, int count) {
        Rejection.unless(
                evidence.trace() == null && evidence.certificates().size() == count,
                "the verdict",
                "it needs " + (count == 1 ? "one certificate" : count + " certificates") + ", and no trace");
        return evidence.certificates();
    }

    private Supplier<Semantics> withAutomaton(
            Specification.Instance instance, long expected, Claim claim, WorkerPool workers) {
        BoundAutomaton violations =
                DeepStack.call(() -> instance.violations(Translator.builtIn()), worker -> watch.run());
        if (fingerprint(violations.automaton()) != expected) {
            throw new Rejection(
                    "automaton",
                    "the property",
                    "the evidence is for another formula, or from a version of Elea that translates this one differently");
        }
        return () -> new Semantics(model.network(), violations, claim.idle(), workers::poll);
    }

    /** The network alone, under an automaton that reads everything. */
    private Semantics networkAlone(WorkerPool workers) {
        Label always = new Label() {
            @Override
            public boolean test(IntPredicate letter) {
                return true;
            }

            @Override
            public boolean isTrue() {
                return true;
            }
        };
        Automaton.Transition loop = new Automaton.Transition(always, List.of(), List.of(), 0, 0);
        Automaton automaton = new Automaton(List.of(), 0, 0, List.of(0), List.of(List.of(loop)));
        return new Semantics(
                model.network(), new BoundAutomaton(automaton, List.of()), Claim.Idle.NEVER, workers::poll);
    }

    /** Tells automata apart, for the sake of a clear message. No proof rests on it. */
    public static long fingerprint(Automaton automaton) {
        StringBuilder shape = new StringBuilder(automaton.propositions() + " " + automaton.initial());
        for (List<Automaton.Transition> edges : automaton.edges()) {
            shape.append(';');
            edges.forEach(edge -> shape.append(' ')
                    .append(edge.target())
                    .append(edge.resets())
                    .append(edge.marks()));
        }
        return Integer.toUnsignedLong(shape.toString().hashCode());
    }

    /**
     * The states of a trace in the network alone, from the first on and without those of idling.
     *
     * @throws Rejection if the network cannot take its steps
     */
    public List<Position> positions(Witness trace) {
        WorkerPool workers = new WorkerPool(1, watch, steps);
        List<Position> positions = new ArrayList<>();
        replaying(() -> {
            Replay replay = new Replay(networkAlone(workers), trace, 0);
            positions.add(replay.position(List.of()));
            for (Witness.Step step : trace.steps().stream()
                    .takeWhile(next -> !next.moves().isEmpty())
                    .toList()) {
                Step taken = replay.take(new Witness.Step(step.delay(), step.moves(), 0, List.of(), List.of()))
                        .get(0);
                List<Integer> assigned = taken.update().assignments().stream()
                        .map(Update.Assignment::clock)
                        .toList();
                positions.add(replay.position(assigned));
            }
            replay.delay(trace.lastDelay());
        });
        return positions;
    }

    private static void replaying(Runnable replay) {
        try {
            replay.run();
        } catch (Fault fault) {
            throw new Rejection("error", "the trace", "it meets " + fault.getMessage());
        } catch (ArithmeticException overflow) {
            throw new Rejection("form", "the trace", "its times are too large for exact arithmetic in 64 bits");
        }
    }
}
