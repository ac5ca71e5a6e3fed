package elea.cli.terminal;

/** Prints counts, times and sizes. */
public final class Quantities {
    private Quantities() {}

    /** As {@code 1,234,567}, in every locale. */
    public static String grouped(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int i = text.length() - 3; i > 0; i -= 3) {
            text.insert(i, ',');
        }
        return text.toString();
    }

    /** For a value that is not negative, and at least one place. */
    public static String decimal(double value, int places) {
        long unit = (long) Math.pow(10, places);
        long scaled = Math.round(value * unit);
        return scaled / unit + "." + Long.toString(unit + scaled % unit).substring(1);
    }

    /** As {@code 34 kB}, {@code 1.5 MB} or {@code 12.0 GB}, in powers of 1024. */
    public static String memory(long bytes) {
        if (bytes < 1 << 20) {
            return (bytes + 1023) / 1024 + " kB";
        }
        return bytes < 1 << 30
                ? decimal(bytes / (double) (1 << 20), 1) + " MB"
                : decimal(bytes / (double) (1 << 30), 1) + " GB";
    }
}
