package elea.frontend.source;

import org.jspecify.annotations.Nullable;

/**
 * What is wrong with an input, where, and what to try.
 *
 * @param span absent if the fault has no place in a text, as with a missing file
 */
public record Diagnostic(
        @Nullable Span span, String message, @Nullable String help) {
    /** Place, cause and remedy on one line. */
    public String summary() {
        return Excerpt.printable((span == null ? "" : span + ": ") + cause() + (help == null ? "" : "; " + help));
    }

    private String cause() {
        String section = span == null ? null : span.source().sectionAt(span.start());
        return section == null ? message : message + ", in " + section;
    }

    /** The form for a terminal, with the source line and carets under the span, and without a last line break. */
    public String render() {
        return Excerpt.printable((span == null ? "" : span + ": ") + "error: " + cause())
                + (span == null ? "" : Excerpt.underline(span))
                + (help == null ? "" : "\nhelp: " + Excerpt.printable(help));
    }
}
