package elea.frontend.syntax;

import static elea.frontend.parsing.Tokens.span;

import elea.frontend.grammar.UppaalParser;
import elea.frontend.grammar.UppaalParser.BinderContext;
import elea.frontend.grammar.UppaalParser.ChainContext;
import elea.frontend.grammar.UppaalParser.ChoiceContext;
import elea.frontend.grammar.UppaalParser.ExpressionContext;
import elea.frontend.grammar.UppaalParser.ExpressionsContext;
import elea.frontend.grammar.UppaalParser.PostfixContext;
import elea.frontend.grammar.UppaalParser.PostfixedContext;
import elea.frontend.grammar.UppaalParser.PrefixContext;
import elea.frontend.grammar.UppaalParser.RowContext;
import elea.frontend.network.Operator;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Turns rows of operands and operators into terms, by precedence climbing. */
final class TermBuilder {
    private static final int ASSIGNMENT = 0;
    private static final int TERNARY = 1;

    private final Function<BinderContext, Term.Binder> binders;
    private int depth;

    /** Where the operand that was read last ends. Its term's span leaves out the parentheses around it. */
    private int end;

    TermBuilder(Function<BinderContext, Term.Binder> binders) {
        this.binders = binders;
    }

    List<Term> list(@Nullable ExpressionsContext expressions) {
        List<Term> terms = new ArrayList<>();
        if (expressions != null) {
            for (ExpressionContext expression : expressions.expression()) {
                terms.add(term(expression));
            }
        }
        return terms;
    }

    Term term(ExpressionContext expression) {
        Deque<ParseTree> items = new ArrayDeque<>();
        for (ParseTree child : expression.children) {
            if (child instanceof RowContext row) {
                items.addAll(row.children);
            } else {
                items.add(child);
            }
        }
        return climb(items, ASSIGNMENT);
    }

    Term term(RowContext row) {
        return climb(new ArrayDeque<>(row.children), ASSIGNMENT);
    }

    Term term(ChainContext chain) {
        return climb(new ArrayDeque<>(chain.children), ASSIGNMENT);
    }

    Term term(PostfixedContext operand) {
        Span start = span(operand.getStart());
        Term term =
                switch (operand.getStart().getType()) {
                    case UppaalParser.NAME -> new Term.Name(start.text(), start);
                    case UppaalParser.NUMBER -> new Term.Literal(Tokens.number(operand.getStart(), false), start);
                    case UppaalParser.TRUE -> new Term.Literal(1, start);
                    case UppaalParser.FALSE -> new Term.Literal(0, start);
                    case UppaalParser.REAL -> new Term.RealLiteral(Double.parseDouble(start.text()), start);
                    case UppaalParser.STRING -> new Term.Unsupported(Feature.STRING, start);
                    default -> term(operand.expression());
                };
        List<PostfixContext> postfixes = operand.postfix();
        Limit.NESTING.check(postfixes.size(), start);
        for (PostfixContext postfix : postfixes) {
            term = postfix(term, postfix, start.to(span(postfix)));
        }
        end = span(operand.getStop()).end();
        return term;
    }

    private Term postfix(Term operand, PostfixContext postfix, Span span) {
        Token symbol = postfix.getStart();
        return switch (symbol.getType()) {
            case UppaalParser.FIELD -> new Term.Member(operand, afterSign(symbol), span);
            case UppaalParser.EVENT -> new Term.Took(operand, afterSign(symbol), List.of(), span);
            case UppaalParser.STEP -> step(operand, symbol, true, span);
            case UppaalParser.PRIME -> new Term.Primed(operand, span);
            case UppaalParser.LEFT -> new Term.Call(operand, list(postfix.expressions()), span);
            default -> {
                Term index = term(postfix.expression());
                if (!(operand instanceof Term.Took took)) {
                    yield new Term.Index(operand, index, span);
                }
                List<Term> indices = new ArrayList<>(took.indices());
                indices.add(index);
                yield new Term.Took(took.process(), took.event(), indices, span);
            }
        };
    }

    /** Reads operands and the operators between them, as long as those bind at least as tightly as a level. */
    private Term climb(Deque<ParseTree> items, int level) {
        Span start = span(first(items.getFirst()));
        Limit.OPERATOR_CHAIN.check(++depth, start);
        Term left = operand(items);
        while (!items.isEmpty() && level(first(items.getFirst())) >= level) {
            ParseTree infix = items.removeFirst();
            Token symbol = first(infix);
            int own = level(symbol);
            Term middle = infix instanceof ChoiceContext choice ? term(choice.expression()) : null;
            // As in C++, what follows `=` or `:` may be an assignment. All other operators group to the left.
            Term right = climb(items, own <= TERNARY ? ASSIGNMENT : own + 1);
            if (symbol.getType() == UppaalParser.AND || symbol.getType() == UppaalParser.OR) {
                List<Term> parts = new ArrayList<>(List.of(left, right));
                while (!items.isEmpty() && first(items.getFirst()).getType() == symbol.getType()) {
                    items.removeFirst();
                    parts.add(climb(items, own + 1));
                }
                left = new Term.Junction(symbol.getType() == UppaalParser.AND, parts, from(start));
            } else if (middle != null) {
                left = new Term.Ternary(left, middle, right, from(start));
            } else {
                left = combine(left, symbol, right, from(start));
            }
        }
        depth--;
        return left;
    }

    private static Term combine(Term left, Token symbol, Term right, Span span) {
        String text = symbol.getText();
        return switch (symbol.getType()) {
            case UppaalParser.BECOMES -> new Term.Assign(left, null, right, false, span);
            case UppaalParser.COMPOUND ->
                new Term.Assign(left, operator(text.substring(0, text.length() - 1)), right, false, span);
            case UppaalParser.POWER -> new Term.Power(left, right, span);
            case UppaalParser.IMPLY -> new Term.Junction(false, List.of(not(left), right), span);
            case UppaalParser.XOR -> new Term.Binary(Operator.NOT_EQUAL, not(left), not(right), span);
            default -> new Term.Binary(operator(text), left, right, span);
        };
    }

    private Term operand(Deque<ParseTree> items) {
        ParseTree item = items.removeFirst();
        if (!(item instanceof PrefixContext prefix)) {
            return term((PostfixedContext) item);
        }
        Token symbol = prefix.getStart();
        Span start = span(symbol);
        // The least integer is a number only with its sign.
        if (symbol.getType() == UppaalParser.MINUS
                && items.getFirst() instanceof PostfixedContext number
                && number.getChildCount() == 1
                && number.NUMBER() != null) {
            items.removeFirst();
            end = span(number).end();
            return new Term.Literal(Tokens.number(number.getStart(), true), start.to(span(number)));
        }
        Term operand = climb(items, symbol.getType() == UppaalParser.QUANTIFIER ? ASSIGNMENT : Integer.MAX_VALUE);
        Span span = from(start);
        return switch (symbol.getType()) {
            case UppaalParser.NOT -> new Term.Not(operand, span);
            case UppaalParser.STEP -> step(operand, symbol, false, span);
            case UppaalParser.SPAWN -> new Term.Unsupported(Feature.DYNAMIC, span);
            case UppaalParser.QUANTIFIER ->
                symbol.getText().equals("foreach")
                        ? new Term.Unsupported(Feature.DYNAMIC, span)
                        : new Term.Quantified(
                                Term.Quantifier.valueOf(symbol.getText().toUpperCase(Locale.ROOT)),
                                binders.apply(prefix.binder()),
                                operand,
                                span);
            // UPPAAL's parser drops this sign, so a variable stays one: `+++n` is `++n`.
            case UppaalParser.PLUS -> operand;
            default -> new Term.Binary(Operator.SUBTRACT, new Term.Literal(0, start), operand, span);
        };
    }

    private Span from(Span start) {
        return new Span(start.source(), start.start(), end);
    }

    private static Term not(Term operand) {
        return new Term.Not(operand, operand.span());
    }

    private static Term step(Term target, Token symbol, boolean postfix, Span span) {
        return new Term.Assign(
                target, operator(symbol.getText().substring(1)), new Term.Literal(1, span(symbol)), postfix, span);
    }

    private static Term.Name afterSign(Token token) {
        String name = token.getText().substring(1).strip();
        Span whole = span(token);
        return new Term.Name(name, new Span(whole.source(), whole.end() - name.length(), whole.end()));
    }

    private static Token first(ParseTree item) {
        return item instanceof TerminalNode node ? node.getSymbol() : first(item.getChild(0));
    }

    private static int level(Token infix) {
        return switch (infix.getType()) {
            case UppaalParser.BECOMES, UppaalParser.COMPOUND -> ASSIGNMENT;
            case UppaalParser.QUESTION -> TERNARY;
            case UppaalParser.OR, UppaalParser.XOR, UppaalParser.IMPLY -> 2;
            case UppaalParser.AND -> 3;
            case UppaalParser.BIT_OR -> 4;
            case UppaalParser.BIT_XOR -> 5;
            case UppaalParser.BIT_AND -> 6;
            case UppaalParser.EQUAL, UppaalParser.NOT_EQUAL -> 7;
            case UppaalParser.LESS, UppaalParser.AT_MOST, UppaalParser.AT_LEAST, UppaalParser.GREATER -> 8;
            case UppaalParser.MIN, UppaalParser.MAX -> 9;
            case UppaalParser.SHIFT_LEFT, UppaalParser.SHIFT_RIGHT -> 10;
            case UppaalParser.PLUS, UppaalParser.MINUS -> 11;
            case UppaalParser.POWER -> 13;
            default -> 12;
        };
    }

    private static Operator operator(String symbol) {
        return switch (symbol) {
            case "+" -> Operator.ADD;
            case "-" -> Operator.SUBTRACT;
            case "*" -> Operator.MULTIPLY;
            case "/" -> Operator.DIVIDE;
            case "%" -> Operator.REMAINDER;
            case "<<" -> Operator.SHIFT_LEFT;
            case ">>" -> Operator.SHIFT_RIGHT;
            case "&" -> Operator.BIT_AND;
            case "|" -> Operator.BIT_OR;
            case "^" -> Operator.BIT_XOR;
            case "<?" -> Operator.MIN;
            case ">?" -> Operator.MAX;
            case "==" -> Operator.EQUAL;
            case "!=", "≠" -> Operator.NOT_EQUAL;
            case "<" -> Operator.LESS;
            case "<=", "=<", "≤" -> Operator.AT_MOST;
            case ">" -> Operator.GREATER;
            case ">=", "=>", "≥" -> Operator.AT_LEAST;
            default -> throw new IllegalArgumentException("no operator " + symbol);
        };
    }
}
