package elea.frontend.parsing;

import elea.frontend.source.InputException;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** The places and values of tokens that were read from a {@link SpanStream}. */
public final class Tokens {
    private Tokens() {}

    public static Span span(Token token) {
        Source source = ((SpanStream) token.getInputStream()).source();
        return new Span(source, token.getStartIndex(), token.getStopIndex() + 1);
    }

    public static Span span(TerminalNode node) {
        return span(node.getSymbol());
    }

    /** Requires a rule that matched at least one token. */
    public static Span span(ParserRuleContext rule) {
        assert rule.getStop() != null
                && rule.getStart().getStartIndex() <= rule.getStop().getStartIndex();
        return span(rule.getStart()).to(span(rule.getStop()));
    }

    /** The value of a decimal number, or of its negation, which must fit in 32 bits. */
    public static int number(Token digits, boolean negated) {
        try {
            return Integer.parseInt(negated ? "-" + digits.getText() : digits.getText());
        } catch (NumberFormatException e) {
            Span span = span(digits);
            throw new InputException(
                    span,
                    "the number " + span.quoted() + " does not fit in 32 bits",
                    "integers lie between -2147483648 and 2147483647");
        }
    }
}
