package elea.frontend.syntax;

import elea.frontend.grammar.UppaalParser;
import elea.frontend.parsing.SyntaxErrors;
import elea.frontend.parsing.Tokens;
import java.util.Locale;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Words the syntax errors of UPPAAL's languages. */
final class UppaalErrors extends SyntaxErrors {
    @Override
    protected @Nullable String summary(IntervalSet expected) {
        if (expected.contains(UppaalParser.PATH)) {
            return "a query";
        }
        if (expected.contains(UppaalParser.RETURN)) {
            return "a statement";
        }
        if (expected.contains(UppaalParser.NUMBER)) {
            return "an expression";
        }
        if (expected.contains(UppaalParser.PROCESS)) {
            return "a declaration";
        }
        return expected.contains(UppaalParser.STRUCT) ? "a type" : null;
    }

    @Override
    protected String describe(int type) {
        return switch (type) {
            case Token.EOF -> "the end of the text";
            case UppaalParser.NAME -> "a name";
            case UppaalParser.STRING -> "a string";
            case UppaalParser.STRAY -> "a control character";
            case UppaalParser.BECOMES -> "`=`";
            case UppaalParser.ARROW -> "`->`";
            case UppaalParser.NOT -> "`!`";
            default -> "`" + UppaalParser.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT) + "`";
        };
    }

    @Override
    protected @Nullable String help(Parser parser, Token found, IntervalSet expected) {
        if (found.getType() == UppaalParser.OPEN_COMMENT) {
            return "this comment is never closed; end it with `*/`";
        }
        if (expected.contains(UppaalParser.PATH)
                || (expected.size() == 1 && expected.contains(UppaalParser.LEADS_TO))) {
            return "a query is `E<> p`, `A[] p`, `E[] p`, `A<> p`, `p --> q`, `sup{p}: e` or `inf{p}: e`"
                    + "; an LTL formula goes with `--ltl`";
        }
        if (found.getType() == UppaalParser.ARROW && !expected.contains(UppaalParser.SEMICOLON)) {
            return "write `imply` for an implication";
        }
        if (found.getType() == UppaalParser.OLD_AT_LEAST) {
            return "write `>=` to compare, or `imply` for an implication";
        }
        if (parser.getContext() instanceof UppaalParser.SynchronisationContext
                && expected.contains(UppaalParser.COLON)) {
            return "a channel carries no value; end with `?`, and pass the value in a global variable";
        }
        if (found.getType() == UppaalParser.SEMICOLON && expected.contains(Token.EOF)) {
            return "leave it out; a list is joined by `,`";
        }
        Token before = parser.getTokenStream().LT(-1);
        if (before != null && before.getLine() < found.getLine() && expected.contains(UppaalParser.SEMICOLON)) {
            return "line " + Tokens.span(before).line() + " may lack its `;`";
        }
        return null;
    }
}
