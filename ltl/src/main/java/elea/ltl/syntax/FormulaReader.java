package elea.ltl.syntax;

import elea.frontend.network.Relation;
import elea.frontend.network.Vocabulary;
import elea.frontend.parsing.Tokens;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Source;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import elea.ltl.grammar.LtlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Parses a formula, and applies the precedence of its operators. */
public final class FormulaReader {

    private final List<Token> tokens;

    private FormulaReader(List<Token> tokens) {
        this.tokens = tokens;
    }

    /**
     * Reads a whole formula.
     *
     * @param vocabulary tells names from operators; absent if there is no model
     */
    public static Syntax read(Span formula, @Nullable Vocabulary vocabulary) {
        Limit.FORMULA_LENGTH.check(formula.end() - formula.start(), formula);
        List<Token> tokens = Words.of(formula, vocabulary);
        LtlParser parser = new LtlParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return new FormulaReader(tokens).formula(parser.input().formula(), 0);
        } catch (ParseCancellationException e) {
            throw FormulaErrors.unexpected(
                    formula, tokens, (RecognitionException) Objects.requireNonNull(e.getCause()));
        }
    }

    private Syntax formula(LtlParser.FormulaContext formula, int depth) {
        Sequence sequence = new Sequence(formula.unit(), formula.infix());
        for (LtlParser.InfixContext infix : sequence.infixes) {
            if (infix.op.getType() == LtlParser.QUESTION || infix.op.getType() == LtlParser.COLON) {
                return atom(formula);
            }
        }
        return sequence.binary(0, depth);
    }

    /** Precedence climbing over the operands and operators between one pair of parentheses. */
    private final class Sequence {
        private final List<LtlParser.UnitContext> units;
        private final List<LtlParser.InfixContext> infixes;

        /** The unit being read, or just read; the infix of the same index follows it. */
        private int unit;

        private int prefix;

        Sequence(List<LtlParser.UnitContext> units, List<LtlParser.InfixContext> infixes) {
            this.units = units;
            this.infixes = infixes;
        }

        /** Reads up to the first infix operator that binds more loosely than {@code level}. */
        Syntax binary(int level, int depth) {
            Token first = next();
            Syntax left = unary(depth);
            while (unit < infixes.size() && level(following()) >= level) {
                Connective connective = following();
                Syntax.Bound bound = bound(connective, infixes.get(unit).bound);
                boolean associative =
                        connective == Connective.AND || connective == Connective.OR || connective == Connective.XOR;
                List<Syntax> operands = new ArrayList<>(List.of(left));
                do {
                    unit++;
                    prefix = 0;
                    operands.add(binary(level(connective) + (associative ? 1 : 0), depth + 1));
                } while (associative && unit < infixes.size() && following() == connective);
                left = new Syntax.Apply(connective, operands, bound, from(first));
            }
            return left;
        }

        private Syntax unary(int depth) {
            Token first = next();
            Limit.NESTING.check(depth, Tokens.span(first));
            LtlParser.UnitContext current = units.get(unit);
            if (!(current.getChild(prefix) instanceof LtlParser.PrefixContext operator)) {
                return term(current.term(), depth);
            }
            prefix++;
            if (operator.variable != null) {
                Span variable = Tokens.span(operator.variable);
                if (operator.type.getChildCount() == 0) {
                    throw new InputException(variable, "this variable lacks a type", "write one, such as `int[1,4]`");
                }
                boolean universal = first.getType() == LtlParser.FORALL;
                return new Syntax.Quantified(universal, variable, span(operator.type), binary(0, depth + 1));
            }
            Connective connective = connective(first);
            if (connective == Connective.NOT && current.getChild(prefix) instanceof LtlParser.TermContext term) {
                refuseAmbiguousNegation(first, term);
            }
            Syntax.Bound bound = bound(connective, operator.bound);
            return new Syntax.Apply(connective, List.of(unary(depth + 1)), bound, from(first));
        }

        private Token next() {
            return ((ParserRuleContext) units.get(unit).getChild(prefix)).getStart();
        }

        private Connective following() {
            return connective(infixes.get(unit).op);
        }

        private Span from(Token first) {
            return span(first, units.get(unit).getStop());
        }
    }

    private static void refuseAmbiguousNegation(Token not, LtlParser.TermContext term) {
        if (term.getChildCount() > 1) {
            String whole = span(term).text();
            String operand = span(term.operand(0)).text();
            throw new InputException(
                    span(not, term.getStop()),
                    "`" + span(not, term.getStop()).text() + "` is ambiguous",
                    "write `!(" + whole + ")` or `(!" + operand + ")" + whole.substring(operand.length()) + "`");
        }
    }

    private Syntax term(LtlParser.TermContext term, int depth) {
        LtlParser.OperandContext operand = term.operand(0);
        if (term.getChildCount() > 1 || operand.getChildCount() > 1) {
            return atom(term);
        }
        LtlParser.PrimaryContext primary = operand.primary();
        if (primary.formula() != null) {
            return formula(primary.formula(), depth);
        }
        if (primary.TRUE() != null || primary.FALSE() != null) {
            return new Syntax.Apply(
                    primary.TRUE() != null ? Connective.AND : Connective.OR, List.of(), null, span(term));
        }
        if (primary.QUOTED() != null && primary.getChildCount() == 1) {
            Span quoted = span(term);
            if (quoted.text().substring(1, quoted.text().length() - 1).isBlank()) {
                throw new InputException(quoted, "this quoted atom is empty", "put a name between the quotes");
            }
            return new Syntax.Atom(new Span(quoted.source(), quoted.start() + 1, quoted.end() - 1));
        }
        return atom(term);
    }

    private Syntax atom(ParserRuleContext extent) {
        for (Token token : tokens.subList(
                extent.getStart().getTokenIndex(), extent.getStop().getTokenIndex() + 1)) {
            if (Words.isTemporal(token.getType())) {
                throw new InputException(
                        Tokens.span(token),
                        "the temporal operator `" + token.getText() + "` stands inside an integer expression",
                        "put the expression alone in parentheses; to compare formulas, use `<->` or `xor`");
            }
        }
        return new Syntax.Atom(unquoted(span(extent)));
    }

    /** The same place in a text that has spaces for the quotes in it, as in {@code "F" + 1 > 2}. */
    private static Span unquoted(Span atom) {
        String plain = atom.text().replace('"', ' ').replace('\u201C', ' ').replace('\u201D', ' ');
        if (plain.equals(atom.text())) {
            return atom;
        }
        String text = new StringBuilder(atom.source().text())
                .replace(atom.start(), atom.end(), plain)
                .toString();
        return new Span(new Source(atom.source().name(), text), atom.start(), atom.end());
    }

    private Syntax.@Nullable Bound bound(Connective connective, LtlParser.@Nullable BracketsContext brackets) {
        if (brackets == null) {
            return null;
        }
        Span whole = span(brackets);
        if (!connective.takesBound()) {
            throw new InputException(
                    whole, "`" + connective.symbol() + "` takes no time bound", "only `F`, `G`, `U` and `R` do");
        }
        LtlParser.PiecesContext inside = brackets.pieces();
        Relation relation =
                inside.getChildCount() < 2 ? null : relation(inside.getStart().getText());
        if (relation == null) {
            throw new InputException(
                    whole,
                    "`" + whole.text() + "` is not a time bound",
                    "write `[<=c]`, `[<c]`, `[>=c]` or `[>c]`; intervals and exact times are not supported");
        }
        Token constant = tokens.get(inside.getStart().getTokenIndex() + 1);
        return new Syntax.Bound(relation, span(constant, inside.getStop()), whole);
    }

    private static @Nullable Relation relation(String symbol) {
        return switch (symbol) {
            case "<" -> Relation.LESS;
            case "<=", "\u2264" -> Relation.AT_MOST;
            case ">=", "\u2265" -> Relation.AT_LEAST;
            case ">" -> Relation.GREATER;
            default -> null;
        };
    }

    private static Connective connective(Token token) {
        return switch (token.getType()) {
            case LtlParser.NOT -> Connective.NOT;
            case LtlParser.NEXT -> Connective.NEXT;
            case LtlParser.FINALLY -> Connective.FINALLY;
            case LtlParser.GLOBALLY -> Connective.GLOBALLY;
            case LtlParser.UNTIL -> Connective.UNTIL;
            case LtlParser.RELEASE -> Connective.RELEASE;
            case LtlParser.WEAK_UNTIL -> Connective.WEAK_UNTIL;
            case LtlParser.STRONG_RELEASE -> Connective.STRONG_RELEASE;
            case LtlParser.AND -> Connective.AND;
            case LtlParser.OR -> Connective.OR;
            case LtlParser.XOR -> Connective.XOR;
            case LtlParser.IMPLIES -> Connective.IMPLIES;
            case LtlParser.IFF -> Connective.IFF;
            default -> throw new IllegalArgumentException(token.getText());
        };
    }

    /** Higher levels bind more tightly. */
    private static int level(Connective infix) {
        return switch (infix) {
            case IFF, IMPLIES -> 0;
            case XOR -> 1;
            case OR -> 2;
            case AND -> 3;
            default -> 4;
        };
    }

    private static Span span(ParserRuleContext context) {
        return Tokens.span(context);
    }

    private static Span span(Token first, Token last) {
        return Tokens.span(first).to(Tokens.span(last));
    }
}
