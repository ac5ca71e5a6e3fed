package elea.cli.reply;

import elea.api.Flaw;
import elea.api.Plan;
import elea.api.Result;
import elea.api.Trace;
import elea.api.Translation;
import elea.api.Warning;
import elea.cli.compare.Comparison;
import elea.cli.examples.Example;
import java.util.List;
import java.util.Optional;

/** The answer to one command line, as text or as JSON. A method that returns a status ends the reply. */
public interface Reply {
    /** Shows a reader the plan of a search that is about to start. */
    void explain(String property, Plan plan);

    /** Adds the result of a property, with its plan if a search began. {@link #finish} or {@link #fail} follows. */
    void result(Result result, Optional<Plan> plan);

    /** Tells a reader of something that may surprise them, and changes no result. */
    void note(String text);

    Status finish(Status status);

    /** Ends the reply, at whatever point it has reached. */
    void fail(Failure failure);

    /** Shows the rows of a comparison. {@link #finish} or {@link #fail} follows. */
    void comparison(List<Comparison.Row> rows, boolean csv);

    /** Adds a finding of {@code lint}. {@link #finishLint} or {@link #fail} follows. */
    void flaw(Flaw flaw);

    /** Ends the findings, with a warning for each search that was cut short. */
    Status finishLint(Status status, List<Warning> unchecked);

    /** Answers with a random run, and why it ends. */
    Status simulation(Trace trace, StopReason stop);

    Status translation(Translation translation);

    Status examples(List<Example> examples);

    /** Answers with a text, such as a model or a help page. */
    Status text(String text);
}
