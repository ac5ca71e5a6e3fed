package elea.tests.generate;

import elea.tests.generate.Sketch.Arrow;
import elea.tests.generate.Sketch.Site;
import elea.tests.generate.Sketch.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws networks. Each process is a ring with chords, so that most have cycles worth searching. */
public final class Networks {
    private final Dice dice;
    private final Set<Feature> features;
    private final boolean uppaal;
    private final Size dimensions;
    private final List<Labels> labelsOfProcesses = new ArrayList<>();
    private final List<String> names;
    private final List<String> channels = new ArrayList<>(List.of("s", "b"));
    private final Sketch sketch;

    /**
     * The dimensions of a network.
     *
     * @param maxLocations of one process
     * @param moreChords how many edges each process gets beyond the usual
     * @param steps the largest constant, in grains
     */
    public record Size(int processes, int maxLocations, int moreChords, int clocks, int steps) {
        /** Mostly a few thousand regions or fewer. */
        public static Size small(Family family, Dice dice) {
            if (family == Family.STOPWATCH) {
                int processes = dice.between(1, 2);
                return new Size(processes, 6 - processes, 0, dice.between(2, 3), dice.among(List.of(1, 2, 2, 3)));
            }
            int processes = dice.among(family.isUppaal() ? List.of(2, 2, 3) : List.of(1, 1, 2, 2, 3));
            int clocks = dice.among(List.of(1, 2, 2, 2, 2, 3, 3, 3, 4));
            return new Size(processes, 6 - processes, 0, clocks, dice.among(List.of(1, 2, 2, 2, 3, 3, 4)));
        }

        /** Few locations with many loops, and several clocks. */
        public static Size dense(Family family, Dice dice) {
            int processes = (family.isUppaal() && family != Family.STOPWATCH) || dice.chance(25) ? 2 : 1;
            return new Size(
                    processes, 4 - processes, dice.between(0, 3 - processes), dice.between(2, 3), dice.between(1, 3));
        }

        /** Mostly beyond the oracle. */
        public static Size large(Dice dice) {
            return new Size(dice.between(2, 4), 5, 0, dice.between(3, 6), dice.between(3, 12));
        }
    }

    private Networks(Family family, Size size, Dice dice) {
        this.dice = dice;
        this.features = Feature.draw(family, dice);
        this.uppaal = family.isUppaal();
        this.dimensions = size;
        this.names = List.of("A", "B", "C", "D").subList(0, size.processes());
        int count = !family.hasClocks()
                ? 0
                : Math.max(size.clocks(), has(Feature.ALTERNATING_STOPWATCHES) ? 3 : has(Feature.DIAGONALS) ? 2 : 1);
        List<String> clocks = has(Feature.VARIABLE_INDICES) && count > 1
                ? List.of("c[0]", "c[1]", "x", "y", "z", "w")
                : List.of("x", "y", "z", "w", "v", "k");
        this.sketch = new Sketch(
                family,
                Scale.draw(size.steps(), dice),
                clocks.subList(0, count),
                features,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    /** A network, together with the means to change it. */
    public static Tweaks draw(Family family, Size size, Dice dice) {
        Networks networks = new Networks(family, size, dice);
        return new Tweaks(networks.network(), networks.labelsOfProcesses, dice);
    }

    private Sketch network() {
        declare();
        for (String name : names) {
            sketch.processes().add(process(name));
        }
        if (has(Feature.BOUNDED_CLOCKS)) {
            sketch.processes().add(keeper());
        }
        if (uppaal) {
            List<String> all = sketch.processes().stream().map(Template::name).toList();
            sketch.composition().add("system " + ranked(all, has(Feature.PROCESS_PRIORITIES)) + ";");
        } else if (names.size() > 1) {
            channels.forEach(event -> sketch.composition().add(vector(event)));
        }
        return sketch;
    }

    private void declare() {
        List<String> lines = sketch.declarations();
        if (uppaal) {
            lines.addAll(List.of("chan s;", "broadcast chan b;"));
            if (has(Feature.SELECT)) {
                channels.add("d");
                lines.add("chan d[2];");
            }
            if (has(Feature.URGENT_CHANNELS)) {
                channels.add("u");
                lines.add(dice.word("urgent chan u;", "urgent broadcast chan u;"));
            }
            if (has(Feature.CHANNEL_PRIORITIES)) {
                List<String> levels = new ArrayList<>(channels);
                levels.add("default");
                lines.add("chan priority " + ranked(levels, true) + ";");
            }
        } else {
            lines.addAll(List.of("system:random", "event:t", "event:u", "event:s", "event:b"));
        }
        if (has(Feature.INTEGERS)) {
            int start = dice.between(0, 1);
            lines.add(uppaal ? "int[0,2] n = " + start + ";" : "int:1:0:2:" + start + ":n");
        }
        if (has(Feature.VARIABLE_INDICES)) {
            lines.add(uppaal ? "int[0,2] a[2] = {1, 1};" : "int:2:0:2:1:a");
        }
        if (sketch.family().hasData()) {
            lines.addAll(Idiom.DECLARATIONS);
        }
        for (String clock : sketch.clocks()) {
            if (clock.equals("c[0]")) {
                lines.add(uppaal ? "clock c[2] = {" + start("c[0]") + ", " + start("c[1]") + "};" : "clock:2:c");
            } else if (!clock.equals("c[1]")) {
                lines.add(uppaal ? "clock " + clock + " = " + start(clock) + ";" : "clock:1:" + clock);
            }
        }
    }

    /** Where clocks are reset to other values than 0, two in three also start at one. */
    private int start(String clock) {
        int grains = has(Feature.NON_ZERO_RESETS) ? (sketch.clocks().indexOf(clock) + 1) % 3 : 0;
        return sketch.scale().grain() * Math.min(grains, sketch.scale().steps());
    }

    private String ranked(List<String> items, boolean withPriorities) {
        StringBuilder text = new StringBuilder();
        for (String item : dice.shuffled(items)) {
            text.append(text.isEmpty() ? "" : withPriorities && dice.chance(70) ? " < " : ", ")
                    .append(item);
        }
        return text.toString();
    }

    private String vector(String event) {
        if (event.equals("b") && has(Feature.LISTENING_WINDOWS)) {
            return names.stream()
                    .map(name -> name + (name.equals("A") ? "@b" : "@b?"))
                    .collect(Collectors.joining(":", "sync:", ""));
        }
        return dice.shuffled(names).subList(0, dice.between(2, names.size())).stream()
                .map(name -> name + "@" + event + (sometimes(Feature.WEAK_SYNCHRONISATION, 45) ? "?" : ""))
                .collect(Collectors.joining(":", "sync:", ""));
    }

    private Template process(String name) {
        Labels labels = new Labels(dice, features, sketch, clocksOf(names.indexOf(name)));
        labelsOfProcesses.add(labels);
        if (name.equals("B") && has(Feature.TWINS) && !has(Feature.VARIABLE_INDICES)) {
            return twin(sketch.processes().get(0), name);
        }
        Template process = new Template(name, new ArrayList<>(), new ArrayList<>());
        List<String> stopwatches = stopwatchesOf(names.indexOf(name));
        int size = dice.between(names.size() == 1 ? 2 : 1, dimensions.maxLocations());
        for (int index = 0; index < size; index++) {
            process.locations().add(location(index, labels, stopwatches));
        }
        for (int index = 0; index < size; index++) {
            // A location that has lost its edge of the ring may be a timelock.
            if (dice.chance(92)) {
                int target = index + 1 < size ? index + 1 : dice.chance(60) ? 0 : dice.between(0, index);
                process.edges().add(edge(index, target, labels));
            }
        }
        for (int chords = dice.between(0, size + 1) + dimensions.moreChords(); chords > 0; chords--) {
            process.edges().add(edge(dice.between(0, size - 1), dice.between(0, size - 1), labels));
        }
        for (int index = 0; index < size && names.size() > 1 && has(Feature.LISTENING_WINDOWS); index++) {
            boolean sends = name.equals("A");
            for (int count = sends ? 1 : dice.between(1, 2); count > 0; count--) {
                List<String> guard = sends ? labels.guard(true) : labels.window();
                String event = !uppaal ? "b" : sends ? "b!" : "b?";
                process.edges()
                        .add(new Arrow(
                                "l" + index, "l" + dice.between(0, size - 1), event, guard, labels.updates(null)));
            }
        }
        if (has(Feature.EXHAUSTIBLE_LOOPS)) {
            process.edges().add(labels.exhaustibleLoop("l" + dice.between(0, size - 1), uppaal ? "" : "t"));
        }
        return process;
    }

    private Template twin(Template original, String name) {
        Template twin = new Template(name, new ArrayList<>(), new ArrayList<>());
        for (Site site : original.locations()) {
            twin.locations()
                    .add(new Site(
                            site.name(),
                            new ArrayList<>(site.flags()),
                            Sketch.changed(site.invariant(), this::onNextClocks),
                            new ArrayList<>(site.labels())));
        }
        for (Arrow edge : original.edges()) {
            twin.edges().add(edge.with(this::onNextClocks));
        }
        return twin;
    }

    private String onNextClocks(String text) {
        List<String> clocks = sketch.clocks();
        Pattern anyClock = Pattern.compile("\\b(" + String.join("|", clocks) + ")\\b");
        return anyClock.matcher(text)
                .replaceAll(clock -> clocks.get((clocks.indexOf(clock.group()) + 1) % clocks.size()));
    }

    private List<String> clocksOf(int process) {
        List<String> clocks = sketch.clocks();
        if (has(Feature.SHARED_CLOCKS) || has(Feature.DIAGONALS)) {
            return clocks;
        }
        return IntStream.range(0, clocks.size())
                .filter(clock -> clock % names.size() == process % clocks.size())
                .mapToObj(clocks::get)
                .toList();
    }

    /** Two processes that give rates to one clock may disagree, which is a run-time error. */
    private List<String> stopwatchesOf(int process) {
        if (has(Feature.ALTERNATING_STOPWATCHES)) {
            return process == 0 ? sketch.clocks().subList(0, 2) : List.of();
        }
        List<String> clocks = sketch.family() == Family.STOPWATCH ? sketch.clocks() : List.of();
        return IntStream.range(0, clocks.size())
                .filter(clock ->
                        (clock % names.size() == process || has(Feature.FAULTS)) && (clock == 0 || dice.chance(60)))
                .mapToObj(clocks::get)
                .toList();
    }

    private Site location(int index, Labels labels, List<String> stopwatches) {
        List<String> flags = new ArrayList<>();
        if (index == 0 || (!uppaal && sometimes(Feature.SEVERAL_INITIAL_LOCATIONS, 40))) {
            flags.add("initial");
        }
        if (sometimes(Feature.URGENT_LOCATIONS, 25)) {
            flags.add("urgent");
        } else if (sometimes(Feature.COMMITTED_LOCATIONS, 25)) {
            flags.add("committed");
        }
        List<String> marks = new ArrayList<>();
        for (String label : List.of("p", "q")) {
            if (!uppaal && dice.chance(30)) {
                marks.add(label);
            }
        }
        List<String> invariant = labels.invariant();
        for (String clock : stopwatches) {
            if (has(Feature.ALTERNATING_STOPWATCHES) ? clock.equals(stopwatches.get(index % 2)) : dice.chance(55)) {
                invariant.add(dice.between(0, invariant.size()), labels.rate(clock));
            }
        }
        return new Site("l" + index, flags, invariant, marks);
    }

    private Arrow edge(int source, int target, Labels labels) {
        boolean synchronises = names.size() > 1 && dice.chance(uppaal ? 60 : 40);
        String event = synchronises ? dice.among(channels) : uppaal ? "" : dice.word("t", "u");
        List<String> guard = labels.guard(!(uppaal && event.equals("u")));
        // Another process of the same step could change a clock between the guard and a subtraction, and so cause an
        // error.
        List<String> updates = labels.updates(synchronises && dice.chance(50) ? null : guard);
        String direction = uppaal && synchronises ? dice.word("!", "?") : "";
        if (sometimes(Feature.SELECT, 35)) {
            labels.select(guard, updates, !event.equals("u"));
        }
        // A sender hands a value to its receivers.
        if (direction.equals("!") && sometimes(Feature.META, 85)) {
            updates.add(0, "m = " + dice.word("n", "2 - n"));
        } else if (direction.equals("?") && sometimes(Feature.META, 40)) {
            updates.add("n = m");
        }
        String index = event.equals("d") ? "[" + dice.word("0", "n % 2", Sketch.SELECTED + " % 2") + "]" : "";
        return new Arrow("l" + source, "l" + target, event + index + direction, guard, updates);
    }

    /** A process that resets each clock when it reaches the largest constant. */
    private Template keeper() {
        Site site = new Site("l0", new ArrayList<>(List.of("initial")), new ArrayList<>(), new ArrayList<>());
        Template keeper = new Template("K", new ArrayList<>(List.of(site)), new ArrayList<>());
        int largest = sketch.scale().largest();
        for (String clock : sketch.clocks()) {
            site.invariant().add(clock + " <= " + largest);
            List<String> guard = new ArrayList<>(List.of(clock + " == " + largest));
            keeper.edges()
                    .add(new Arrow("l0", "l0", uppaal ? "" : "t", guard, new ArrayList<>(List.of(clock + " = 0"))));
        }
        return keeper;
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }

    private boolean sometimes(Feature feature, int percent) {
        return has(feature) && dice.chance(percent);
    }
}
