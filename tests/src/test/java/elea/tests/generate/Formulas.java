package elea.tests.generate;

import elea.frontend.network.Relation;
import elea.tests.logic.Bound;
import elea.tests.logic.Formula;
import elea.tests.logic.Formula.Kind;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Draws formulas: the patterns that users write, and arbitrary trees. */
public final class Formulas {
    private static final List<Kind> UNARY =
            List.of(Kind.NOT, Kind.NEXT, Kind.EVENTUALLY, Kind.EVENTUALLY, Kind.ALWAYS, Kind.ALWAYS);
    private static final List<Kind> BINARY = List.of(
            Kind.AND,
            Kind.AND,
            Kind.OR,
            Kind.IMPLIES,
            Kind.IMPLIES,
            Kind.IFF,
            Kind.XOR,
            Kind.UNTIL,
            Kind.UNTIL,
            Kind.RELEASE,
            Kind.WEAK_UNTIL,
            Kind.STRONG_RELEASE);
    private static final List<Kind> BOUNDABLE = List.of(Kind.EVENTUALLY, Kind.ALWAYS, Kind.UNTIL, Kind.RELEASE);

    private final Dice dice;
    private final List<String> atoms;
    private final Scale scale;

    public Formulas(Dice dice, List<String> atoms, Scale scale) {
        this.dice = dice;
        this.atoms = atoms;
        this.scale = scale;
    }

    public Formula untimed() {
        return switch (dice.between(0, 11)) {
            case 0 -> proposition().always();
            case 1 -> proposition().eventually();
            case 2 -> often(proposition());
            case 3, 4 -> often(atom()).not();
            case 5 -> often(atom()).and(often(literal())).not();
            case 6, 7 -> atom().implies(proposition().eventually()).always();
            default -> tree(dice.between(2, 4));
        };
    }

    public Formula safety() {
        Formula response =
                switch (dice.between(0, 5)) {
                    case 0 -> Formula.of(Kind.NEXT, proposition());
                    case 1 -> Formula.of(Kind.WEAK_UNTIL, literal(), literal());
                    case 2 -> proposition().always().within(bound());
                    case 3 ->
                        proposition().eventually().within(new Bound(Relation.AT_MOST, scale.propertyConstant(dice)));
                    default -> literal();
                };
        return atom().implies(response).always();
    }

    /**
     * A formula with an atom that has no value in some states.
     *
     * @param total the same with a value filled in
     * @param undefined true in those states
     * @param needed true of each behaviour on which the formula may need the atom in such a state
     */
    public record Partial(Formula written, Formula total, Formula undefined, Formula needed) {}

    public Partial partial(Atoms.Partial atom) {
        Formula undefined = Formula.atom(atom.undefined());
        Formula trigger = dice.chance(50) ? undefined.not().and(literal()) : literal();
        Formula end = dice.chance(50) ? undefined : literal();
        Bound window = new Bound(Relation.AT_MOST, scale.propertyConstant(dice));
        Formula beforeEnd = Formula.of(Kind.UNTIL, end.not(), undefined.and(end.not()));
        Scope scope = dice.among(List.of(
                new Scope(it -> it, undefined),
                new Scope(Formulas::next, next(undefined)),
                new Scope(Formulas::next, next(undefined)),
                new Scope(it -> next(next(it)), next(next(undefined))),
                new Scope(it -> Formula.of(Kind.WEAK_UNTIL, it, end), beforeEnd),
                new Scope(it -> Formula.of(Kind.UNTIL, it, end), beforeEnd),
                new Scope(
                        it -> it.always().within(window), undefined.eventually().within(window)),
                new Scope(
                        it -> it.eventually().within(window),
                        undefined.eventually().within(window))));
        boolean always = dice.chance(75);
        UnaryOperator<Formula> around = it -> always
                ? trigger.implies(scope.around().apply(it)).always()
                : scope.around().apply(it);
        return new Partial(
                around.apply(Formula.atom(atom.text())),
                around.apply(Formula.atom(atom.total())),
                undefined,
                always ? trigger.and(scope.needed()).eventually() : scope.needed());
    }

    /** Operators around an atom, and when they lead to a state in which it has no value. */
    private record Scope(UnaryOperator<Formula> around, Formula needed) {}

    private static Formula next(Formula formula) {
        return Formula.of(Kind.NEXT, formula);
    }

    /** A fairness premise, mostly. */
    public Formula assumption() {
        return switch (dice.between(0, 4)) {
            case 0, 1 -> often(literal());
            case 2 -> often(atom()).implies(often(atom()));
            case 3 -> literal().always().eventually();
            default -> tree(2);
        };
    }

    /** A formula with one or two time bounds. */
    public Formula timed() {
        Formula formula = withOneBound(this::bound);
        return switch (dice.between(0, 7)) {
            case 0 -> Formula.of(dice.among(BINARY), formula, withOneBound(this::bound));
            case 1 -> surrounded(bounded(formula, bound()));
            default -> formula;
        };
    }

    /** A formula whose one time bound is {@code ?}, and is not under {@code <->} or {@code xor}. */
    public Formula withOpenBound() {
        return withOneBound(() -> new Bound(bound().relation(), Bound.OPEN));
    }

    private Formula withOneBound(Supplier<Bound> bound) {
        return surrounded(bounded(dice.chance(75) ? proposition() : tree(1), bound.get()));
    }

    private Bound bound() {
        return new Bound(dice.among(List.of(Relation.values())), scale.propertyConstant(dice));
    }

    private Formula bounded(Formula operand, Bound bound) {
        Kind kind = dice.among(BOUNDABLE);
        if (kind == Kind.EVENTUALLY || kind == Kind.ALWAYS) {
            return Formula.of(kind, operand).within(bound);
        }
        Formula formula = dice.chance(80) ? Formula.of(kind, literal(), operand) : Formula.of(kind, operand, literal());
        return formula.within(bound);
    }

    private Formula surrounded(Formula inner) {
        Formula core = dice.chance(20) ? inner.not() : dice.chance(15) ? Formula.of(Kind.NEXT, inner) : inner;
        return switch (dice.between(0, 9)) {
            case 0 -> core;
            case 1 -> core.always();
            case 2 -> core.eventually();
            case 3 -> often(core);
            case 4 -> core.always().eventually();
            case 5 -> atom().and(core).eventually();
            case 6 -> atom().implies(core).always().implies(untimed());
            default -> atom().implies(core).always();
        };
    }

    private Formula tree(int depth) {
        if (depth == 0 || dice.chance(8)) {
            return dice.chance(3) ? dice.among(List.of(Formula.TRUE, Formula.FALSE)) : literal();
        }
        if (dice.chance(50)) {
            return Formula.of(dice.among(UNARY), tree(depth - 1));
        }
        return Formula.of(dice.among(BINARY), tree(depth - 1), tree(dice.between(0, depth - 1)));
    }

    private static Formula often(Formula formula) {
        return formula.eventually().always();
    }

    private Formula proposition() {
        return dice.chance(75) ? literal() : Formula.of(dice.chance(60) ? Kind.OR : Kind.AND, literal(), literal());
    }

    private Formula literal() {
        return dice.chance(40) ? atom().not() : atom();
    }

    private Formula atom() {
        return Formula.atom(dice.among(atoms));
    }
}
