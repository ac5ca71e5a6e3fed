package elea.ltl.syntax;

import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.ltl.grammar.LtlParser;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/** Puts what is wrong with the text of a formula into words. */
final class FormulaErrors {
    private FormulaErrors() {}

    static InputException neverOpened(Span closer) {
        String opener = closer.text().equals(")") ? "(" : "[";
        return new InputException(
                closer,
                "this `" + closer.text() + "` closes nothing",
                "remove it, or add the missing `" + opener + "`");
    }

    static InputException neverClosed(Span opener) {
        return new InputException(
                opener, "this `" + opener.text() + "` is never closed", "add the missing `" + closerOf(opener) + "`");
    }

    static InputException mismatched(Span opener, Span closer) {
        return new InputException(
                closer,
                "expected `" + closerOf(opener) + "`, but found `" + closer.text() + "`",
                "the `" + opener.text() + "` in column " + opener.column() + " is still open");
    }

    private static String closerOf(Span opener) {
        return opener.text().equals("(") ? ")" : "]";
    }

    /** Explains why the parser stopped. Brackets are known to match. */
    static InputException unexpected(Span formula, List<Token> tokens, RecognitionException failure) {
        if (tokens.isEmpty()) {
            return new InputException(formula, "the formula is empty", "write one such as `G(request -> F grant)`");
        }
        Token found = failure.getOffendingToken();
        boolean atEnd = found.getType() == Token.EOF;
        int index = atEnd ? tokens.size() : found.getTokenIndex();
        Token previous = tokens.get(Math.max(0, index - 1));
        Span place = Tokens.span(atEnd ? previous : found);
        if (failure.getCtx() instanceof LtlParser.PrefixContext prefix) {
            String quantifier = prefix.getStart().getText();
            return new InputException(
                    place,
                    "`" + quantifier + "` needs a variable and its type",
                    "write `" + quantifier + " (i : id_t) ...` or `" + quantifier + " (i : int[1,4]) ...`");
        }
        if (found.getType() == LtlParser.OTHER) {
            return strayCharacter(place);
        }
        String first = tokens.get(0).getText();
        if (index <= 2 && tokens.size() > 1 && isQuery(first, tokens.get(1))) {
            return new InputException(
                    Tokens.span(tokens.get(0)).to(Tokens.span(tokens.get(1))),
                    "this is a query, not an LTL formula",
                    "pass it with --query, or write `G p` for `A[] p`");
        }
        String what = atEnd ? "the formula ends" : "found " + place.quoted();
        if (failure.getCtx() instanceof LtlParser.InputContext
                || (failure.getCtx() instanceof LtlParser.PrimaryContext primary
                        && primary.getStart().getTokenIndex() < index
                        && previous.getType() != LtlParser.OPEN)) {
            return new InputException(place, "expected an operator, but " + what, missingOperator(previous, found));
        }
        if (previous.getText().equals("-") && place.text().equals("->")) {
            return new InputException(
                    place, "`-->` belongs to queries", "pass it with --query, or write `G(p -> F q)` for `p --> q`");
        }
        boolean arithmetic = previous.getType() == LtlParser.ARITHMETIC
                || previous.getType() == LtlParser.ORDER
                || previous.getType() == LtlParser.SIGN;
        String after = index == 0 ? "" : " after `" + previous.getText() + "`";
        return new InputException(
                place,
                "expected " + (arithmetic && index > 0 ? "a value" : "a formula") + after + ", but " + what,
                index > 0
                                && Words.isTemporal(previous.getType())
                                && Character.isLetter(previous.getText().charAt(0))
                        ? "`" + previous.getText() + "` is an operator; to use it as a name, put it in quotes"
                        : "an operand is an atom, such as `P.idle` or `n > 0`, or a formula in parentheses");
    }

    private static boolean isQuery(String first, Token second) {
        return (first.equals("A") || first.equals("E"))
                && (second.getType() == LtlParser.FINALLY || second.getType() == LtlParser.GLOBALLY);
    }

    private static String missingOperator(Token previous, Token found) {
        String text = found.getText();
        if (found.getType() == LtlParser.WORD && text.length() > 1 && "URWMV".indexOf(text.charAt(0)) >= 0) {
            return "if `" + text.charAt(0) + "` is the operator, put a space after it";
        }
        String before = previous.getText();
        if (previous.getType() == LtlParser.WORD
                && before.length() > 1
                && "URWMV".indexOf(before.charAt(before.length() - 1)) >= 0) {
            return "if `" + before.charAt(before.length() - 1) + "` is the operator, put a space before it";
        }
        return "formulas are joined by `&`, `|`, `->`, `<->`, `xor`, `U`, `R`, `W` or `M`";
    }

    private static InputException strayCharacter(Span place) {
        String help =
                switch (place.text()) {
                    case "=" -> "to compare, write `==`, `<=` or `>=`; an implication is `->`";
                    case "\u2264" -> "write `<=`";
                    case "\u2265" -> "write `>=`";
                    case "\u2260" -> "write `!=`";
                    case "\"" -> "close the quoted atom with another `\"`";
                    case "'" -> "an atom is quoted with `\"`";
                    case "." -> "a location follows the dot, as in `P.idle`";
                    case "@" -> "an event follows it, as in `P@go`";
                    case "," -> "to join two formulas, write `&`";
                    case "{", "}" -> "group with `(` and `)`";
                    default -> "remove it";
                };
        int character = place.source().text().codePointAt(place.start());
        String shown = character > ' ' && character < 0x7F
                ? "`" + place.text() + "`"
                : String.format(Locale.ROOT, "character U+%04X", character);
        return new InputException(place, "unexpected " + shown + " in a formula", help);
    }
}
