package elea.tests.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws the guards, invariants and updates of one process. Integers range over 0..2, and array indices over 0..1. */
final class Labels {
    private final Dice dice;
    private final Set<Feature> features;
    private final Scale scale;
    private final boolean uppaal;
    private final List<String> clocks;
    private final List<String> declarations;
    private final int guardPercent;
    private final int resetPercent;

    /**
     * @param clocks those that the process may use
     * @param sketch receives the functions that UPPAAL needs for statements
     */
    Labels(Dice dice, Set<Feature> features, Sketch sketch, List<String> clocks) {
        this.dice = dice;
        this.features = features;
        this.scale = sketch.scale();
        this.uppaal = sketch.family().isUppaal();
        this.clocks = clocks;
        this.declarations = sketch.declarations();
        this.guardPercent = clocks.isEmpty() ? 20 : dice.between(35, 80);
        this.resetPercent = dice.between(25, 65) / (features.contains(Feature.ALTERNATING_STOPWATCHES) ? 3 : 1);
    }

    List<String> invariant() {
        List<String> parts = new ArrayList<>();
        for (int percent = 50; sometimes(Feature.INVARIANTS, percent); percent = 15) {
            String bound = deadline();
            parts.add(uppaal && sometimes(Feature.INTEGERS, 20) ? "(" + test() + " imply " + bound + ")" : bound);
        }
        if (sometimes(Feature.LOWER_BOUND_INVARIANTS, 20)) {
            parts.add(clock() + strictly(">", 25) + bound(0));
        }
        if (sometimes(Feature.DIAGONALS, 10)) {
            parts.add(diagonal(uppaal ? strictly("<", 40) : relation()));
        }
        if (sometimes(Feature.INTEGERS, 5)) {
            parts.add(test());
        }
        return parts;
    }

    String rate(String clock) {
        if (!sometimes(Feature.INTEGERS, 50)) {
            return indexed(clock) + "' == " + (dice.chance(92) ? 0 : 1);
        } else if (sometimes(Feature.FAULTS, 40)) {
            return clock + "' == " + operand();
        }
        return dice.chance(60) ? clock + "' == (" + test() + ")" : "(" + test() + " imply " + clock + "' == 0)";
    }

    List<String> guard(boolean withClocks) {
        List<String> parts = new ArrayList<>();
        if (sometimes(Feature.INTEGERS, 25)) {
            parts.add(test());
        }
        for (int percent = guardPercent; withClocks && dice.chance(percent); percent /= 2) {
            parts.add(comparison());
        }
        return parts;
    }

    /** Two comparisons, of which the first is a lower bound and the second an upper one. */
    List<String> window() {
        String opens = clocks.isEmpty() ? test() : clock() + strictly(">", 25) + bound(1);
        return new ArrayList<>(List.of(opens, deadline()));
    }

    /** An upper bound on a clock, if there is one. */
    String deadline() {
        return clocks.isEmpty() ? test() : clock() + strictly("<", 25) + bound(dice.chance(90) ? 1 : 0);
    }

    String comparison() {
        if (clocks.isEmpty()) {
            return test();
        }
        if (sometimes(Feature.ZERO_CHECKS, 30)) {
            return clock() + dice.word(" == 0", " <= 0", " == 0", " > 0");
        }
        if (sometimes(Feature.DIAGONALS, 45)) {
            return diagonal(relation());
        }
        String relation = relation();
        return clock() + relation + bound(relation.equals(" > ") ? 0 : 1);
    }

    String assignment() {
        return clocks.isEmpty() ? integerUpdate() : clock() + " = " + clockValue();
    }

    /** Lets an edge use the value that it selects. */
    void select(List<String> guard, List<String> updates, boolean withClocks) {
        if (dice.chance(50)) {
            guard.add(Sketch.SELECTED + dice.word(" != ", " <= ", " > ") + operand());
        }
        if (withClocks && !clocks.isEmpty() && scale.steps() > 1 && dice.chance(40)) {
            guard.add(clock() + relation() + Sketch.SELECTED + " * " + scale.grain());
        }
        updates.add(dice.between(0, updates.size()), integer() + " = " + Sketch.SELECTED);
    }

    /** @param guard receives what keeps a subtraction from making a clock negative, unless it is null */
    List<String> updates(@Nullable List<String> guard) {
        List<String> updates = new ArrayList<>();
        for (String clock : clocks) {
            boolean blocking = features.contains(Feature.BLOCKING_CLOCK) && clock.equals(clocks.get(0));
            if (dice.chance(blocking ? 10 : resetPercent)) {
                String update = (clock.contains("[") ? indexed(clock) : clock) + " = " + clockValue();
                updates.add(sometimes(Feature.CONDITIONAL_RESETS, 35) ? conditional(update) : update);
            }
        }
        if (sometimes(Feature.INTEGERS, 45)) {
            updates.add(integerUpdate());
        }
        idiom(Idiom.Role.UPDATE, 40).ifPresent(updates::add);
        updates = dice.shuffled(updates);
        if (guard != null && sometimes(Feature.SUBTRACTION, 35)) {
            updates.add(0, subtraction(guard));
        }
        return updates;
    }

    /** A guard that lets a loop be taken only a few times before another clock is reset, and the loop's update. */
    Sketch.Arrow exhaustibleLoop(String location, String event) {
        List<String> pair = dice.shuffled(clocks);
        List<String> guard = new ArrayList<>(List.of(
                pair.get(0) + strictly(">", 30) + scale.grain(),
                pair.get(pair.size() - 1) + strictly("<", 30) + scale.largest()));
        return new Sketch.Arrow(location, location, event, guard, new ArrayList<>(List.of(pair.get(0) + " = 0")));
    }

    private String subtraction(List<String> guard) {
        String source = dice.among(clocks);
        int amount = scale.constant(1, dice);
        if (!sometimes(Feature.FAULTS, 50)) {
            guard.add(source + strictly(">", 25) + amount);
        }
        if (!features.contains(Feature.BOUNDED_CLOCKS) && dice.chance(80)) {
            guard.add(source + " <= " + scale.largest());
        }
        return (dice.chance(70) ? source : dice.among(clocks)) + " = " + source + " - " + amount;
    }

    private String clockValue() {
        if (sometimes(Feature.COPIES, 30)) {
            return clock();
        }
        if (sometimes(Feature.SHIFTED_COPIES, 25)) {
            return clock() + " + " + bound(1);
        }
        return sometimes(Feature.NON_ZERO_RESETS, 35) ? bound(1) : restart();
    }

    /** With one step only, a clock at its first constant would be at its last, and could not let time pass. */
    private String restart() {
        return features.contains(Feature.NO_PLAIN_RESETS) && scale.steps() > 1 ? Integer.toString(scale.grain()) : "0";
    }

    private String conditional(String update) {
        if (!uppaal) {
            return "if " + test() + " then " + update + " end";
        }
        String call = "f" + declarations.size() + "()";
        declarations.add("void " + call + " { if (" + test() + ") { " + update + "; } }");
        return call;
    }

    private String diagonal(String relation) {
        List<String> pair = dice.shuffled(clocks);
        if (pair.size() == 1) {
            return pair.get(0) + relation + bound(1);
        }
        return indexed(pair.get(0)) + " - " + pair.get(1) + relation + (dice.chance(20) ? -scale.grain() : bound(0));
    }

    private String relation() {
        return dice.chance(15) ? " == " : strictly(dice.word("<", ">"), 45);
    }

    private String strictly(String symbol, int percent) {
        return " " + symbol + (sometimes(Feature.STRICT_BOUNDS, percent) ? " " : "= ");
    }

    private String bound(int least) {
        if (scale.steps() < 2 || !sometimes(Feature.VARIABLE_BOUNDS, 35)) {
            return Integer.toString(scale.constant(least, dice));
        }
        String steps = scale.steps() > 2 && dice.chance(50) ? "(" + operand() + " + 1)" : operand();
        return scale.grain() == 1 ? steps : steps + " * " + scale.grain();
    }

    private String clock() {
        return indexed(dice.among(clocks));
    }

    private String indexed(String clock) {
        return clock.contains("[") && dice.chance(40) ? "c[n % 2]" : clock;
    }

    private String integer() {
        return idiom(Idiom.Role.PLACE, 30)
                .orElseGet(() -> sometimes(Feature.VARIABLE_INDICES, 35) ? dice.word("a[0]", "a[n % 2]") : "n");
    }

    private String operand() {
        return idiom(Idiom.Role.VALUE, 35).orElseGet(this::integer);
    }

    private String integerUpdate() {
        return integer() + " = " + integerValue();
    }

    private Optional<String> idiom(Idiom.Role role, int percent) {
        List<String> texts = Idiom.texts(role, features);
        return !texts.isEmpty() && dice.chance(percent) ? Optional.of(dice.among(texts)) : Optional.empty();
    }

    private String integerValue() {
        if (sometimes(Feature.FAULTS, 50)) {
            return operand() + " + 1";
        }
        return dice.word("0", "1", "2", "(" + operand() + " + 1) % 3", "2 - " + operand());
    }

    private String test() {
        return idiom(Idiom.Role.TEST, 20)
                .orElseGet(() -> operand() + dice.word(" == 0", " == 1", " != 1", " < 2", " > 0", " != 2"));
    }

    private boolean sometimes(Feature feature, int percent) {
        return features.contains(feature) && dice.chance(percent);
    }
}
