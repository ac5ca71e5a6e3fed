package elea.engine.prove;

import elea.certify.Certifier;
import elea.certify.Rejection;
import elea.certify.evidence.Case;
import elea.certify.evidence.Claim;
import elea.engine.input.Model;
import elea.engine.input.Options;
import elea.engine.input.Property;
import elea.engine.limits.Allowance;
import elea.engine.limits.LimitReached;
import elea.engine.output.OutputFile;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Progress;
import elea.engine.result.Result;
import elea.engine.result.Trace;
import elea.engine.result.Verdict;
import elea.engine.result.Warning;
import elea.storage.Undecided;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Produces, checks and saves the evidence for the results of one check. */
public final class Certification implements AutoCloseable {
    private final Model model;
    private final Options options;
    private final List<Property> assumptions;
    private final boolean certify;
    private final @Nullable EvidenceFile file;
    private boolean hasAnswer;
    private boolean keepsOldFile;

    public Certification(
            Model model,
            Options options,
            List<Property> assumptions,
            boolean certify,
            @Nullable OutputFile file,
            Progress progress) {
        this.model = model;
        this.options = options;
        this.assumptions = assumptions;
        this.certify = certify;
        this.file =
                file == null ? null : new EvidenceFile(file, model.origin(), Allowance.forOutput(options, progress));
    }

    /** Queries know neither assumptions nor the options that choose among runs. */
    static Claim claim(Property property, List<Property> assumptions, Options options) {
        Claim.Kind kind = property.kind() == Property.Kind.FORMULA
                ? Claim.Kind.LTL
                : Claim.Kind.valueOf(property.kind().name());
        Options effective = property.isQuery() ? Options.defaults() : options;
        return new Claim(
                kind,
                property.span().text(),
                property.text(),
                property.name().orElse(null),
                property.isQuery()
                        ? List.of()
                        : assumptions.stream().map(Property::text).toList(),
                Claim.Zeno.valueOf(effective.zeno().name()),
                Claim.Idle.valueOf(effective.idle().name()));
    }

    /**
     * The result, with what became of its evidence. A limit that cuts this work short leaves the verdict as it is.
     *
     * @param prover null if a limit kept the property from being read
     */
    public Result complete(Result result, Property property, @Nullable Prover prover, ResourceMonitor monitor) {
        Case evidence = new Case(
                claim(property, assumptions, options),
                Case.Outcome.valueOf(result.verdict().name()),
                null,
                List.of());
        List<Warning> warnings = new ArrayList<>(result.warnings());
        boolean complete = result.verdict() == Verdict.UNSUPPORTED;
        boolean certified = false;
        try {
            if (prover != null && (result.verdict() == Verdict.HOLDS || result.verdict() == Verdict.VIOLATED)) {
                evidence = supported(evidence, result.trace(), prover, monitor);
                complete = true;
                if (!prover.isCertifiable()) {
                    warnings.add(new Warning(
                            "uncertifiable",
                            "only formulas without `?`, `E<>` and `A[]` have evidence that can be checked"));
                } else if (certify) {
                    certified = new Certifier(model.parsed(), monitor.threads(), monitor::watch).certifies(evidence);
                }
            }
        } catch (Rejection rejection) {
            throw new IllegalStateException(
                    "its own evidence for `" + result.property() + "` is rejected: " + rejection.getMessage(),
                    rejection);
        } catch (Undecided | OutOfMemoryError limit) {
            String cause = limit instanceof Undecided ? limit.getMessage() : "the Java heap is full";
            warnings.add(new Warning(
                    "uncertified",
                    (complete ? "the evidence was not checked: " : "the verdict has no evidence: ") + cause));
        }
        if (file != null) {
            save(file, evidence, complete).ifPresent(warnings::add);
        }
        return new Result(
                result.property(),
                result.name(),
                result.verdict(),
                result.value(),
                result.reason(),
                List.copyOf(warnings),
                result.trace(),
                result.statistics(),
                certify ? Optional.of(certified) : Optional.empty());
    }

    private Case supported(Case bare, Optional<Trace> trace, Prover prover, ResourceMonitor monitor) {
        return new Case(
                bare.claim(),
                bare.outcome(),
                trace.map(shown -> prover.witness(shown, monitor)).orElse(null),
                trace.isEmpty() && prover.isCertifiable()
                        ? prover.certificates(
                                new CertificateSearch(model.parsed().network(), options, monitor))
                        : List.of());
    }

    private Optional<Warning> save(EvidenceFile target, Case evidence, boolean complete) {
        hasAnswer |= complete;
        if (!complete && target.exists()) {
            keepsOldFile = true;
            return Optional.of(
                    new Warning("unsaved", "the evidence is incomplete, so `" + target.name() + "` is left as it was"));
        } else if (!keepsOldFile) {
            try {
                target.add(evidence);
            } catch (LimitReached limit) {
                keepsOldFile = true;
                return Optional.of(
                        new Warning("unsaved", "`" + target.name() + "` is not written: " + limit.getMessage()));
            }
        }
        return Optional.empty();
    }

    /** Follows the last result. */
    public void commit() {
        if (file != null && hasAnswer && !keepsOldFile) {
            file.commit();
        }
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
        }
    }
}
