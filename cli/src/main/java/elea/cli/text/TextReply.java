package elea.cli.text;

import elea.api.Flaw;
import elea.api.Plan;
import elea.api.Result;
import elea.api.Statistics;
import elea.api.Trace;
import elea.api.Translation;
import elea.api.Verdict;
import elea.api.Warning;
import elea.cli.compare.Comparison;
import elea.cli.examples.Example;
import elea.cli.reply.Failure;
import elea.cli.reply.Reply;
import elea.cli.reply.Status;
import elea.cli.reply.StopReason;
import elea.cli.terminal.Console;
import elea.cli.terminal.Output;
import elea.cli.terminal.Output.Style;
import elea.cli.terminal.Quantities;
import elea.cli.terminal.Table;
import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Replies for a reader: results on standard output as they come, and errors on standard error. */
public final class TextReply implements Reply {
    private static final String INDENT = "  ";

    private final Output out;
    private final Output err;
    private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    private int paragraphs;
    private int results;
    private int flaws;

    public TextReply(Console console) {
        out = console.out();
        err = console.err();
    }

    @Override
    public void explain(String property, Plan plan) {
        startParagraph();
        PlanText.print(property, plan, out);
        out.flush();
    }

    private void startParagraph() {
        if (paragraphs++ > 0) {
            out.line("");
        }
    }

    @Override
    public void result(Result result, Optional<Plan> plan) {
        startParagraph();
        results++;
        verdicts.put(result.verdict(), verdicts.getOrDefault(result.verdict(), 0) + 1);
        out.print(style(result.verdict()), Words.of(result.verdict()))
                .print("  ")
                .line(title(result));
        result.value()
                .ifPresent(value ->
                        out.print(INDENT + "value: ").print(Style.STRONG, value).line(""));
        result.reason().ifPresent(reason -> out.line(INDENT + "reason: " + reason));
        for (Warning warning : result.warnings()) {
            print(warning, out.print(INDENT));
        }
        if (result.certified().isPresent()) {
            boolean certified = result.certified().get();
            out.print(INDENT)
                    .print(certified ? Style.GOOD : Style.DOUBTFUL, certified ? "certified" : "not certified")
                    .line("");
        }
        if (result.verdict() != Verdict.UNSUPPORTED) {
            out.print(INDENT).print(Style.FAINT, cost(result.statistics())).line("");
        }
        if (result.trace().isPresent()) {
            TraceText.print(
                    result.verdict() == Verdict.HOLDS ? "Witness" : "Counterexample",
                    result.trace().get(),
                    out);
        }
        out.flush();
    }

    static String title(Result result) {
        return result.name().map(name -> name + ": ").orElse("") + Words.oneLine(result.property());
    }

    public static void print(Warning warning, Output out) {
        out.print(Style.DOUBTFUL, "warning (" + warning.code() + ")").line(": " + warning.message());
    }

    private static Style style(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> Style.GOOD;
            case VIOLATED -> Style.BAD;
            case UNKNOWN, UNSUPPORTED -> Style.DOUBTFUL;
        };
    }

    private static String cost(Statistics statistics) {
        return Words.count(statistics.stored(), "state") + " stored, " + Quantities.grouped(statistics.visited())
                + " visited, " + Words.count(statistics.transitions(), "transition") + ", "
                + Quantities.decimal(statistics.seconds(), 2) + " s";
    }

    @Override
    public void note(String text) {
        err.print(Style.DOUBTFUL, "note:").line(" " + text).flush();
    }

    @Override
    public Status finish(Status status) {
        if (results > 1) {
            List<String> parts = new ArrayList<>();
            verdicts.forEach((verdict, count) ->
                    parts.add(count + " " + (verdict == Verdict.HOLDS && count > 1 ? "hold" : Words.of(verdict))));
            out.line("").line(results + " properties: " + String.join(", ", parts));
        }
        return status;
    }

    @Override
    public void fail(Failure failure) {
        out.flush();
        String text = failure.rendered();
        String label = "error:";
        int at = text.indexOf(label);
        if (at >= 0) {
            err.print(text.substring(0, at)).print(Style.BAD, label);
        }
        err.line(at < 0 ? text : text.substring(at + label.length()));
        failure.trace().ifPresent(trace -> TraceText.print("The way to the error", trace, err));
        err.flush();
    }

    @Override
    public void comparison(List<Comparison.Row> rows, boolean csv) {
        if (csv) {
            ComparisonText.printCsv(rows, out);
        } else {
            ComparisonText.printTable(rows, out);
        }
    }

    @Override
    public void flaw(Flaw flaw) {
        flaws++;
        FlawText.print(flaw, out);
    }

    @Override
    public Status finishLint(Status status, List<Warning> unchecked) {
        FlawText.summarise(flaws, unchecked, out);
        return status;
    }

    @Override
    public Status simulation(Trace trace, StopReason stop) {
        TraceText.print("Random run", trace, out);
        return stop.status();
    }

    @Override
    public Status translation(Translation translation) {
        return text(translation.text());
    }

    @Override
    public Status examples(List<Example> examples) {
        Table table = new Table("lrl");
        table.heading("name", "size", "model");
        for (Example example : examples) {
            table.row(example.name(), Integer.toString(example.usualSize()), example.summary());
        }
        table.print(out, "");
        out.line("")
                .line("`elea example NAME SIZE` prints a model; with --properties, the .ltl file that goes beside it.");
        return Status.OK;
    }

    @Override
    public Status text(String text) {
        out.print(text).print(text.endsWith("\n") ? "" : "\n");
        return Status.OK;
    }
}
