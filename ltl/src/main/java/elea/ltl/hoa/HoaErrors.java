package elea.ltl.hoa;

import elea.frontend.parsing.SyntaxErrors;
import elea.ltl.grammar.HoaLexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** The words for syntax errors in HOA. */
final class HoaErrors extends SyntaxErrors {
    private final HoaLexer lexer;

    HoaErrors(HoaLexer lexer) {
        this.lexer = lexer;
    }

    @Override
    protected @Nullable String summary(IntervalSet expected) {
        if (expected.contains(HoaLexer.BODY)) {
            return "a header item or `--BODY--`";
        }
        if (expected.contains(HoaLexer.END)) {
            return "a state, an edge or `--END--`";
        }
        return expected.contains(HoaLexer.ALIAS_NAME) && expected.contains(HoaLexer.TRUE)
                ? "a Boolean expression"
                : null;
    }

    @Override
    protected String describe(int type) {
        return switch (type) {
            case Token.EOF -> "the end of the text";
            case HoaLexer.INT -> "a number";
            case HoaLexer.STRING -> "a quoted string";
            case HoaLexer.ALIAS_NAME -> "an alias";
            default -> "a name";
        };
    }

    @Override
    protected @Nullable String help(Parser parser, Token found, IntervalSet expected) {
        if (found.getType() == HoaLexer.ABORT) {
            return "the program that wrote this automaton gave it up";
        }
        if (found.getType() == Token.EOF && lexer._mode == HoaLexer.COMMENT) {
            return "a comment is never closed; add `*/`";
        }
        if (expected.contains(HoaLexer.HOA)) {
            return "an automaton in the HOA format starts with `HOA: v1`";
        }
        if (found.getType() == HoaLexer.HOA) {
            return "give one automaton at a time";
        }
        return found.getType() == Token.EOF ? "the automaton is cut short; it must end with `--END--`" : null;
    }
}
