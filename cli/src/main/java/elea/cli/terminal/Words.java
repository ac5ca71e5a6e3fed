package elea.cli.terminal;

import elea.frontend.source.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How the command line spells and joins things. */
public final class Words {
    private Words() {}

    /** A constant of the API as a word of the command line and of JSON: {@code LU_PLUS} is {@code lu+}. */
    public static String of(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace("_plus", "+").replace('_', '-');
    }

    public static List<String> of(Enum<?>[] values) {
        List<String> words = new ArrayList<>();
        for (Enum<?> value : values) {
            words.add(of(value));
        }
        return words;
    }

    /** As {@code a, b or c}. */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** As {@code 1 step} or {@code 1,200 steps}. */
    public static String count(long number, String noun) {
        return Quantities.grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A text of several lines, such as a query from an XML file, on one. */
    public static String oneLine(String text) {
        StringBuilder joined = new StringBuilder();
        for (String line : text.split("\n", -1)) {
            joined.append(line.strip()).append(line.isBlank() ? "" : " ");
        }
        return joined.toString().strip();
    }

    /** The items on at least one line. Further lines are indented by the width of the label. */
    public static List<String> wrapped(String label, List<String> items, String separator, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(label);
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) + (i + 1 < items.size() ? separator : "");
            if (i > 0 && line.length() + 1 + item.length() > width) {
                lines.add(line.toString());
                line = new StringBuilder(" ".repeat(label.length()));
            } else if (i > 0) {
                line.append(' ');
            }
            line.append(item);
        }
        lines.add(line.toString());
        return lines;
    }

    /** Suggests the known word that starts with the given one, or else the nearest. */
    public static Optional<String> didYouMean(String word, Collection<String> known) {
        // Word processors turn two hyphens into a dash.
        String typed = word.replace("\u2013", "--").replace("\u2014", "--");
        return known.stream()
                .filter(candidate -> typed.length() > 3 && candidate.startsWith(typed))
                .min(Comparator.comparing(String::length))
                .or(() -> Suggestions.near(typed, known).stream().findFirst())
                .map(match -> "did you mean `" + match + "`?");
    }
}
