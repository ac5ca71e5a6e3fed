package elea.tests.differential;

import elea.api.EleaException;
import elea.api.Options;
import elea.api.Property;
import elea.api.Result;
import elea.api.Verdict;
import elea.tests.generate.Sketch;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One question under one configuration.
 *
 * @param companions queries that are asked first in the same call, and so may share a search with the question
 */
record Trial(Topic topic, Question question, List<Property> companions, Options options) {
    enum Outcome {
        /** The verdicts agree, and the independent checker has accepted the evidence, if the topic has any. */
        AGREED,
        /** The verdicts agree, and so does the trace as far as it goes, but the oracle cannot check its sequel. */
        AGREED_IN_PART,
        /** The combination of options and model is unsound. */
        REFUSED,
        /** The search is incomplete for the question, the model may be undecidable, or a value is out of range. */
        UNKNOWN,
        /** Only the approximation of the stopwatches has a witness, as far as the engine can tell. */
        APPROXIMATE,
        /** The verdict is right, but the approximation of the stopwatches has left a warning or the evidence open. */
        UNCONFIRMED,
        /** The search was cancelled for taking too long. For the default, only stopwatches and {@link Subject#mayBeSliced} excuse that. */
        ABANDONED
    }

    /** Throws if the engine is wrong, or fails. */
    Outcome run(Subject subject, Expectation expectation) {
        Traits traits = subject.traits(question);
        boolean mayNotEnd = traits.mayDiverge() || options.algorithm().equals(Optional.of(Options.Algorithm.FULL_DFS));
        boolean steered = Configurations.steers(options);
        long patience = mayNotEnd ? Patience.SHORT : steered ? Patience.ORDINARY : Patience.LONG;
        List<Property> properties = new ArrayList<>(companions);
        properties.add(question.property());
        Result result;
        try {
            result = Subject.check(subject.checker(question, options).certifying(), properties, patience)
                    .get(companions.size());
        } catch (EleaException error) {
            return judge(error, subject, expectation);
        }
        if (result.verdict() != Verdict.UNKNOWN && !FormulaQuestion.warns(result, "unchecked")) {
            Outcome outcome = judge(result, expectation);
            if (!FormulaQuestion.warns(result, "uncertified")) {
                Disagreement.unlessEqual("`certified`", Optional.of(topic.hasEvidence()), result.certified());
                return outcome;
            }
        }
        String reason = result.reason().orElse(result.warnings().toString());
        if (traits.stopwatches() && result.verdict() != Verdict.UNKNOWN) {
            judge(result, expectation);
        }
        if (traits.stopwatches() && reason.contains("stopwatch") && !Patience.ranOut(reason)) {
            return result.verdict() == Verdict.UNKNOWN ? Outcome.APPROXIMATE : Outcome.UNCONFIRMED;
        }
        if (mayNotEnd || subject.mayPassLimit(reason) || Configurations.isIncomplete(options)) {
            return Outcome.UNKNOWN;
        }
        if (Patience.ranOut(reason) && (steered || traits.stopwatches() || subject.mayBeSliced(reason))) {
            return Outcome.ABANDONED;
        }
        throw new Disagreement("unknown: " + reason);
    }

    private Outcome judge(EleaException error, Subject subject, Expectation expectation) {
        if (expectation.allowsError().test(error)) {
            error.trace().ifPresent(subject::replay);
            return Outcome.AGREED;
        }
        if (subject.mayPassLimit(String.valueOf(error.getMessage()))) {
            return Outcome.UNKNOWN;
        }
        Traits traits = subject.traits(question);
        boolean needsDeadlocks = traits.deadlock()
                || topic == Topic.PATH_QUERIES
                || companions.toString().matches(".*(deadlock|E\\[]|A<>|-->).*");
        if (error.trace().isEmpty()
                && (Configurations.isUnsound(options, topic, traits)
                        || (needsDeadlocks && traits.stopwatches() && traits.diagonals()))) {
            return Outcome.REFUSED;
        }
        throw new Disagreement("refused: " + error.getMessage());
    }

    private static Outcome judge(Result result, Expectation expectation) {
        try {
            expectation.verify(result);
            return Outcome.AGREED;
        } catch (TooLarge limit) {
            return Outcome.AGREED_IN_PART;
        }
    }

    String commandLine(Sketch sketch) {
        return Sizing.current().environment() + "elea check " + sketch.fileName() + " "
                + companions.stream().map(query -> "--query '" + query + "' ").collect(Collectors.joining())
                + question.arguments() + " " + String.join(" ", Configurations.flags(options));
    }
}
