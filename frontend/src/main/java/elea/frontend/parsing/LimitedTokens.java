package elea.frontend.parsing;

import elea.frontend.source.Limit;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.misc.Pair;

/**
 * Stops a lexer at brackets beyond {@link Limit#NESTING}, and at arithmetic beyond {@link Limit#OPERATOR_CHAIN}. That is
 * before the tokens can fill the heap, and before a parser's lookahead recurses over the brackets.
 */
public final class LimitedTokens extends CommonTokenFactory {
    private final String text;
    private int depth;
    private int operators;
    private boolean afterOperand;

    private LimitedTokens(String text) {
        this.text = text;
    }

    /** Requires a lexer that reads a {@link SpanStream}, and returns it. */
    public static Lexer install(Lexer lexer) {
        assert lexer.getInputStream() instanceof SpanStream;
        lexer.setTokenFactory(
                new LimitedTokens(((SpanStream) lexer.getInputStream()).source().text()));
        return lexer;
    }

    @Override
    public CommonToken create(
            Pair<TokenSource, CharStream> source,
            int type,
            String own,
            int channel,
            int start,
            int stop,
            int line,
            int column) {
        DeepStack.checkpoint();
        CommonToken token = super.create(source, type, own, channel, start, stop, line, column);
        if (type != Token.EOF) {
            count(token, SpanStream.plain(text.charAt(start)), start == stop);
        }
        return token;
    }

    private void count(Token token, char first, boolean alone) {
        boolean operand = Character.isLetterOrDigit(first) || first == '_';
        if (alone && "+-*/%!".indexOf(first) >= 0) {
            check(Limit.OPERATOR_CHAIN, ++operators, token);
        } else if (!operand || afterOperand) {
            // A word after an operand is one like `and`, which may join any number of chains.
            operators = 0;
        }
        afterOperand = operand;
        if ("([{".indexOf(first) >= 0 && alone) {
            check(Limit.NESTING, ++depth, token);
        } else if (")]}".indexOf(first) >= 0) {
            depth = Math.max(0, depth - 1);
        }
    }

    private static void check(Limit limit, int amount, Token token) {
        if (amount > limit.maximum()) {
            limit.check(amount, Tokens.span(token));
        }
    }
}
