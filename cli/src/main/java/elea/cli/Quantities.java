package elea.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads the numbers of a command line, and prints times and sizes. */
final class Quantities {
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

    private Quantities() {}

    static long whole(String what, String text, long least, long most) {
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

    static Duration duration(String option, String text) {
        return Duration.ofNanos(measure(option, text, NANOS, "use a time above 0, such as 500ms, 90s, 10m or 2h"));
    }

    static long size(String option, String text) {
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

    /** As {@code 1,234,567}, in every locale. */
    static String grouped(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int i = text.length() - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    /** For a value that is not negative, and at least one place. */
    static String decimal(double value, int places) {
        long unit = (long) Math.pow(10, places);
        long scaled = Math.round(value * unit);
        return scaled / unit + "." + Long.toString(unit + scaled % unit).substring(1);
    }

    /** As {@code 34 kB}, {@code 1.5 MB} or {@code 12.0 GB}, in powers of 1024. */
    static String memory(long bytes) {
        if (bytes < 1 << 20) {
            return (bytes + 1023) / 1024 + " kB";
        }
        return bytes < 1 << 30
                ? decimal(bytes / (double) (1 << 20), 1) + " MB"
                : decimal(bytes / (double) (1 << 30), 1) + " GB";
    }
}
