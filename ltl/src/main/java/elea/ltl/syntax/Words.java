package elea.ltl.syntax;

import elea.frontend.network.Vocabulary;
import elea.frontend.parsing.SpanStream;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.ltl.grammar.LtlLexer;
import elea.ltl.grammar.LtlParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the lexer and the parser. It matches brackets, and tells operators from names, which takes the
 * model's vocabulary: {@code GFa} is three tokens, and {@code Gate.Free} is one.
 */
final class Words {

    private final @Nullable Vocabulary vocabulary;
    private final List<Token> tokens = new ArrayList<>();
    private final Set<String> variables = new HashSet<>();
    private final List<? extends Token> raw;

    /** For each opening bracket, the index of its partner. */
    private final int[] closer;

    private Words(Span formula, @Nullable Vocabulary vocabulary) {

        this.vocabulary = vocabulary;
        raw = new LtlLexer(new SpanStream(formula)).getAllTokens();
        closer = new int[raw.size()];
    }

    /** The tokens for the parser. Without a vocabulary, any word may be a name. */
    static List<Token> of(Span formula, @Nullable Vocabulary vocabulary) {
        Words words = new Words(formula, vocabulary);
        words.matchBrackets();
        words.classify();
        return words.tokens;
    }

    static boolean isTemporal(int type) {
        return switch (type) {
            case LtlParser.NEXT, LtlParser.FINALLY, LtlParser.GLOBALLY -> true;
            case LtlParser.UNTIL, LtlParser.RELEASE, LtlParser.WEAK_UNTIL, LtlParser.STRONG_RELEASE -> true;
            default -> false;
        };
    }

    private void matchBrackets() {
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < raw.size(); i++) {
            if (type(i) == LtlParser.OPEN || type(i) == LtlParser.OPEN_BRACKET) {
                open.push(i);
                Limit.NESTING.check(open.size(), span(i));
            } else if (type(i) == LtlParser.CLOSE || type(i) == LtlParser.CLOSE_BRACKET) {
                if (open.isEmpty()) {
                    throw FormulaErrors.neverOpened(span(i));
                }
                int opener = open.pop();
                if ((type(opener) == LtlParser.OPEN) != (type(i) == LtlParser.CLOSE)) {
                    throw FormulaErrors.mismatched(span(opener), span(i));
                }
                closer[opener] = i;
            }
        }
        if (!open.isEmpty()) {
            throw FormulaErrors.neverClosed(span(open.pop()));
        }
    }

    private void classify() {
        boolean afterOperand = false;
        int i = 0;
        while (i < raw.size()) {
            int previous =
                    tokens.isEmpty() ? Token.EOF : tokens.get(tokens.size() - 1).getType();
            boolean header = previous == LtlParser.FORALL || previous == LtlParser.EXISTS;
            int last = i;
            if (type(i) == LtlParser.OPEN_BRACKET || (type(i) == LtlParser.OPEN && (afterOperand || header))) {
                // An index, a bound, arguments or a type: no operator of the logic stands in these.
                last = closer[i];
                tokens.addAll(raw.subList(i, last + 1));
            } else if (type(i) == LtlParser.OPEN && isModelKeyword(i + 1)) {
                last = closer[i];
                tokens.add(raw.get(i));
                add(i + 1, LtlParser.MODEL_KEYWORD);
                tokens.addAll(raw.subList(i + 2, last + 1));
                afterOperand = true;
            } else {
                if (type(i) != LtlParser.WORD) {
                    tokens.add(raw.get(i));
                } else if (afterOperand) {
                    add(i, infix(raw.get(i).getText()));
                } else {
                    addOperand(i, previous == LtlParser.ARITHMETIC || previous == LtlParser.ORDER);
                }
                afterOperand = endsOperand(tokens.get(tokens.size() - 1).getType());
            }
            i = last + 1;
        }
    }

    /** Whether a word starts an expression of the model that has a syntax of its own. */
    private boolean isModelKeyword(int i) {
        String word = raw.get(i).getText();
        return (word.equals("if") && !isName(word) && type(i + 1) != LtlParser.CLOSE)
                || (word.equals("sum") && bindsVariable(i));
    }

    private boolean bindsVariable(int i) {
        return type(i + 1) == LtlParser.OPEN && type(i + 2) == LtlParser.WORD && type(i + 3) == LtlParser.COLON;
    }

    private static int infix(String word) {
        return switch (word) {
            case "U" -> LtlParser.UNTIL;
            case "R", "V" -> LtlParser.RELEASE;
            case "W" -> LtlParser.WEAK_UNTIL;
            case "M" -> LtlParser.STRONG_RELEASE;
            case "and" -> LtlParser.AND;
            case "or" -> LtlParser.OR;
            case "xor" -> LtlParser.XOR;
            case "imply" -> LtlParser.IMPLIES;
            default -> LtlParser.WORD;
        };
    }

    /** Adds word {@code i}, which stands where an operand starts, as its leading operators and what they leave. */
    private void addOperand(int i, boolean inArithmetic) {
        String word = raw.get(i).getText();
        int operators = inArithmetic && isName(word) ? 0 : leadingOperators(word, i);
        for (int k = 0; k < operators; k++) {
            char letter = word.charAt(k);
            add(i, letter == 'X' ? LtlParser.NEXT : letter == 'F' ? LtlParser.FINALLY : LtlParser.GLOBALLY, k, k + 1);
        }
        if (operators < word.length()) {
            int type = keyword(word.substring(operators));
            if ((type == LtlParser.FORALL || type == LtlParser.EXISTS) && bindsVariable(i)) {
                variables.add(raw.get(i + 2).getText());
            } else if (isName(word.substring(operators)) && type != LtlParser.TRUE && type != LtlParser.FALSE) {
                type = LtlParser.WORD;
            }
            add(i, type, operators, word.length());
        }
    }

    private static int keyword(String word) {
        return switch (word) {
            case "not" -> LtlParser.NOT;
            case "true" -> LtlParser.TRUE;
            case "false" -> LtlParser.FALSE;
            case "forall" -> LtlParser.FORALL;
            case "exists" -> LtlParser.EXISTS;
            default -> LtlParser.WORD;
        };
    }

    /** How many letters of word {@code i} are operators: the fewest that leave a name, a keyword or nothing. */
    private int leadingOperators(String word, int i) {
        int letters = 0;
        while (letters < word.length() && "FGX".indexOf(word.charAt(letters)) >= 0) {
            letters++;
        }
        Limit.NESTING.check(letters, span(i));
        if (letters == word.length()) {
            for (int k = 0; k < letters; k++) {
                if (isUsedAsName(word.substring(k), i)) {
                    return k;
                }
            }
            return letters;
        }
        if (vocabulary == null) {
            return leadingOperatorsWithoutModel(word, letters, i);
        }
        for (int k = 0; k <= letters; k++) {
            if (isName(word.substring(k)) || keyword(word.substring(k)) != LtlParser.WORD) {
                return k;
            }
        }
        // No reading works, and the error is best told of the whole word.
        return 0;
    }

    /** The last of the letters stays in {@code X1}, {@code F.idle} and {@code Gate.Free}. */
    private int leadingOperatorsWithoutModel(String word, int letters, int i) {
        char next = word.charAt(letters);
        boolean qualified = word.indexOf('.') >= 0 || isQualified(i);
        boolean stays = next == '.' || Character.isDigit(next) || (qualified && Character.isLowerCase(next));
        return stays ? Math.max(0, letters - 1) : letters;
    }

    /** Whether a word of nothing but F, G and X, at the end of token {@code i}, is a name in this place. */
    private boolean isUsedAsName(String word, int i) {
        if (isQualified(i)) {
            return vocabulary == null ? word.length() == 1 : isName(word);
        }
        return isName(word)
                && switch (type(i + 1)) {
                    case LtlParser.OPEN -> word.length() > 1;
                    case LtlParser.OPEN_BRACKET -> !startsBound(i + 2);
                    case LtlParser.WORD ->
                        infix(raw.get(i + 1).getText()) != LtlParser.WORD
                                && !isName(raw.get(i + 1).getText());
                    case LtlParser.NOT, LtlParser.NEXT, LtlParser.FINALLY, LtlParser.GLOBALLY -> false;
                    case LtlParser.NUMBER, LtlParser.QUOTED, LtlParser.TRUE, LtlParser.FALSE -> false;
                    default -> true;
                };
    }

    /** Whether a location or an event follows word {@code i}, as in {@code F@go} and {@code F(1).idle}. */
    private boolean isQualified(int i) {
        int next = type(type(i + 1) == LtlParser.OPEN ? closer[i + 1] + 1 : i + 1);
        return next == LtlParser.MEMBER || next == LtlParser.EVENT;
    }

    private boolean startsBound(int i) {
        return "<>\u2264\u2265".indexOf(raw.get(i).getText().charAt(0)) >= 0;
    }

    private boolean isName(String word) {
        return variables.contains(word) || (vocabulary != null && vocabulary.declares(word));
    }

    private static boolean endsOperand(int type) {
        return switch (type) {
            case LtlParser.WORD, LtlParser.NUMBER, LtlParser.QUOTED, LtlParser.TRUE, LtlParser.FALSE -> true;
            case LtlParser.MEMBER, LtlParser.EVENT, LtlParser.CLOSE -> true;
            default -> false;
        };
    }

    private void add(int i, int type) {
        add(i, type, 0, raw.get(i).getText().length());
    }

    private void add(int i, int type, int from, int to) {
        CommonToken token = new CommonToken(raw.get(i));
        token.setType(type);
        token.setText(token.getText().substring(from, to));
        token.setStopIndex(token.getStartIndex() + to - 1);
        token.setStartIndex(token.getStartIndex() + from);
        tokens.add(token);
    }

    private int type(int i) {
        return i < raw.size() ? raw.get(i).getType() : Token.EOF;
    }

    private Span span(int i) {
        return Tokens.span(raw.get(i));
    }
}
