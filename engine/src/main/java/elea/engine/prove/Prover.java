package elea.engine.prove;

import elea.certify.Certifier;
import elea.certify.evidence.Certificate;
import elea.certify.evidence.Witness;
import elea.engine.formula.FormulaCheck;
import elea.engine.input.Options;
import elea.engine.plan.Engine;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Trace;
import elea.frontend.network.Network;
import elea.frontend.network.Query;
import elea.ltl.BoundAutomaton;
import elea.ltl.Specification;
import elea.ltl.Translator;
import elea.product.analysis.ClockUse;
import elea.product.timing.TimedRun;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Produces the evidence for the verdict on one property. */
public interface Prover {
    /** Whether the checker knows this kind of property. The traces of the others are saved only to be shown. */
    boolean isCertifiable();

    Witness witness(Trace shown, ResourceMonitor monitor);

    /** For a verdict without a trace. Requires a property that is certifiable. */
    List<Certificate> certificates(CertificateSearch search);

    record OfQuery(Query query, Network network) implements Prover {
        @Override
        public boolean isCertifiable() {
            return query instanceof Query.Possibly || query instanceof Query.Invariantly;
        }

        @Override
        public Witness witness(Trace shown, ResourceMonitor monitor) {
            return Witnesses.of(shown, network, monitor);
        }

        @Override
        public List<Certificate> certificates(CertificateSearch search) {
            return List.of(search.unreachable(
                    query instanceof Query.Possibly possibly
                            ? possibly.goal()
                            : ((Query.Invariantly) query).invariant().negate()));
        }
    }

    /**
     * A trace leaves out what the automaton does, so this must be shown the counterexample. If an outside translator has
     * led to that, it finds one of its own, for the automaton that the checker knows.
     */
    final class OfFormula implements Prover, FormulaCheck.Proof {
        private final Specification specification;
        private final Network network;
        private final Options options;
        private int instance = -1;
        private long automaton;
        private @Nullable Function<Trace, Witness> witness;

        public OfFormula(Specification specification, Network network, Options options) {
            this.specification = specification;
            this.network = network;
            this.options = options;
        }

        @Override
        public boolean isCertifiable() {
            return specification.parameter().isEmpty();
        }

        @Override
        public void begin(BoundAutomaton violations) {
            instance++;
            automaton = Certifier.fingerprint(violations.automaton());
        }

        @Override
        public void examine(Engine engine, TimedRun counterexample) {
            witness = Witnesses.of(engine.product, counterexample, instance, automaton);
        }

        @Override
        public Witness witness(Trace shown, ResourceMonitor monitor) {
            if (!isCertifiable()) {
                return Witnesses.of(shown, network, monitor);
            }
            Trace trace = witness != null
                    ? shown
                    : new FormulaCheck(new ClockUse(network, List.of()), options, Translator.builtIn(), false)
                            .decide(specification, monitor, Long.MAX_VALUE, this)
                            .trace();
            if (witness == null || trace == null) {
                throw new IllegalStateException(
                        "its own translation has no counterexample, and the translator's has one");
            }
            return witness.apply(trace);
        }

        @Override
        public List<Certificate> certificates(CertificateSearch search) {
            return specification.instances().stream()
                    .map(part -> search.empty(search.translate(part)))
                    .toList();
        }
    }
}
