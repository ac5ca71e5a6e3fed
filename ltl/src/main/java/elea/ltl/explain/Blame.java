package elea.ltl.explain;

import elea.ltl.formula.Connective;
import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows a formula that fails on a lasso down to the parts and the positions that make it fail. */
public final class Blame {
    private static final int MOST_REASONS = 12;

    public enum Kind {
        /** The subformula must hold at the position, and does not. */
        DUE,
        /** The subformula must not hold at the position, and does. */
        FORBIDDEN,
        /** The subformula has the wrong value at the position, for no deeper reason. */
        WRONG,
        /** The subformula has the wrong value at the position and at all that follow. */
        ALWAYS_WRONG,
        /** The subformula has the wrong value from the position until the bound has passed. */
        WRONG_UNTIL_DEADLINE,
        /** The subformula has the wrong value wherever the lower bound, counted from the position, lets it count. */
        WRONG_IN_WINDOW
    }

    /**
     * One link of the explanation.
     *
     * @param value the value that the subformula has, and should not
     * @param premise for an obligation, what gives rise to it
     * @param end for a deadline, the first position beyond it, or -1 if the run's times do not tell
     */
    public record Reason(
            Kind kind,
            Formula formula,
            boolean value,
            int position,
            @Nullable Formula premise,
            @Nullable TimeBound bound,
            int end) {}

    private final Evaluation evaluation;
    private final TimedLasso lasso;
    private final List<Reason> reasons = new ArrayList<>();

    private Blame(Evaluation evaluation) {
        this.evaluation = evaluation;
        lasso = evaluation.lasso();
    }

    /** The reasons, from the outside in. Requires a formula that does not hold at position 0. */
    public static List<Reason> of(Formula formula, Evaluation evaluation) {
        assert evaluation.at(formula, 0) != Truth.TRUE;
        Blame blame = new Blame(evaluation);
        blame.explain(formula, 0, false, null, false);
        return blame.reasons;
    }

    /** @param announced whether a reason already says that the obligation arises here */
    private void explain(Formula whole, int position, boolean value, @Nullable Formula premise, boolean announced) {
        Formula formula = Notation.bare(whole);
        if (reasons.size() >= MOST_REASONS) {
            return;
        }
        if (premise != null) {
            arise(formula, position, value, premise);
        }
        boolean said = announced || premise != null;
        formula.accept(new Formula.Visitor<Void>() {
            @Override
            public Void atom(Formula.Atom atom) {
                explainDirectly(atom, position, value);
                return null;
            }

            @Override
            public Void apply(Formula.Apply apply) {
                if (apply.connective().isTemporal()) {
                    explainTemporal(apply, position, value, said);
                } else if (apply.connective() == Connective.NOT || !apply.isBoolean()) {
                    explainBoolean(apply, position, value, said);
                } else {
                    explainDirectly(apply, position, value);
                }
                return null;
            }
        });
    }

    private void explainDirectly(Formula formula, int position, boolean value) {
        if (evaluation.at(formula, position) == Truth.of(value)) {
            reasons.add(new Reason(Kind.WRONG, formula, value, position, null, null, -1));
        }
    }

    private void arise(Formula formula, int position, boolean value, @Nullable Formula premise) {
        reasons.add(new Reason(value ? Kind.FORBIDDEN : Kind.DUE, formula, value, position, premise, null, -1));
    }

    private void explainBoolean(Formula.Apply apply, int position, boolean value, boolean said) {
        List<Formula> operands = apply.operands();
        Formula first = operands.get(0);
        switch (apply.connective()) {
            case NOT -> explain(first, position, !value, null, said);
            case IMPLIES -> {
                if (!value) {
                    explain(operands.get(1), position, false, first, said);
                } else if (evaluation.at(first, position) == Truth.FALSE) {
                    explain(first, position, false, null, said);
                } else {
                    explain(operands.get(1), position, true, null, said);
                }
            }
            default -> {
                boolean oneIsEnough = apply.connective() == (value ? Connective.OR : Connective.AND);
                for (Formula operand : operands) {
                    Truth own = evaluation.at(operand, position);
                    if (own != Truth.UNKNOWN && (!oneIsEnough || own == Truth.of(value))) {
                        explain(operand, position, own == Truth.TRUE, null, false);
                        if (oneIsEnough) {
                            return;
                        }
                    }
                }
            }
        }
    }

    /** Each operator is an until, perhaps negated: a position settles it if the goal has some value there. */
    private void explainTemporal(Formula.Apply apply, int position, boolean value, boolean said) {
        Connective connective = apply.connective();
        Formula goal = apply.operands().get(apply.operands().size() - 1);
        if (connective == Connective.NEXT) {
            if (!said) {
                arise(apply, position, value, null);
            }
            explain(goal, lasso.next(position), value, null, false);
            return;
        }
        boolean settling = connective == Connective.FINALLY
                || connective == Connective.UNTIL
                || connective == Connective.WEAK_UNTIL;
        Formula hold = apply.operands().size() > 1 ? apply.operands().get(0) : null;
        if (!said && (value != settling || apply.bound() != null)) {
            arise(apply, position, value, null);
        }
        if (value == settling) {
            findWitness(apply, goal, position, value);
        } else {
            followAbsence(apply, hold, goal, position, value);
        }
    }

    /** One position is enough to give the formula its value. */
    private void findWitness(Formula.Apply apply, Formula goal, int position, boolean value) {
        for (Truth wanted : List.of(Truth.of(value), Truth.UNKNOWN)) {
            double elapsed = 0;
            for (int i = position, count = 0; count < 2 * lasso.length(); i = lasso.next(i), count++) {
                boolean inWindow = apply.bound() == null
                        || Double.isNaN(elapsed)
                        || (count >= lasso.length() && !apply.bound().relation().isUpperBound())
                        || evaluation.meets(elapsed, apply.bound());
                if (inWindow && evaluation.at(goal, i) == wanted) {
                    explain(goal, i, value, null, false);
                    return;
                }
                elapsed += lasso.delay(i);
            }
        }
        // `f W g` holds by an `f` that stays, and `f M g` fails by an `f` that never comes.
        if (apply.connective() == Connective.WEAK_UNTIL || apply.connective() == Connective.STRONG_RELEASE) {
            forEver(apply.operands().get(0), position, value);
        }
    }

    /** The goal keeps its value until the left operand ends the wait, until the deadline, or for ever. */
    private void followAbsence(Formula.Apply apply, @Nullable Formula hold, Formula goal, int position, boolean value) {
        TimeBound bound = apply.bound();
        boolean deadline = bound != null && bound.relation().isUpperBound();
        double elapsed = 0;
        for (int i = position, count = 0; count < 2 * lasso.length(); i = lasso.next(i), count++) {
            if (deadline && !Double.isNaN(elapsed) && !evaluation.meets(elapsed, bound)) {
                reasons.add(new Reason(Kind.WRONG_UNTIL_DEADLINE, goal, value, position, null, bound, i));
                return;
            } else if (hold != null && evaluation.at(hold, i) == Truth.of(value)) {
                explain(hold, i, value, null, false);
                return;
            }
            elapsed += lasso.delay(i);
        }
        if (bound == null) {
            forEver(goal, position, value);
        } else {
            Kind kind = deadline ? Kind.WRONG_UNTIL_DEADLINE : Kind.WRONG_IN_WINDOW;
            reasons.add(new Reason(kind, goal, value, position, null, bound, -1));
        }
    }

    private void forEver(Formula formula, int position, boolean value) {
        reasons.add(new Reason(Kind.ALWAYS_WRONG, formula, value, position, null, null, -1));
        if (!formula.isBoolean()) {
            // What keeps it so for ever lies in the loop.
            explain(formula, Math.max(position, lasso.loopStart()), value, null, true);
        }
    }
}
