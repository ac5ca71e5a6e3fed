package elea.tests.differential;

import elea.api.Options;
import elea.tests.generate.Atoms;
import elea.tests.generate.Dice;
import elea.tests.generate.Formulas;
import elea.tests.generate.Queries;
import elea.tests.generate.Sketch;
import elea.tests.logic.Formula;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of question. */
enum Topic {
    LTL,
    /** Formulas that a finite behaviour can break, and which so may draw the warning {@code timelock}. */
    SAFETY,
    TIME_BOUNDS,
    /** Formulas with the bound {@code ?}. */
    TIGHTEST_BOUNDS,
    /** Formulas with an atom that has no value in some states. */
    PARTIAL_ATOMS,
    REACHABILITY,
    DEADLOCK,
    /** {@code E[]}, {@code A<>} and {@code -->}. */
    PATH_QUERIES,
    /** {@code sup} and {@code inf}. */
    EXTREMA;

    boolean seeksCycles() {
        return this != REACHABILITY && this != DEADLOCK && this != EXTREMA;
    }

    /** Whether both verdicts have evidence that the independent checker can confirm. */
    boolean hasEvidence() {
        return this != TIGHTEST_BOUNDS && this != PATH_QUERIES && this != EXTREMA;
    }

    Question draw(Sketch sketch, Dice dice) {
        Formulas formulas = new Formulas(dice, Atoms.ofPositions(sketch), sketch.scale());
        Queries queries = new Queries(dice, sketch);
        return switch (this) {
            case LTL -> untimed(sketch, formulas, dice);
            case SAFETY -> new FormulaQuestion(formulas.safety(), List.of(), List.of(), idling(dice));
            case TIME_BOUNDS -> {
                List<Formula> premises = dice.chance(8) ? List.of(formulas.timed()) : premises(formulas, dice);
                yield new FormulaQuestion(formulas.timed(), List.of(), premises, idling(dice));
            }
            case TIGHTEST_BOUNDS ->
                new BoundQuestion(formulas.withOpenBound(), sketch.scale().grain(), idling(dice));
            case PARTIAL_ATOMS -> new PartialQuestion(formulas.partial(Atoms.partial(sketch, dice)), idling(dice));
            case REACHABILITY -> new QueryQuestion(queries.reachability());
            case DEADLOCK -> new QueryQuestion(queries.deadlock());
            case PATH_QUERIES -> new QueryQuestion(queries.liveness());
            case EXTREMA -> new QueryQuestion(queries.extremum());
        };
    }

    private static Question untimed(Sketch sketch, Formulas formulas, Dice dice) {
        Options options = idling(dice).withZeno(dice.chance(30) ? Options.Zeno.ALLOW : Options.Zeno.EXCLUDE);
        List<Formula> premises = premises(formulas, dice);
        List<String> labels = dice.shuffled(Atoms.labels(sketch));
        return !labels.isEmpty() && dice.chance(15)
                ? FormulaQuestion.accepting(labels.subList(0, dice.between(1, labels.size())), premises, options)
                : new FormulaQuestion(formulas.untimed(), List.of(), premises, options);
    }

    private static Options idling(Dice dice) {
        return Options.defaults().withIdle(dice.among(List.of(Options.Idle.values())));
    }

    private static List<Formula> premises(Formulas formulas, Dice dice) {
        return Stream.generate(formulas::assumption)
                .limit(dice.chance(80) ? 0 : dice.between(1, 2))
                .toList();
    }
}
