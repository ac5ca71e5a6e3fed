package elea.cli.terminal;

import elea.cli.terminal.Output.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of text in aligned columns, with whole lines between them. */
public final class Table {
    /** @param cells a single one for a line that ignores the columns */
    private record Line(List<String> cells, @Nullable Style style) {}

    private final String alignments;
    private final int[] widths;
    private final List<Line> lines = new ArrayList<>();

    /** A table with two or more columns, and the letter {@code l} or {@code r} for the alignment of each. */
    public Table(String alignments) {
        this.alignments = alignments;
        widths = new int[alignments.length()];
    }

    public void heading(String... cells) {
        add(cells, Style.FAINT);
    }

    public void row(String... cells) {
        add(cells, null);
    }

    public void between(String text, Style style) {
        lines.add(new Line(List.of(text), style));
    }

    private void add(String[] cells, @Nullable Style style) {
        for (int i = 0; i < widths.length; i++) {
            widths[i] = Math.max(widths[i], cells[i].length());
        }
        lines.add(new Line(List.of(cells), style));
    }

    public void print(Output out, String indent) {
        for (Line line : lines) {
            String text = line.cells().size() == 1 ? line.cells().get(0) : aligned(line.cells());
            Style style = line.style();
            out.print(indent);
            (style == null ? out.print(text) : out.print(style, text)).line("");
        }
    }

    private String aligned(List<String> cells) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            String padding = " ".repeat(widths[i] - cells.get(i).length());
            boolean left = alignments.charAt(i) == 'l';
            text.append(left ? "" : padding)
                    .append(cells.get(i))
                    .append(left ? padding : "")
                    .append("  ");
        }
        return text.toString().stripTrailing();
    }
}
