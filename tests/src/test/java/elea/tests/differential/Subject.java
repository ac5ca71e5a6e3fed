package elea.tests.differential;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.api.Result;
import elea.api.Trace;
import elea.api.Verdict;
import elea.frontend.Models;
import elea.frontend.ParsedModel;
import elea.frontend.network.Network;
import elea.frontend.source.Source;
import elea.tests.generate.Scale;
import elea.tests.generate.Sketch;
import elea.tests.logic.Formula;
import elea.tests.oracle.Regions;
import elea.tests.replay.Witnesses;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A network, read once for the oracle and once by the engine. */
final class Subject {
    private static final Pattern CANDIDATE = Pattern.compile("trying the bound [<>]=?(\\d+)");
    private static final int MANY_SLICES = 1_000;

    static final Question EXPLORATION = new QueryQuestion("A[] true");
    private static final int MAX_REGIONS = 5_000;

    private final String fileName;
    private final String text;
    private final Judge judge;
    private final ParsedModel parsed;
    private final Regions regions;
    private final Map<String, Traits> traits = new HashMap<>();
    private @Nullable Model model;
    private final Scale scale;
    private final boolean faulty;

    /** Throws {@link TooLarge} if the judge cannot explore it. */
    Subject(Sketch sketch, Judge judge) {
        this.judge = judge;
        text = sketch.text();
        scale = sketch.scale();
        parsed = Models.parse(new Source(sketch.fileName(), text), Map.of());
        regions = new Regions(parsed, sketch.scale().grain(), MAX_REGIONS);
        fileName = sketch.fileName();
        faulty = meetsError();
    }

    private boolean meetsError() {
        try {
            if (judge == Judge.ORACLE) {
                regions.explore();
            } else {
                plainly(EXPLORATION);
            }
            return false;
        } catch (ModelError | EleaException error) {
            return true;
        }
    }

    /** Whether a run-time error can happen. */
    boolean isFaulty() {
        return faulty;
    }

    /** Whether a message names the limit on clock constants, and a few of this network's do add up to more. */
    boolean mayPassLimit(String message) {
        return message.contains("limit of 2^30") && scale.largest() > Network.MAX_CLOCK_CONSTANT / 32;
    }

    /**
     * Whether a message names a candidate for a bound {@code ?} that is tiny beside the constants of this network. To
     * decide it, any search may have to unroll a loop once for each slice of that length in a wait.
     */
    boolean mayBeSliced(String message) {
        Matcher candidate = CANDIDATE.matcher(message);
        if (!candidate.find()) {
            return false;
        }
        long constant = Long.parseLong(candidate.group(1));
        return constant > 0 && constant < scale.grain() / MANY_SLICES;
    }

    boolean hasInitialState() {
        return startsWithError() || regions.hasInitialState();
    }

    private boolean startsWithError() {
        try {
            regions.hasInitialState();
            return false;
        } catch (ModelError error) {
            return true;
        }
    }

    /** Whether some run takes infinitely many steps. */
    boolean isLive() {
        Options stepping = Options.defaults().withZeno(Options.Zeno.ALLOW).withIdle(Options.Idle.NEVER);
        return !expectation(new FormulaQuestion(Formula.FALSE, List.of(), List.of(), stepping))
                .holds();
    }

    ParsedModel parsed() {
        return parsed;
    }

    Traits traits(Question question) {
        return traits.computeIfAbsent(question.arguments(), arguments -> Traits.of(text + arguments));
    }

    /** Throws {@link TooLarge} if the judge cannot answer. */
    Expectation expectation(Question question) {
        if (faulty) {
            return new Expectation(true, result -> {
                        throw new Disagreement("the engine missed a run-time error");
                    })
                    .allowingError()
                    .allowing(error -> startsWithError());
        }
        if (judge == Judge.ORACLE && !regions.areComplete()) {
            return onGrid(question);
        } else if (judge == Judge.ORACLE) {
            return question.expectation(parsed, regions);
        }
        Result reference = plainly(question);
        return Expectation.of(reference.verdict() == Verdict.HOLDS, result -> {
            Disagreement.unlessEqual("the value", reference.value(), result.value());
            Disagreement.unlessEqual(
                    "whether there is a trace",
                    reference.trace().isPresent(),
                    result.trace().isPresent());
            result.trace().ifPresent(trace -> question.replay(parsed, regions, trace));
        });
    }

    /** A run-time error may lie off the grid, or on the finer one of a question. */
    private Expectation onGrid(Question question) {
        try {
            return question.expectation(parsed, regions)
                    .allowing(error -> error.trace()
                            .filter(trace -> Witnesses.leadsToError(regions, trace))
                            .isPresent());
        } catch (ModelError error) {
            throw new TooLarge("only some questions meet a run-time error");
        }
    }

    private Result plainly(Question question) {
        Result result =
                check(question, Configurations.plainest(question.options(), traits(question)), Patience.ORDINARY);
        if (result.verdict() == Verdict.UNKNOWN) {
            throw new TooLarge("the plainest search does not end soon");
        }
        return result;
    }

    /** Checks the steps that are said to lead to a run-time error. */
    void replay(Trace trace) {
        Witnesses.checkApproach(regions, trace);
    }

    /** Checks a counterexample or a witness. */
    void replay(Question question, Trace trace) {
        question.replay(parsed, regions, trace);
    }

    Result check(Question question, Options options, long patience) {
        return check(checker(question, options), List.of(question.property()), patience)
                .get(0);
    }

    Model model() {
        if (model == null) {
            model = Model.parse(fileName, text);
        }
        return model;
    }

    Checker checker(Question question, Options options) {
        // One thread, unless more are asked for, so that the check is the same on every machine.
        return new Checker(model(), options.withThreads(options.threads().orElse(1))).assuming(question.assumptions());
    }

    static List<Result> check(Checker checker, List<Property> properties, long patience) {
        List<Result> results = new ArrayList<>();
        checker.check(properties, new Patience(patience), results::add);
        return results;
    }
}
