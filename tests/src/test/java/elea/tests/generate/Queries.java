package elea.tests.generate;

import java.util.List;

/** Draws queries, as text. */
public final class Queries {
    private final Dice dice;
    private final Sketch sketch;
    private final List<String> atoms;
    private boolean withDeadlock;

    public Queries(Dice dice, Sketch sketch) {
        this.dice = dice;
        this.sketch = sketch;
        this.atoms = Atoms.ofStates(sketch);
    }

    public String reachability() {
        return reaching(condition());
    }

    public String deadlock() {
        String deadlock = dice.chance(70) ? "deadlock" : "!deadlock";
        return reaching(dice.chance(20) ? deadlock : deadlock + " && " + condition());
    }

    public String liveness() {
        withDeadlock = dice.chance(25);
        return switch (dice.between(0, 2)) {
            case 0 -> "E[] " + either();
            case 1 -> "A<> " + either();
            default -> condition() + " --> " + either();
        };
    }

    public String extremum() {
        withDeadlock = dice.chance(15);
        String value = sketch.clocks().isEmpty() || (sketch.hasIntegers() && dice.chance(15))
                ? dice.word("n", "1 - n")
                : dice.among(sketch.clocks());
        return dice.word("sup", "sup", "inf") + (dice.chance(85) ? "{" + condition() + "}: " : ": ") + value;
    }

    private String reaching(String goal) {
        return dice.chance(60) ? "E<> " + goal : "A[] !(" + goal + ")";
    }

    private String either() {
        return dice.chance(50) ? condition() : "!" + condition();
    }

    /** Mostly a conjunction, since a narrow goal tells more about an abstraction than a wide one. */
    private String condition() {
        StringBuilder text = new StringBuilder(dice.chance(85) ? literal() : comparison());
        for (int percent = 65; dice.chance(percent); percent -= 20) {
            String part = dice.chance(70) ? comparison() : literal();
            text.append(dice.chance(85) ? " && " : " || ").append(part);
        }
        return "(" + text + ")";
    }

    private String literal() {
        if (dice.chance(4)) {
            Atoms.Partial partial = Atoms.partial(sketch, dice);
            return "(" + partial.undefined() + " || " + partial.text() + ")";
        }
        String atom = withDeadlock && dice.chance(25) ? "deadlock" : dice.among(atoms);
        return dice.chance(20) ? "!(" + atom + ")" : atom;
    }

    private String comparison() {
        if (sketch.clocks().isEmpty()) {
            return literal();
        }
        List<String> clocks = dice.shuffled(sketch.clocks());
        boolean diagonal = (sketch.family() == Family.DIAGONAL
                        || (sketch.family() == Family.STOPWATCH
                                && sketch.features().contains(Feature.DIAGONALS)))
                && dice.chance(25);
        return clocks.get(0)
                + (diagonal ? " - " + clocks.get(1) : "")
                + dice.word(" < ", " <= ", " == ", " >= ", " > ")
                + sketch.scale().propertyConstant(dice);
    }
}
