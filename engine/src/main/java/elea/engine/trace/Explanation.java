package elea.engine.trace;

import elea.engine.result.Rational;
import elea.engine.result.Trace;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.ltl.Specification;
import elea.ltl.explain.Blame;
import elea.ltl.explain.Evaluation;
import elea.ltl.explain.Notation;
import elea.ltl.explain.Truth;
import elea.ltl.formula.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The truth of a property's parts along a trace, and the reasons why it fails there. */
public final class Explanation {
    public static final Explanation NONE = new Explanation();

    private static final int MOST_ROWS = 100;

    /** Subformulas times positions. Beyond it, the atoms alone are shown. */
    private static final long MOST_VALUES = 50_000_000;

    /**
     * A subformula.
     *
     * @param changes the positions at which its truth changes, from 0, each with the new value
     */
    public record Row(String text, int depth, boolean atom, Map<Integer, Truth> changes) {}

    /**
     * A sentence about a row.
     *
     * @param mark {@code arises}, {@code fails} at the step, or {@code stays} wrong from it until {@code end}
     * @param end the step before which a deadline passes, or -1 for none that the picture shows
     */
    public record Reason(String mark, int row, int step, int end, String text) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Reason> reasons = new ArrayList<>();

    private Explanation() {}

    public List<Row> rows() {
        return rows;
    }

    public List<Reason> reasons() {
        return reasons;
    }

    /** For a query: its atoms, which may compare clocks. */
    public static Explanation ofAtoms(Network network, Trace trace, Map<String, Condition> atoms) {
        List<String> texts = List.copyOf(atoms.keySet());
        Map<Integer, Condition> meanings = new HashMap<>();
        atoms.values().stream().limit(MOST_ROWS).forEach(atom -> meanings.put(meanings.size(), atom));
        Builder builder = new Builder(new TraceLasso(network, trace, meanings), new Notation(texts::get));
        for (int atom = 0; atom < meanings.size(); atom++) {
            builder.addRows(new Formula.Atom(atom), 0);
        }
        return builder.result;
    }

    /** For a counterexample: the first instance of the formula that fails on it. */
    public static Explanation ofFormula(Network network, Trace trace, Specification written) {
        Specification specification = written.parameter().isPresent() ? written.withParameterAtInfinity() : written;
        Map<Integer, Condition> meanings = new TreeMap<>();
        long size = collect(specification.assumptions(), specification, meanings);
        for (Specification.Instance instance : specification.instances()) {
            size += collect(instance.shown(), specification, meanings);
        }
        Builder builder = new Builder(new TraceLasso(network, trace, meanings), new Notation(specification::atomText));
        Optional<Formula> broken = specification.isAutomaton() || size * builder.lasso.length() > MOST_VALUES
                ? Optional.empty()
                : specification.instances().stream()
                        .map(Specification.Instance::shown)
                        .filter(formula -> builder.evaluation.at(formula, 0) != Truth.TRUE)
                        .min(Comparator.comparing(formula -> builder.evaluation.at(formula, 0)));
        if (broken.isPresent()) {
            builder.explain(broken.get());
            meanings.clear();
            collect(specification.assumptions(), specification, meanings);
        }
        meanings.keySet().forEach(atom -> builder.addRows(new Formula.Atom(atom), 0));
        return builder.result;
    }

    /** Adds the atoms of a formula, and returns its size. */
    private static long collect(Formula formula, Specification specification, Map<Integer, Condition> meanings) {
        long size = 1;
        if (formula instanceof Formula.Atom atom) {
            meanings.put(atom.proposition(), new Condition.Test(specification.atomMeaning(atom.proposition())));
        } else {
            for (Formula operand : ((Formula.Apply) formula).operands()) {
                size += collect(operand, specification, meanings);
            }
        }
        return size;
    }

    private static final class Builder {
        final Explanation result = new Explanation();
        final TraceLasso lasso;
        final Evaluation evaluation;
        private final Notation notation;
        private final Map<String, Integer> rowOf = new HashMap<>();

        Builder(TraceLasso lasso, Notation notation) {
            this.lasso = lasso;
            this.notation = notation;
            evaluation = new Evaluation(lasso);
        }

        void explain(Formula formula) {
            addRows(formula, 0);
            for (Blame.Reason reason : Blame.of(formula, evaluation)) {
                String mark =
                        switch (reason.kind()) {
                            case DUE, FORBIDDEN -> "arises";
                            case WRONG -> "fails";
                            case ALWAYS_WRONG, WRONG_UNTIL_DEADLINE, WRONG_IN_WINDOW -> "stays";
                        };
                result.reasons.add(new Reason(
                        mark,
                        row(reason.formula(), 1),
                        lasso.shown(reason.position()),
                        reason.end() < reason.position() || reason.end() >= lasso.places() ? -1 : reason.end(),
                        sentence(reason)));
            }
        }

        void addRows(Formula whole, int depth) {
            Formula formula = Notation.bare(whole);
            if (result.rows.size() < MOST_ROWS) {
                row(formula, depth);
                if (formula instanceof Formula.Apply apply) {
                    apply.operands().forEach(operand -> addRows(operand, depth + 1));
                }
            }
        }

        private int row(Formula formula, int depth) {
            return rowOf.computeIfAbsent(notation.of(formula), text -> {
                Map<Integer, Truth> changes = new LinkedHashMap<>();
                for (int i = 0; i < lasso.places(); i++) {
                    if (i == 0 || evaluation.at(formula, i) != evaluation.at(formula, i - 1)) {
                        changes.put(i, evaluation.at(formula, i));
                    }
                }
                result.rows.add(new Row(text, depth, Notation.bare(formula) instanceof Formula.Atom, changes));
                return result.rows.size() - 1;
            });
        }

        private String sentence(Blame.Reason reason) {
            String formula = "`" + notation.of(reason.formula()) + "`";
            String where = lasso.describe(reason.position());
            String stays = formula + " stays " + reason.value();
            Formula premise = reason.premise();
            String must = formula + (reason.value() ? " must not hold" : " must hold");
            return switch (reason.kind()) {
                case DUE, FORBIDDEN ->
                    premise == null
                            ? "The obligation arises " + where + ": " + must + "."
                            : "The obligation arises " + where + ": `" + notation.of(premise) + "` holds, so " + must
                                    + ".";
                case WRONG -> "It fails " + where + ", where " + formula + " is " + reason.value() + ".";
                case ALWAYS_WRONG ->
                    "It is never met: " + formula + " is " + reason.value() + " " + where + ", and stays so for ever.";
                case WRONG_IN_WINDOW -> "It is never met: " + stays + " from " + limit(reason) + " on.";
                case WRONG_UNTIL_DEADLINE ->
                    "It fails when the bound passes at " + limit(reason) + ": until then, " + stays + ".";
            };
        }

        private String limit(Blame.Reason reason) {
            int constant = Objects.requireNonNull(reason.bound()).constant();
            return lasso.time(reason.position())
                    .map(time -> "time " + time.plus(Rational.of(constant)))
                    .orElse("a distance of " + constant);
        }
    }
}
