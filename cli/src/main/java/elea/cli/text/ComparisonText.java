package elea.cli.text;

import elea.api.Result;
import elea.api.Statistics;
import elea.api.Verdict;
import elea.api.Warning;
import elea.cli.compare.Comparison;
import elea.cli.terminal.Output;
import elea.cli.terminal.Output.Style;
import elea.cli.terminal.Quantities;
import elea.cli.terminal.Table;
import elea.cli.terminal.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Shows a comparison as a table or as CSV. */
final class ComparisonText {
    private ComparisonText() {}

    static void printTable(List<Comparison.Row> rows, Output out) {
        Table table = new Table("llrrrrr");
        table.heading("configuration", "verdict", "stored", "visited", "transitions", "seconds", "memory");
        List<String> reasons = new ArrayList<>();
        Set<Warning> warnings = new LinkedHashSet<>();
        for (Comparison.Row row : rows) {
            Result result = row.result();
            String answer = row.answer();
            if (result.reason().isPresent()) {
                if (!reasons.contains(result.reason().get())) {
                    reasons.add(result.reason().get());
                }
                answer += " (" + (reasons.indexOf(result.reason().get()) + 1) + ")";
            }
            Statistics cost = result.statistics();
            if (result.verdict() == Verdict.UNSUPPORTED) {
                table.row(row.configuration(), answer, "", "", "", "", "");
            } else {
                table.row(
                        row.configuration(),
                        answer,
                        Quantities.grouped(cost.stored()),
                        Quantities.grouped(cost.visited()),
                        Quantities.grouped(cost.transitions()),
                        Quantities.decimal(cost.seconds(), 3),
                        Quantities.memory(cost.bytes()));
            }
            warnings.addAll(result.warnings());
        }
        out.print(Style.STRONG, TextReply.title(rows.get(0).result())).line("").line("");
        table.print(out, "");
        if (!reasons.isEmpty() || !warnings.isEmpty()) {
            out.line("");
        }
        for (int i = 0; i < reasons.size(); i++) {
            out.line("(" + (i + 1) + ") " + reasons.get(i));
        }
        for (Warning warning : warnings) {
            TextReply.print(warning, out);
        }
    }

    static void printCsv(List<Comparison.Row> rows, Output out) {
        out.line("configuration,verdict,value,stored,visited,transitions,seconds,bytes,reason");
        for (Comparison.Row row : rows) {
            Result result = row.result();
            Statistics cost = result.statistics();
            out.line(String.join(
                    ",",
                    cell(row.configuration()),
                    Words.of(result.verdict()),
                    cell(result.value().orElse("")),
                    Long.toString(cost.stored()),
                    Long.toString(cost.visited()),
                    Long.toString(cost.transitions()),
                    Quantities.decimal(cost.seconds(), 6),
                    Long.toString(cost.bytes()),
                    cell(result.reason().orElse(""))));
        }
    }

    /** A spreadsheet would run a cell that starts like a formula, as options do, so such a cell starts with a blank. */
    private static String cell(String text) {
        String line = Words.oneLine(text);
        return line.isEmpty()
                ? ""
                : "\"" + ("=+-@".indexOf(line.charAt(0)) >= 0 ? " " : "") + line.replace("\"", "\"\"") + "\"";
    }
}
