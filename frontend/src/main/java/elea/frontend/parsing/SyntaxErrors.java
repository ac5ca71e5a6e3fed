package elea.frontend.parsing;

import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.source.Suggestions;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Ends parsing at the first syntax error, with an {@link InputException} that a grammar's subclass puts in words. */
public abstract class SyntaxErrors extends DefaultErrorStrategy {
    private static final int MOST_ALTERNATIVES = 5;

    /** Makes a parser report to this, and predict by the fast SLL method alone. */
    public final void install(Parser parser) {
        parser.removeErrorListeners();
        parser.setErrorHandler(this);
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    }

    /** A name for a whole set of tokens, such as "an expression", or null to list them. */
    protected abstract @Nullable String summary(IntervalSet expected);

    /** A name for a kind of token that has no fixed spelling. */
    protected abstract String describe(int type);

    /** The remedy, if the mistake is a familiar one. */
    protected abstract @Nullable String help(Parser parser, Token found, IntervalSet expected);

    @Override
    public final void sync(Parser parser) {
        // Only recovery needs it, and it is costly.
    }

    @Override
    public final void reportError(Parser parser, RecognitionException e) {
        throw refuse(parser, e.getOffendingToken(), e.getExpectedTokens());
    }

    @Override
    public final Token recoverInline(Parser parser) {
        throw refuse(parser, parser.getCurrentToken(), parser.getExpectedTokens());
    }

    private InputException refuse(Parser parser, Token found, IntervalSet expected) {
        Span span = Tokens.span(found);
        boolean ended = found.getType() == Token.EOF;
        String what = ended || span.text().isBlank()
                ? describe(found.getType())
                : span.strip().quoted();
        Token before = parser.getTokenStream().LT(-1);
        if (ended && before != null) {
            int end = Tokens.span(before).strip().end();
            span = new Span(span.source(), end, end);
        }
        String wanted = wanted(parser, expected);
        String message =
                wanted == null ? "did not expect " + what + " here" : "expected " + wanted + ", but found " + what;
        return new InputException(span, message, help(parser, found, expected));
    }

    private @Nullable String wanted(Parser parser, IntervalSet expected) {
        String summary = summary(expected);
        if (summary != null || expected.size() > MOST_ALTERNATIVES || expected.isNil()) {
            return summary;
        }
        if (expected.size() == 1 && expected.contains(Token.EOF)) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (int type : expected.toArray()) {
            String literal = parser.getVocabulary().getLiteralName(type);
            names.add(literal == null ? describe(type) : "`" + literal.substring(1, literal.length() - 1) + "`");
        }
        return Suggestions.either(names);
    }
}
