package elea.cli.examples;

import java.util.List;
import java.util.function.IntFunction;

/** A family of models in TChecker's format, one for each size. */
public abstract class Example {
    public static final int LEAST_SIZE = 2;

    private final String name;
    private final int usualSize;
    private final String summary;

    Example(String name, int usualSize, String summary) {
        this.name = name;
        this.usualSize = usualSize;
        this.summary = summary;
    }

    public static List<Example> all() {
        return List.of(
                new CsmaCd(true),
                new CsmaCd(false),
                new Fischer(true),
                new Fischer(false),
                new Fddi(),
                new TrainGate(),
                new Scheduler());
    }

    public final String name() {
        return name;
    }

    /** The size of the instance in the {@code examples} folder. */
    public final int usualSize() {
        return usualSize;
    }

    public final String summary() {
        return summary;
    }

    /** Far above what can be searched in full. It keeps a slip of the finger from filling the memory with text. */
    public int greatestSize() {
        return 10_000;
    }

    /** An {@code .ltl} file. The comment on each formula starts with its verdict, which is the same at every size. */
    public abstract String properties(int size);

    abstract String model(int size);

    /** The model, followed by its properties as a comment. */
    public final String modelWithProperties(int size) {
        StringBuilder text = new StringBuilder(model(size));
        text.append("\n# Its properties, as `elea example " + name + " " + size + " --properties` prints them:\n#\n");
        for (String line : properties(size).lines().toList()) {
            text.append(line.startsWith("#") ? line : ("#     " + line).stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    /** The parts for 1 to {@code size}, one after the other. */
    static String each(int size, IntFunction<String> part) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= size; i++) {
            text.append(part.apply(i));
        }
        return text.toString();
    }

    /** The template for 1 to {@code size}, with the number in place of {@code $i}. */
    static String each(int size, String template) {
        return each(size, i -> fill(template, "$i", i));
    }

    /** Replaces each placeholder by the value that follows it. */
    static String fill(String template, Object... placeholdersAndValues) {
        String text = template;
        for (int i = 0; i < placeholdersAndValues.length; i += 2) {
            text = text.replace(placeholdersAndValues[i].toString(), placeholdersAndValues[i + 1].toString());
        }
        return text;
    }
}
