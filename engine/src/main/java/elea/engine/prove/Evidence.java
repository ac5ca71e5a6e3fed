package elea.engine.prove;

import elea.certify.Certifier;
import elea.certify.Rejection;
import elea.certify.evidence.Case;
import elea.certify.evidence.Claim;
import elea.certify.evidence.EvidenceReader;
import elea.certify.evidence.Origin;
import elea.engine.input.Model;
import elea.engine.input.Options;
import elea.engine.input.Property;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Progress;
import elea.engine.result.Result;
import elea.engine.result.Statistics;
import elea.engine.result.Trace;
import elea.engine.result.Verdict;
import elea.engine.result.Warning;
import elea.frontend.parsing.DeepStack;
import elea.frontend.source.InputException;
import elea.storage.Undecided;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The traces and certificates of a saved file. Immutable. */
public final class Evidence {
    /** A trace, with the property that it is a counterexample or a witness for. */
    public record SavedTrace(String property, Optional<String> name, Verdict verdict, Trace trace) {}

    private final Path file;
    private final Origin origin;
    private final List<Case> cases = new ArrayList<>();

    private Evidence(Path file) {
        this.file = file;
        try (EvidenceReader reader = new EvidenceReader(file)) {
            origin = reader.origin();
            for (Case next; (next = reader.next()) != null; ) {
                cases.add(next);
            }
        }
    }

    /**
     * Reads a file, and does not yet check what it says.
     *
     * @throws InputException if it cannot be read, is cut off or damaged, or has a newer format
     */
    public static Evidence read(Path file) {
        return new Evidence(file);
    }

    /** The values that replaced constants of the model. Pass them to {@link Model#load(Path, Map)}. */
    public Map<String, Integer> constants() {
        return Collections.unmodifiableMap(origin.constants());
    }

    /**
     * Its traces, replayed on the model.
     *
     * @throws InputException if the evidence is for another model, or has a step that the model cannot take
     */
    public List<SavedTrace> traces(Model model) {
        requireAbout(model);
        List<SavedTrace> traces = new ArrayList<>();
        for (Case saved : cases) {
            if (saved.trace() != null) {
                try {
                    List<Certifier.Position> positions =
                            new Certifier(model.parsed(), 1, DeepStack::checkpoint).positions(saved.trace());
                    Trace trace = Witnesses.show(
                            saved.trace(), positions, model.parsed().network());
                    traces.add(new SavedTrace(
                            saved.claim().title(),
                            Optional.ofNullable(saved.claim().name()),
                            verdict(saved),
                            trace));
                } catch (Rejection rejection) {
                    throw rejected(saved, rejection);
                }
            }
        }
        return List.copyOf(traces);
    }

    /**
     * The part of this evidence that is about some properties, in their order.
     *
     * @param options those of which {@link Options#zeno} and {@link Options#idle} must match
     * @throws InputException if it has nothing about one of them, with these assumptions and options
     */
    public Evidence about(List<Property> properties, List<Property> assumptions, Options options) {
        List<Case> chosen = new ArrayList<>();
        for (Property property : properties) {
            Claim wanted = Certification.claim(property, assumptions, options);
            List<Case> alike = cases.stream()
                    .filter(saved -> saved.claim().kind() == wanted.kind()
                            && saved.claim().text().strip().equals(wanted.text().strip()))
                    .toList();
            if (alike.isEmpty()) {
                throw refusal(
                        "is evidence for another property: it has nothing about `" + wanted.title() + "`",
                        "it is about "
                                + cases.stream()
                                        .map(saved -> "`" + saved.claim().title() + "`")
                                        .limit(3)
                                        .collect(Collectors.joining(", "))
                                + (cases.size() > 3 ? " and more" : ""));
            }
            chosen.add(alike.stream()
                    .filter(saved -> terms(saved.claim()).equals(terms(wanted)))
                    .findFirst()
                    .orElseThrow(() -> refusal(
                            "is evidence for another property: it has `" + wanted.title() + "` under other options",
                            "it was made with "
                                    + String.join(" ", terms(alike.get(0).claim())))));
        }
        return new Evidence(file, origin, chosen);
    }

    private Evidence(Path file, Origin origin, List<Case> cases) {
        this.file = file;
        this.origin = origin;
        this.cases.addAll(cases);
    }

    /** The options that define a verdict, as they are typed. */
    private static List<String> terms(Claim claim) {
        List<String> terms = new ArrayList<>();
        claim.assumptions().stream().map(String::strip).sorted().forEach(text -> terms.add("--assume '" + text + "'"));
        terms.add("--zeno " + claim.zeno().name().toLowerCase(Locale.ROOT));
        terms.add("--idle " + claim.idle().name().toLowerCase(Locale.ROOT));
        return terms;
    }

    /**
     * Checks the evidence of each property in turn. A verdict that it does not prove, because it has none that can be
     * checked or because a limit is hit, is reported as unknown.
     *
     * @param options the threads and the time limit; what defines a verdict comes from the file
     * @throws InputException if the evidence is for another model, or is wrong
     */
    public void certify(Model model, Options options, Progress progress, Consumer<Result> results) {
        requireAbout(model);
        for (Case saved : cases) {
            Claim claim = saved.claim();
            ResourceMonitor monitor = new ResourceMonitor(claim.title(), options, progress);
            Certifier certifier = new Certifier(model.parsed(), monitor.threads(), monitor::watch);
            String reason = null;
            try {
                if (!certifier.certifies(saved)) {
                    reason = "the file says `" + word(saved) + "`, and has no evidence for that which can be checked";
                }
            } catch (Rejection rejection) {
                throw rejected(saved, rejection);
            } catch (Undecided limit) {
                reason = limit.getMessage();
            } catch (OutOfMemoryError full) {
                reason = "the Java heap is full";
            }
            long nodes = saved.certificates().stream()
                    .flatMap(certificate -> certificate.states().stream())
                    .flatMap(site -> site.groups().stream())
                    .mapToLong(group ->
                            group.nodes().size() + (long) group.refined().size())
                    .sum();
            results.accept(new Result(
                    title(claim),
                    Optional.ofNullable(claim.name()),
                    reason == null ? verdict(saved) : Verdict.UNKNOWN,
                    Optional.empty(),
                    Optional.ofNullable(reason),
                    conditions(claim),
                    Optional.empty(),
                    new Statistics(
                            nodes,
                            reason == null ? nodes : 0,
                            certifier.stepsChecked(),
                            0,
                            monitor.statistics().seconds()),
                    Optional.of(reason == null)));
        }
    }

    /** What was checked, and not the title that the file gives it, which nothing has checked. */
    private static String title(Claim claim) {
        return switch (claim.kind()) {
            case LTL, QUERY -> claim.text();
            case ACCEPTING -> "accepting " + claim.text();
            case AUTOMATON -> "the saved automaton " + claim.title();
        };
    }

    /** A reader must not take a verdict under other terms for one under the defaults. */
    private List<Warning> conditions(Claim claim) {
        List<String> terms = terms(claim);
        terms.removeAll(List.of("--zeno exclude", "--idle anywhere"));
        origin.constants().forEach((name, value) -> terms.add("--set " + name + "=" + value));
        return terms.isEmpty()
                ? List.of()
                : List.of(new Warning("conditional", "the verdict is for " + String.join(" ", terms)));
    }

    private void requireAbout(Model model) {
        Origin own = model.origin();
        if (!own.digest().equals(origin.digest())) {
            throw refusal(
                    "is evidence for another model, or for another version of this one",
                    "name the model that it was made for, or make it again with `elea check --evidence`");
        } else if (!own.constants().equals(origin.constants())) {
            throw refusal(
                    "is evidence for another model: it has other values for the constants",
                    "leave out --set, and its own values apply: " + origin.constants());
        }
    }

    private static Verdict verdict(Case saved) {
        return Verdict.valueOf(saved.outcome().name());
    }

    private static String word(Case saved) {
        return saved.outcome().name().toLowerCase(Locale.ROOT);
    }

    private InputException rejected(Case saved, Rejection rejection) {
        return refusal(
                "does not prove the verdict `" + word(saved) + "` for `" + title(saved.claim()) + "`: "
                        + rejection.getMessage(),
                "make it again with `elea check --evidence`");
    }

    private InputException refusal(String cause, String help) {
        return new InputException(null, "`" + file + "` " + cause, help);
    }
}
