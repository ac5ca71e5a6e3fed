package elea.frontend.syntax;

import elea.frontend.grammar.UppaalParser;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/** Tells keywords from names. A word that some models use as a name is a keyword only where no name could stand. */
final class Keywords {
    private final List<Token> tokens;
    private boolean inEdges;
    private boolean inInitialiser;

    private Keywords(List<Token> tokens) {
        this.tokens = tokens;
    }

    /**
     * Gives each keyword its token type.
     *
     * @param declarations whether the text may hold more than expressions and types
     */
    static void mark(List<Token> tokens, boolean declarations) {
        Keywords keywords = new Keywords(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            keywords.inInitialiser = keywords.type(i) != UppaalParser.SEMICOLON
                    && (keywords.inInitialiser
                            || (keywords.type(i) == UppaalParser.LEFT_BRACE
                                    && keywords.type(i - 1) == UppaalParser.BECOMES));
            // The 3.x form of `>=` looks like an implication, so it counts only where nobody would mean one.
            if (keywords.type(i) == UppaalParser.OLD_AT_LEAST
                    && keywords.type(i + 1) == UppaalParser.NUMBER
                    && !tokens.get(i + 1).getText().equals("0")
                    && keywords.endsComparison(i + 2)) {
                ((CommonToken) tokens.get(i)).setType(UppaalParser.AT_LEAST);
            }
            if (keywords.type(i) == UppaalParser.NAME) {
                int type = keywords.inExpression(i);
                ((CommonToken) tokens.get(i))
                        .setType(type == UppaalParser.NAME && declarations ? keywords.inDeclaration(i) : type);
            }
        }
    }

    private boolean endsComparison(int i) {
        return switch (type(i)) {
            case Token.EOF, UppaalParser.COMMA, UppaalParser.SEMICOLON, UppaalParser.RIGHT_BRACE, UppaalParser.AND ->
                true;
            default -> false;
        };
    }

    private int inExpression(int i) {
        int next = type(i + 1);
        boolean afterOperand = endsOperand(type(i - 1));
        boolean afterBinder = type(i - 1) == UppaalParser.COLON && type(i - 3) == UppaalParser.LEFT;
        return switch (text(i)) {
            case "true" -> when(next != UppaalParser.FIELD, UppaalParser.TRUE);
            case "false" -> when(next != UppaalParser.FIELD, UppaalParser.FALSE);
            case "not" -> when(next != UppaalParser.FIELD, UppaalParser.NOT);
            case "and" -> when(next != UppaalParser.FIELD, UppaalParser.AND);
            case "or" -> when(next != UppaalParser.FIELD, UppaalParser.OR);
            case "imply" -> UppaalParser.IMPLY;
            case "xor" -> when(endsLeftOperand(i - 1) && startsRightOperand(i + 1), UppaalParser.XOR);
            case "forall", "exists", "sum", "foreach" ->
                when(next == UppaalParser.LEFT && type(i + 3) == UppaalParser.COLON, UppaalParser.QUANTIFIER);
            case "spawn" -> when(next == UppaalParser.NAME && type(i + 2) == UppaalParser.LEFT, UppaalParser.SPAWN);
            case "int" -> UppaalParser.INT;
            case "scalar" ->
                when(next == UppaalParser.LEFT_BRACKET && (afterBinder || !afterOperand), UppaalParser.SCALAR);
            default -> UppaalParser.NAME;
        };
    }

    private int inDeclaration(int i) {
        boolean beforeWord = type(i + 1) == UppaalParser.NAME;
        boolean beforeBrace = type(i + 1) == UppaalParser.LEFT_BRACE;
        int previous = type(i - 1);
        boolean first = i == 0
                || previous == UppaalParser.SEMICOLON
                || previous == UppaalParser.LEFT_BRACE
                || previous == UppaalParser.RIGHT_BRACE;
        if (type(i + 1) == UppaalParser.COLON && isInInitialiser(i)) {
            return UppaalParser.LABEL;
        }
        int type =
                switch (text(i)) {
                    case "assert" -> when(startsAssertion(i, first), UppaalParser.ASSERT);
                    case "query" -> when(first && beforeBrace, UppaalParser.QUERY);
                    case "const" -> UppaalParser.CONST;
                    case "struct" -> UppaalParser.STRUCT;
                    case "typedef" -> UppaalParser.TYPEDEF;
                    case "if" -> UppaalParser.IF;
                    case "else" -> UppaalParser.ELSE;
                    case "for" -> UppaalParser.FOR;
                    case "while" -> UppaalParser.WHILE;
                    case "do" -> UppaalParser.DO;
                    case "return" -> UppaalParser.RETURN;
                    case "urgent" -> when(beforeWord, UppaalParser.URGENT);
                    case "broadcast" -> when(beforeWord, UppaalParser.BROADCAST);
                    case "meta" -> when(beforeWord, UppaalParser.META);
                    case "hybrid" -> when(text(i + 1).equals("clock"), UppaalParser.HYBRID);
                    case "chan" ->
                        when(text(i + 1).equals("priority") && type(i + 2) == UppaalParser.NAME, UppaalParser.PRIORITY);
                    case "process" -> when(first && beforeWord, UppaalParser.PROCESS);
                    case "system" -> when(first && beforeWord, UppaalParser.SYSTEM);
                    case "dynamic" -> when(first && beforeWord, UppaalParser.DYNAMIC);
                    case "state" -> when(first && beforeWord, UppaalParser.STATE);
                    case "commit" -> when(first && beforeWord, UppaalParser.COMMIT);
                    case "branchpoint" -> when(first && beforeWord, UppaalParser.BRANCHPOINT);
                    case "init" -> when(first && beforeWord, UppaalParser.INIT);
                    case "trans" -> when(first && beforeWord, UppaalParser.TRANS);
                    case "select" -> when(first && inEdges, UppaalParser.SELECT);
                    case "guard" -> when(first && inEdges, UppaalParser.GUARD);
                    case "sync" -> when(first && inEdges, UppaalParser.SYNC);
                    case "assign" -> when(first && inEdges, UppaalParser.ASSIGN);
                    case "probability" -> when(first && inEdges, UppaalParser.PROBABILITY);
                    case "progress" -> when(first && beforeBrace, UppaalParser.PROGRESS);
                    case "gantt" -> when(first && beforeBrace, UppaalParser.GANTT);
                    case "before_update" -> when(beforeBrace, UppaalParser.BEFORE_UPDATE);
                    case "after_update" -> when(beforeBrace, UppaalParser.AFTER_UPDATE);
                    case "import" -> when(type(i + 1) == UppaalParser.STRING, UppaalParser.IMPORT);
                    default -> UppaalParser.NAME;
                };
        // The edges end with `; }`, which an edge's own labels do too, but then `,` or `;` follows and no word.
        inEdges = type == UppaalParser.TRANS || (inEdges && previous != UppaalParser.RIGHT_BRACE);
        return type;
    }

    /** Whether a word starts an item of a list in braces, and no selection, which may also follow a comma. */
    private boolean isInInitialiser(int i) {
        return inInitialiser && (type(i - 1) == UppaalParser.LEFT_BRACE || type(i - 1) == UppaalParser.COMMA);
    }

    /** Whether this is the statement, and no plain call, which a model's own `assert` may receive. */
    private boolean startsAssertion(int i, boolean first) {
        int previous = type(i - 1);
        if (!first && previous != UppaalParser.RIGHT && previous != UppaalParser.ELSE && previous != UppaalParser.DO) {
            return false;
        }
        return switch (type(i + 1)) {
            case UppaalParser.LEFT -> {
                int after = type(partner(i + 1, 1) + 1);
                yield after != UppaalParser.SEMICOLON && after != UppaalParser.COMMA;
            }
            case UppaalParser.STEP -> type(i + 2) == UppaalParser.NAME;
            default -> startsRightOperand(i + 1);
        };
    }

    /** Whether an operand or a type ends here, and not the head of a statement or a quantifier, nor a prefix. */
    private boolean endsLeftOperand(int last) {
        int i = last;
        while (type(i) == UppaalParser.STEP) {
            i--;
        }
        if (type(i) != UppaalParser.RIGHT) {
            return endsOperand(type(i));
        }
        return switch (type(partner(i, -1) - 1)) {
            case UppaalParser.IF, UppaalParser.WHILE, UppaalParser.FOR, UppaalParser.QUANTIFIER -> false;
            default -> true;
        };
    }

    /** Whether an operand starts here, and not the parameters of a function. */
    private boolean startsRightOperand(int i) {
        return switch (type(i)) {
            case UppaalParser.NAME,
                    UppaalParser.NUMBER,
                    UppaalParser.REAL,
                    UppaalParser.NOT,
                    UppaalParser.MINUS,
                    UppaalParser.PLUS,
                    UppaalParser.STEP -> true;
            case UppaalParser.LEFT -> type(partner(i, 1) + 1) != UppaalParser.LEFT_BRACE;
            default -> false;
        };
    }

    /** The position of the parenthesis that matches one, in a direction of 1 or -1; or one outside the text. */
    private int partner(int parenthesis, int direction) {
        int i = parenthesis;
        int depth = 1;
        while (depth > 0 && type(i) != Token.EOF) {
            i += direction;
            depth += type(i) == UppaalParser.LEFT ? direction : type(i) == UppaalParser.RIGHT ? -direction : 0;
        }
        return i;
    }

    private static boolean endsOperand(int type) {
        return switch (type) {
            case UppaalParser.NAME,
                    UppaalParser.NUMBER,
                    UppaalParser.REAL,
                    UppaalParser.FIELD,
                    UppaalParser.TRUE,
                    UppaalParser.FALSE,
                    UppaalParser.RIGHT,
                    UppaalParser.RIGHT_BRACKET,
                    UppaalParser.INT -> true;
            default -> false;
        };
    }

    private static int when(boolean keyword, int type) {
        return keyword ? type : UppaalParser.NAME;
    }

    private int type(int i) {
        return i < 0 || i >= tokens.size() ? Token.EOF : tokens.get(i).getType();
    }

    private String text(int i) {
        return type(i) == UppaalParser.NAME ? tokens.get(i).getText() : "";
    }
}
