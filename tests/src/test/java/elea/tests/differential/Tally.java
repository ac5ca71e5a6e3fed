package elea.tests.differential;

import elea.tests.generate.Family;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts what a campaign has really tested. */
final class Tally {
    /** What is counted beside cases and checks. */
    enum Note {
        NETWORKS,
        SCALED_NETWORKS,
        /** Those with a run-time error. */
        FAULTY_NETWORKS,
        NETWORKS_TOO_LARGE,
        QUESTIONS_TOO_LARGE,
        /** Those that are one small change of the network away from the other verdict. */
        BORDERLINE_CASES,
        CASES_WITHOUT_INITIAL_STATE,
        NEEDED_ATOMS_WITHOUT_VALUE,
        UNNEEDED_ATOMS_WITHOUT_VALUE,
        VACUOUS_FORMULAS,
        TIMELOCK_WARNINGS
    }

    private record Case(Family family, Topic topic, boolean holds) {}

    /** @param flag one of its options, or {@link #DEFAULT} */
    private record Check(boolean seeksCycles, String flag, boolean holds, Trial.Outcome outcome) {}

    /** Stands for a flag where no option steers the search. */
    static final String DEFAULT = "(default)";

    /** Stands for a flag that every check has. */
    static final String ANY = "(all)";

    private final Map<Note, Integer> notes = new EnumMap<>(Note.class);
    private final Map<Case, Integer> cases = new HashMap<>();
    private final Map<Check, Integer> checks = new HashMap<>();

    void note(Note what) {
        notes.merge(what, 1, Integer::sum);
    }

    void addCase(Family family, Topic topic, boolean holds) {
        cases.merge(new Case(family, topic, holds), 1, Integer::sum);
    }

    void addCheck(Trial trial, boolean holds, Trial.Outcome outcome) {
        List<String> flags = new ArrayList<>(Configurations.flags(trial.options()));
        flags.removeIf(flag -> flag.startsWith("--seed"));
        flags.addAll(Configurations.steers(trial.options()) ? List.of(ANY) : List.of(ANY, DEFAULT));
        for (String flag : flags) {
            checks.merge(new Check(trial.topic().seeksCycles(), flag, holds, outcome), 1, Integer::sum);
        }
    }

    void absorb(Tally other) {
        other.notes.forEach((key, count) -> notes.merge(key, count, Integer::sum));
        other.cases.forEach((key, count) -> cases.merge(key, count, Integer::sum));
        other.checks.forEach((key, count) -> checks.merge(key, count, Integer::sum));
    }

    int noted(Note what) {
        return notes.getOrDefault(what, 0);
    }

    int cases() {
        return cases.values().stream().mapToInt(count -> count).sum();
    }

    int cases(Family family, Topic topic, boolean holds) {
        return cases.getOrDefault(new Case(family, topic, holds), 0);
    }

    int checks(boolean seeksCycles, String flag, boolean holds, Trial.Outcome outcome) {
        return checks.getOrDefault(new Check(seeksCycles, flag, holds, outcome), 0);
    }

    /** The share of the checks with a flag that had an outcome. */
    double share(String flag, Trial.Outcome outcome) {
        return (double) sum(check -> check.flag().equals(flag) && check.outcome() == outcome)
                / sum(check -> check.flag().equals(flag));
    }

    private int sum(Predicate<Check> wanted) {
        return checks.keySet().stream().filter(wanted).mapToInt(checks::get).sum();
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>(List.of(row("cases", List.of(cases()))));
        notes.forEach((what, count) -> lines.add(row(what.name(), List.of(count))));
        List<Family> families =
                cases.keySet().stream().map(Case::family).distinct().sorted().toList();
        lines.add(row("cases that hold/are violated", families));
        for (Topic topic : Topic.values()) {
            lines.add(row(
                    topic.name(),
                    families.stream()
                            .map(family -> cases(family, topic, true) + "/" + cases(family, topic, false))
                            .toList()));
        }
        for (boolean cycles : List.of(true, false)) {
            lines.add(row(cycles ? "searches for cycles" : "searches for states", List.of(Trial.Outcome.values())));
            checks.keySet().stream()
                    .filter(check -> check.seeksCycles() == cycles)
                    .map(Check::flag)
                    .distinct()
                    .sorted()
                    .forEach(flag -> lines.add(row(
                            flag,
                            Stream.of(Trial.Outcome.values())
                                    .map(outcome -> checks(cycles, flag, true, outcome) + "/"
                                            + checks(cycles, flag, false, outcome))
                                    .toList())));
        }
        return String.join("\n", lines);
    }

    private static String row(String title, List<?> cells) {
        return cells.stream().map("%16s"::formatted).collect(Collectors.joining("", "%-34s".formatted(title), ""));
    }
}
