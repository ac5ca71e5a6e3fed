package elea.cli.parse;

import elea.cli.terminal.Words;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the values of a command line: numbers, times, sizes and file names. */
public final class Values {
    private static final Map<String, Long> NANOS = Map.of(
            "ms",
            1_000_000L,
            "",
            1_000_000_000L,
            "s",
            1_000_000_000L,
            "m",
            60_000_000_000L,
            "min",
            60_000_000_000L,
            "h",
            3_600_000_000_000L);

    /** Beyond any real limit, and small enough to be added to a reading of the clock. */
    private static final long LARGEST = Long.MAX_VALUE / 4;

    private Values() {}

    public static long whole(String what, String text, long least, long most) {
        UsageException refusal = new UsageException(
                what + " does not take `" + text + "`", "use a whole number from " + least + " to " + most);
        try {
            long value = Long.parseLong(text.strip());
            if (value < least || value > most) {
                throw refusal;
            }
            return value;
        } catch (NumberFormatException e) {
            throw refusal;
        }
    }

    public static Duration duration(String option, String text) {
        return Duration.ofNanos(measure(option, text, NANOS, "use a time above 0, such as 500ms, 90s, 10m or 2h"));
    }

    public static long size(String option, String text) {
        Map<String, Long> units = new HashMap<>(Map.of("", 1L, "b", 1L));
        long bytes = 1;
        for (String prefix : List.of("k", "m", "g", "t")) {
            bytes <<= 10;
            units.putAll(Map.of(prefix, bytes, prefix + "b", bytes, prefix + "ib", bytes));
        }
        return measure(option, text, units, "use a size above 0, such as 512m or 4g");
    }

    private static long measure(String option, String text, Map<String, Long> units, String help) {
        UsageException refusal = new UsageException(option + " does not take `" + text + "`", help);
        int digits = 0;
        while (digits < text.length() && "0123456789.".indexOf(text.charAt(digits)) >= 0) {
            digits++;
        }
        Long unit = units.get(text.substring(digits).strip().toLowerCase(Locale.ROOT));
        if (unit == null) {
            throw refusal;
        }
        try {
            BigDecimal number = new BigDecimal(text.substring(0, digits));
            long value = number.multiply(BigDecimal.valueOf(unit))
                    .min(BigDecimal.valueOf(LARGEST))
                    .longValue();
            if (value == 0) {
                throw refusal;
            }
            return value;
        } catch (NumberFormatException e) {
            throw refusal;
        }
    }

    /** The constant that {@link Words#of(Enum)} spells so, in upper or lower case. */
    public static <E extends Enum<E>> E choice(String option, String word, E[] values) {
        List<String> words = Words.of(values);
        int index = words.indexOf(word.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new UsageException(option + " does not take `" + word + "`", "use " + Words.list(words, "or"));
        }
        return values[index];
    }

    public static Path path(String text) {
        try {
            if (!text.isEmpty()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            throw new UsageException(
                    "`" + text + "` is no file name", e.getReason().toLowerCase(Locale.ROOT));
        }
        throw new UsageException("a file name is empty", "check the quotes and variables of the command line");
    }
}
