package elea.ltl;

import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.source.Span;
import elea.ltl.formula.Connective;
import elea.ltl.formula.Formula;
import elea.ltl.symbolic.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** Numbers the atoms of a property. Those with the same meaning, however they are written, get the same number. */
final class Atoms {
    /** Atoms that can fail at run time are numbered from here, so that labels test them last. */
    private static final int FIRST_FALLIBLE = 1 << 24;

    /** A Boolean subformula with more atoms becomes one atom, since its decision diagram could be huge. */
    private static final int MAX_SYMBOLIC = 16;

    private final Map<Object, Integer> numbers = new HashMap<>();
    private final Map<Integer, Expr> meanings = new HashMap<>();
    private final Map<Integer, String> texts = new HashMap<>();

    Formula add(Expr meaning, String text) {
        if (meaning instanceof Expr.Constant constant) {
            return Formula.constant(constant.value() != 0);
        }
        // A formula has far fewer. Only a HOA file could name so many that the two ranges of numbers meet.
        if (numbers.size() == FIRST_FALLIBLE) {
            throw new Limits.Exceeded(FIRST_FALLIBLE, "atoms");
        }
        int fresh = numbers.size() + (meaning.accept(new CanFail()) ? FIRST_FALLIBLE : 0);
        Integer known = numbers.putIfAbsent(meaning.accept(new AtomKey()), fresh);
        if (known == null) {
            meanings.put(fresh, meaning);
            texts.put(fresh, text);
        }
        return new Formula.Atom(known == null ? fresh : known);
    }

    Expr meaning(int atom) {
        return Objects.requireNonNull(meanings.get(atom));
    }

    String text(int atom) {
        return Objects.requireNonNull(texts.get(atom));
    }

    /**
     * Makes one atom of each Boolean subformula that is large, or has an atom that can fail. It is then evaluated from
     * the left and only as far as needed, so {@code len > 0 && q[len - 1] == 1} reads no cell of an empty queue.
     *
     * @param place where the formula stands
     */
    Formula merge(Formula formula, Span place) {
        return formula.accept(new Formula.Visitor<Formula>() {
            @Override
            public Formula atom(Formula.Atom atom) {
                return atom;
            }

            @Override
            public Formula apply(Formula.Apply apply) {
                return apply.isBoolean() ? mergeBoolean(apply, place) : mergeOperands(apply, place);
            }
        });
    }

    private Formula mergeOperands(Formula.Apply apply, Span place) {
        boolean junction = apply.connective() == Connective.AND || apply.connective() == Connective.OR;
        List<Formula> operands = new ArrayList<>();
        List<Formula> booleans = new ArrayList<>();
        for (Formula operand : apply.operands()) {
            if (junction && operand.isBoolean()) {
                booleans.add(operand);
            } else {
                operands.add(merge(operand, place));
            }
        }
        if (!booleans.isEmpty()) {
            operands.add(0, mergeBoolean(new Formula.Apply(apply.connective(), booleans, null), place));
        }
        return new Formula.Apply(apply.connective(), operands, apply.bound());
    }

    private Formula mergeBoolean(Formula formula, Span place) {
        TreeSet<Integer> used = new TreeSet<>();
        formula.addPropositions(used);
        boolean merged = used.size() > MAX_SYMBOLIC || (used.size() > 1 && used.last() >= FIRST_FALLIBLE);
        return merged ? add(expression(formula, place), formula.print(this::text)) : formula;
    }

    private Expr expression(Formula formula, Span place) {
        return formula.accept(new Formula.Visitor<Expr>() {
            @Override
            public Expr atom(Formula.Atom atom) {
                return meaning(atom.proposition());
            }

            @Override
            public Expr apply(Formula.Apply apply) {
                return expression(apply.connective(), apply.operands(), place);
            }
        });
    }

    /** Splits long lists in the middle, which keeps the expression shallow. */
    private Expr expression(Connective connective, List<Formula> operands, Span place) {
        if (operands.isEmpty()) {
            return connective == Connective.AND ? Expr.TRUE : Expr.FALSE;
        }
        if (operands.size() == 1) {
            Expr operand = expression(operands.get(0), place);
            return connective == Connective.NOT ? Expr.not(operand) : operand;
        }
        Expr left = expression(connective, operands.subList(0, operands.size() / 2), place);
        Expr right = expression(connective, operands.subList(operands.size() / 2, operands.size()), place);
        return switch (connective) {
            case AND -> new Expr.Conditional(left, right, Expr.FALSE);
            case OR -> new Expr.Conditional(left, Expr.TRUE, right);
            case IMPLIES -> new Expr.Conditional(left, right, Expr.TRUE);
            case IFF -> new Expr.Binary(Operator.EQUAL, Expr.not(left), Expr.not(right), place);
            case XOR -> new Expr.Binary(Operator.NOT_EQUAL, Expr.not(left), Expr.not(right), place);
            default -> throw new IllegalArgumentException(connective.name());
        };
    }
}
