package elea.tests.logic;

import elea.tests.semantics.Fraction;
import elea.tests.semantics.TooLarge;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows a formula along a word, by guessing which obligations each position meets and which it passes on. The word
 * satisfies the formula if some sequence of guesses carries every mark infinitely often. With time bounds, the word's
 * time must diverge.
 *
 * <p>Each bounded subformula has one clock. When it is demanded again while still open, the harder of the two
 * obligations implies the other: the older one for {@code U[<=c]} and {@code R[>=c]}, the newer one for {@code U[>=c]}
 * and {@code R[<=c]}.
 */
public final class Tableau {
    /** Leaves room in a long for the marks of a search. */
    private static final int MAX_NODES = 60;

    /** The subformulas that the next position must satisfy afresh, and the bounded ones that are still open. */
    public record Obligations(long fresh, long open) {}

    /**
     * One way to read a position.
     *
     * @param started a bit for each clock that starts from 0 here
     * @param stopped a bit for each clock whose value does not matter from here on
     */
    public record Guess(Obligations next, long started, long stopped, long marks) {}

    /** Tells whether the value of a clock lies within a bound. */
    public interface ClockReader {
        boolean isWithin(int clock, Bound bound);
    }

    /** A subformula in negation normal form. A negation stands on an atom, whose index is {@code left}. */
    private record Node(
            Formula.Kind kind,
            int left,
            int right,
            @Nullable Bound bound) {}

    /** @param within a bit for each open subformula whose clock lies within its bound */
    private record Situation(Obligations obligations, long letter, long within) {}

    /** A guess in the making. {@code now} holds the subformulas that the current position must satisfy. */
    private record Draft(long now, long fresh, long open, long started, long postponed) {
        Draft demand(int node) {
            return new Draft(now | bit(node), fresh, open, started, postponed);
        }

        Draft demandNext(int node) {
            return new Draft(now, fresh | bit(node), open, started, postponed);
        }

        Draft keepOpen(int node, boolean start) {
            return new Draft(now, fresh, open | bit(node), start ? started | bit(node) : started, postponed);
        }

        Draft postpone(int node) {
            return new Draft(now, fresh, open, started, postponed | bit(node));
        }
    }

    private final List<String> atoms = new ArrayList<>();
    /** Operands come before the subformulas that use them. */
    private final List<Node> nodes = new ArrayList<>();
    /** The subformula of each clock. */
    private final List<Integer> timed = new ArrayList<>();

    private final Map<Situation, List<Guess>> known = new HashMap<>();
    private final int root;

    public Tableau(Formula formula) {
        root = normal(formula, true);
    }

    public List<String> atoms() {
        return atoms;
    }

    public int clocks() {
        return timed.size();
    }

    public long allMarks() {
        return bit(nodes.size()) - 1;
    }

    public Obligations initial() {
        return new Obligations(bit(root), 0);
    }

    /** The ways to read a position whose letter has a bit for each of the {@link #atoms} that is true. */
    public List<Guess> read(Obligations obligations, long letter, ClockReader clocks) {
        long within = 0;
        for (int clock = 0; clock < timed.size(); clock++) {
            int node = timed.get(clock);
            if (has(obligations.open(), node)
                    && clocks.isWithin(clock, nodes.get(node).bound())) {
                within |= bit(node);
            }
        }
        return known.computeIfAbsent(new Situation(obligations, letter, within), situation -> {
            Set<Guess> guesses = new LinkedHashSet<>();
            expand(situation, root, new Draft(obligations.fresh(), 0, 0, 0, 0), guesses);
            return List.copyOf(guesses);
        });
    }

    private void expand(Situation situation, int index, Draft draft, Set<Guess> guesses) {
        if (index < 0) {
            guesses.add(new Guess(
                    new Obligations(draft.fresh(), draft.open()),
                    clocksOf(draft.started()),
                    clocksOf(~draft.open()),
                    allMarks() & ~draft.postponed()));
            return;
        }
        boolean due = has(draft.now() | situation.obligations().open(), index);
        for (Draft way : due ? ways(situation, index, draft) : List.of(draft)) {
            expand(situation, index - 1, way, guesses);
        }
    }

    private List<Draft> ways(Situation situation, int index, Draft draft) {
        Node node = nodes.get(index);
        return switch (node.kind()) {
            case TRUE -> List.of(draft);
            case FALSE -> List.of();
            case ATOM -> has(situation.letter(), node.left()) ? List.of(draft) : List.of();
            case NOT -> has(situation.letter(), node.left()) ? List.of() : List.of(draft);
            case AND -> List.of(draft.demand(node.left()).demand(node.right()));
            case OR -> List.of(draft.demand(node.left()), draft.demand(node.right()));
            case NEXT -> List.of(draft.demandNext(node.left()));
            default -> temporalWays(situation, index, draft);
        };
    }

    private List<Draft> temporalWays(Situation situation, int index, Draft draft) {
        Node node = nodes.get(index);
        Bound bound = node.bound();
        boolean until = node.kind() == Formula.Kind.UNTIL;
        boolean within = true;
        Draft passedOn = draft.demandNext(index);
        if (bound != null) {
            boolean olderIsHarder = until == bound.relation().isUpperBound();
            boolean older = has(situation.obligations().open(), index) && (olderIsHarder || !has(draft.now(), index));
            within = older ? has(situation.within(), index) : bound.admits(Fraction.ZERO);
            if (!within && bound.relation().isUpperBound()) {
                return until ? List.of() : List.of(draft);
            }
            passedOn = draft.keepOpen(index, !older);
        }
        if (!until) {
            Draft released = draft.demand(node.left());
            return within
                    ? List.of(released.demand(node.right()), passedOn.demand(node.right()))
                    : List.of(released, passedOn);
        }
        // An obligation that is renewed for ever before it is ripe is met all the same if its goal keeps returning.
        Draft waiting = passedOn.demand(node.left());
        return List.of((within ? draft : waiting).demand(node.right()), waiting.postpone(index));
    }

    /** Adds the negation normal form of a formula, or of its negation, and returns its index. */
    private int normal(Formula formula, boolean positive) {
        return switch (formula.kind()) {
            case ATOM -> add(positive ? Formula.Kind.ATOM : Formula.Kind.NOT, indexIn(atoms, formula.atom()), 0, null);
            case TRUE -> add(positive ? Formula.Kind.TRUE : Formula.Kind.FALSE, 0, 0, null);
            case FALSE -> normal(Formula.TRUE, !positive);
            case NOT -> normal(formula.left(), !positive);
            case NEXT -> add(Formula.Kind.NEXT, normal(formula.left(), positive), 0, null);
            case AND -> binary(formula, positive, Formula.Kind.AND, Formula.Kind.OR);
            case OR -> binary(formula, positive, Formula.Kind.OR, Formula.Kind.AND);
            case UNTIL -> binary(formula, positive, Formula.Kind.UNTIL, Formula.Kind.RELEASE);
            case RELEASE -> binary(formula, positive, Formula.Kind.RELEASE, Formula.Kind.UNTIL);
            default -> normal(definition(formula), positive);
        };
    }

    private static Formula definition(Formula formula) {
        Formula f = formula.left();
        return switch (formula.kind()) {
            case EVENTUALLY -> Formula.of(Formula.Kind.UNTIL, Formula.TRUE, f).within(formula.bound());
            case ALWAYS -> Formula.of(Formula.Kind.RELEASE, Formula.FALSE, f).within(formula.bound());
            case IMPLIES -> Formula.of(Formula.Kind.OR, f.not(), formula.right());
            case IFF -> f.implies(formula.right()).and(formula.right().implies(f));
            case XOR -> Formula.of(Formula.Kind.IFF, f, formula.right().not());
            case WEAK_UNTIL ->
                Formula.of(Formula.Kind.RELEASE, formula.right(), Formula.of(Formula.Kind.OR, f, formula.right()));
            case STRONG_RELEASE -> Formula.of(Formula.Kind.UNTIL, formula.right(), f.and(formula.right()));
            default -> throw new IllegalArgumentException(formula.kind() + " is a basic operator");
        };
    }

    private int binary(Formula formula, boolean positive, Formula.Kind kind, Formula.Kind dual) {
        int left = normal(formula.left(), positive);
        return add(positive ? kind : dual, left, normal(formula.right(), positive), formula.bound());
    }

    private int add(Formula.Kind kind, int left, int right, @Nullable Bound bound) {
        int index = indexIn(nodes, new Node(kind, left, right, bound));
        if (index >= MAX_NODES) {
            throw new TooLarge("the formula has too many subformulas");
        }
        if (bound != null) {
            indexIn(timed, index);
        }
        return index;
    }

    private long clocksOf(long subformulas) {
        long clocks = 0;
        for (int clock = 0; clock < timed.size(); clock++) {
            if (has(subformulas, timed.get(clock))) {
                clocks |= bit(clock);
            }
        }
        return clocks;
    }

    private static <T> int indexIn(List<T> items, T item) {
        if (!items.contains(item)) {
            items.add(item);
        }
        return items.indexOf(item);
    }

    private static long bit(int index) {
        return 1L << index;
    }

    private static boolean has(long bits, int index) {
        return (bits & bit(index)) != 0;
    }
}
