package elea.frontend.syntax;

import elea.frontend.grammar.UppaalParser;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Recognises a query by its form alone. Those out of scope are not parsed, since their syntax varies by version. */
final class QueryForm {
    private static final String STATISTICAL = "statistical queries are outside Elea's scope";
    private static final String GAMES = "games and strategies are outside Elea's scope";

    private final List<Token> tokens;

    QueryForm(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** The type that the first token has in a query. */
    int firstType() {
        if (isPath(0)) {
            return UppaalParser.PATH;
        }
        return (is(0, "sup") || is(0, "inf")) && opensList(1) ? UppaalParser.EXTREMUM : type(0);
    }

    /** Why the query is out of scope, or null if it may be one that Elea answers. */
    @Nullable
    String unsupported() {
        boolean leadsTo = false;
        boolean nested = false;
        for (int i = 0; i < tokens.size(); i++) {
            leadsTo |= type(i) == UppaalParser.LEADS_TO;
            nested |= i > 0 && isPath(i);
            boolean subjected = i > 0 && is(i, "under") && type(i + 1) == UppaalParser.NAME;
            boolean game =
                    is(i, "control") && type(i + 1) == UppaalParser.COLON && type(i - 1) != UppaalParser.QUESTION;
            if (subjected || game) {
                return GAMES;
            }
        }
        if (nested) {
            return "a path quantifier inside a query is outside Elea's scope; LTL has nested operators";
        }
        if (leadsTo || isPath(0)) {
            return null;
        }
        return switch (tokens.get(0).getText()) {
            case "Pr", "simulate", "Pmax", "Pmin" -> STATISTICAL;
            case "E" -> type(1) == UppaalParser.LEFT_BRACKET ? STATISTICAL : null;
            case "A" -> type(1) == UppaalParser.LEFT_BRACKET ? "`A[p U q]` is outside Elea's scope; LTL has `U`" : null;
            case "control", "control_t", "strategy", "minE", "maxE", "minPr", "maxPr", "saveStrategy", "loadStrategy" ->
                GAMES;
            case "sat" -> "live sequence charts are outside Elea's scope";
            case "bounds" -> "`bounds` is outside Elea's scope; `sup` and `inf` give the outer bounds";
            default -> null;
        };
    }

    private boolean isPath(int i) {
        boolean box = type(i + 1) == UppaalParser.LEFT_BRACKET && type(i + 2) == UppaalParser.RIGHT_BRACKET;
        return (is(i, "A") || is(i, "E")) && (box || type(i + 1) == UppaalParser.DIAMOND);
    }

    private boolean opensList(int i) {
        return type(i) == UppaalParser.COLON || type(i) == UppaalParser.LEFT_BRACE;
    }

    private boolean is(int i, String word) {
        return type(i) == UppaalParser.NAME && tokens.get(i).getText().equals(word);
    }

    private int type(int i) {
        return i < 0 || i >= tokens.size() ? Token.EOF : tokens.get(i).getType();
    }
}
