package elea.cli.text;

import elea.api.Flaw;
import elea.api.Warning;
import elea.cli.terminal.Output;
import elea.cli.terminal.Output.Style;
import elea.cli.terminal.Words;
import java.util.List;

/** Shows the findings of {@code lint} as a compiler shows its warnings. */
final class FlawText {
    private FlawText() {}

    static void print(Flaw flaw, Output out) {
        out.print(flaw.file() + ":" + flaw.line() + ":" + flaw.column() + ": ")
                .print(Style.DOUBTFUL, flaw.code() + ":")
                .line(" " + flaw.message());
        flaw.excerpt().lines().forEach(out::line);
        out.line("help: " + flaw.help());
        flaw.trace().ifPresent(trace -> TraceText.print("Trace", trace, out));
        out.line("").flush();
    }

    static void summarise(int flaws, List<Warning> unchecked, Output out) {
        for (Warning warning : unchecked) {
            TextReply.print(warning, out);
        }
        String count = flaws == 0 ? "No findings" : Words.count(flaws, "finding");
        out.line(count + (unchecked.isEmpty() ? "" : " so far"));
    }
}
