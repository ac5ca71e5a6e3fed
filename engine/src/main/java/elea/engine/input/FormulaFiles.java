package elea.engine.input;

import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds the formulas in an {@code .ltl} file, and their names. */
final class FormulaFiles {
    private FormulaFiles() {}

    static List<Property> split(Source file) {
        String text = file.text();
        List<Property> formulas = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            Span line = trimmed(file, start, commentStart(text, start, end));
            if (line.start() < line.end()) {
                formulas.add(formula(line));
            }
            start = end + 1;
        }
        return List.copyOf(formulas);
    }

    /** No formula has a colon after nothing but words, so whatever stands before such a colon is a name. */
    private static Property formula(Span line) {
        Source file = line.source();
        String text = file.text();
        int colon = line.start();
        while (colon < line.end() && isNamePart(text.charAt(colon))) {
            colon++;
        }
        if (colon == line.start() || colon == line.end() || text.charAt(colon) != ':') {
            return new Property(Property.Kind.FORMULA, line, null);
        }
        String name = trimmed(file, line.start(), colon).text();
        Span formula = trimmed(file, colon + 1, line.end());
        if (formula.start() == formula.end()) {
            throw new InputException(
                    line, "no formula follows the name `" + name + "`", "write it on the same line, after the colon");
        }
        return new Property(Property.Kind.FORMULA, formula, name);
    }

    private static boolean isNamePart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '.' || isBlank(c);
    }

    private static int commentStart(String text, int start, int end) {
        boolean quoted = false;
        for (int i = start; i < end; i++) {
            char c = text.charAt(i);
            if (c == '#' && !quoted) {
                return i;
            }
            quoted ^= c == '"';
        }
        return end;
    }

    private static Span trimmed(Source file, int start, int end) {
        while (start < end && isBlank(file.text().charAt(start))) {
            start++;
        }
        while (start < end && isBlank(file.text().charAt(end - 1))) {
            end--;
        }
        return new Span(file, start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
