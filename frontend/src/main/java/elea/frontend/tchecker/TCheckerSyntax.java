package elea.frontend.tchecker;

import elea.frontend.grammar.TCheckerLexer;
import elea.frontend.grammar.TCheckerParser;
import elea.frontend.parsing.LimitedTokens;
import elea.frontend.parsing.NestingGuard;
import elea.frontend.parsing.SpanStream;
import elea.frontend.parsing.SyntaxErrors;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import java.util.List;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Sets up the parsers of TChecker's format, and words their errors. */
final class TCheckerSyntax extends SyntaxErrors {
    private static final List<String> KEYWORDS =
            List.of("system", "process", "event", "clock", "int", "location", "edge", "sync");

    private final boolean code;

    private TCheckerSyntax(boolean code) {
        this.code = code;
    }

    /** A parser for the lines of a file, which keeps no token of the lines behind it. */
    static TCheckerParser lines(Source source) {
        TCheckerLexer lexer = new TCheckerLexer(new SpanStream(source.all()));
        TCheckerParser parser = new TCheckerParser(new UnbufferedTokenStream<>(lexer));
        new TCheckerSyntax(false).install(parser);
        return parser;
    }

    /** A parser for the value of a guard, an invariant or an update. */
    static TCheckerParser code(Span value) {
        TCheckerLexer lexer = new TCheckerLexer(new SpanStream(value));
        lexer.mode(TCheckerLexer.CODE);
        TCheckerParser parser = new TCheckerParser(new CommonTokenStream(LimitedTokens.install(lexer)));
        new TCheckerSyntax(true).install(parser);
        parser.addParseListener(new NestingGuard(TCheckerParser.RULE_formula, TCheckerParser.RULE_block));
        return parser;
    }

    @Override
    protected @Nullable String summary(IntervalSet expected) {
        if (expected.contains(TCheckerLexer.NOP)) {
            return "a statement";
        }
        if (expected.contains(TCheckerLexer.LEFT)) {
            return "an expression";
        }
        return expected.contains(TCheckerLexer.LINE_END) ? "a declaration on a line of its own" : null;
    }

    @Override
    protected String describe(int type) {
        return switch (type) {
            case TCheckerLexer.NAME -> "a name";
            case TCheckerLexer.NUMBER -> "a number";
            case TCheckerLexer.TEXT -> "the key of an attribute";
            case TCheckerLexer.LINE_END -> "the end of the line";
            case Token.EOF -> code ? "the end of the attribute" : "the end of the file";
            default -> "a control character";
        };
    }

    @Override
    protected @Nullable String help(Parser parser, Token found, IntervalSet expected) {
        String text = found.getText();
        if (code) {
            return switch (text) {
                case "||", "|" -> "this format has no `||`; use one edge for each case, or `!(!a && !b)` on integers";
                case "&" -> "write `&&` for \"and\"";
                case "=" -> "write `==` to compare";
                case "==" -> "write `=` to assign";
                case "," -> "join conditions with `&&`, and statements with `;`";
                default -> null;
            };
        }
        ParserRuleContext rule = parser.getContext();
        if (rule instanceof TCheckerParser.AttributeContext || rule instanceof TCheckerParser.AttributesContext) {
            if (text.equals("#")) {
                return "a comment cannot stand between `{` and `}`";
            }
            return text.equals("{") || found.getType() == Token.EOF
                    ? "an earlier `{` lacks its `}`"
                    : "attributes are `key:value` pairs with `:` between them, as in `{initial: : invariant: x<=2}`";
        }
        if (expected.contains(TCheckerLexer.NAME) && KEYWORDS.contains(text)) {
            return "`" + text + "` is a reserved word";
        }
        if (rule.getStart().getStartIndex() == found.getStartIndex() && rule instanceof TCheckerParser.LineContext) {
            String near = Suggestions.didYouMean(text, KEYWORDS);
            return near != null ? near : "a declaration starts with " + Suggestions.either(KEYWORDS);
        }
        return "the form is `" + form(rule.getStart()) + "`";
    }

    private static String form(Token first) {
        return switch (first.getType()) {
            case TCheckerLexer.SYSTEM, TCheckerLexer.PROCESS, TCheckerLexer.EVENT -> first.getText() + ":NAME";
            case TCheckerLexer.CLOCK -> "clock:SIZE:NAME";
            case TCheckerLexer.INT -> "int:SIZE:MIN:MAX:INITIAL:NAME";
            case TCheckerLexer.LOCATION -> "location:PROCESS:NAME{ATTRIBUTES}";
            case TCheckerLexer.EDGE -> "edge:PROCESS:SOURCE:TARGET:EVENT{ATTRIBUTES}";
            default -> "sync:PROCESS@EVENT:PROCESS@EVENT";
        };
    }
}
