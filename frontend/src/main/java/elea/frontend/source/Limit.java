package elea.frontend.source;

import java.util.Locale;

/** The bounds on what Elea reads. Input beyond one of them is refused at once, by the limit's name. */
public enum Limit {
    FILE_SIZE("file size", 256 << 20, "bytes"),
    NESTING("nesting", 1_000, "levels"),
    OPERATOR_CHAIN("operator chain", 10_000, "operators applied one after another"),
    FORMULA_LENGTH("formula length", 1_000_000, "characters"),
    CLOCKS("clocks", 15_000, "clocks"),
    /** Only a search can tell that a model is beyond this one. */
    ACTIVE_CLOCKS("active clocks", 1_000, "clocks in one state"),
    ARRAY_CELLS("array cells", 1_000_000, "cells in all variables together"),
    CLOCK_CONSTANT("clock constant", 1 << 30, "time units"),
    PROCESSES("processes", 10_000, "processes"),
    EDGES("edges", 2_000_000, "edges, once templates, selections and channels are expanded"),
    PAIRS("synchronisations", 100_000_000, "pairs of a sender and a receiver"),
    EXPANSION("expansion", 10_000_000, "terms, once templates, selections and quantifiers are expanded"),
    CONSTANT_STEPS("constant evaluation", 10_000_000, "steps in the functions that compute constants");

    private final String title;
    private final int maximum;
    private final String unit;

    Limit(String title, int maximum, String unit) {
        this.title = title;
        this.maximum = maximum;
        this.unit = unit;
    }

    public int maximum() {
        return maximum;
    }

    /** Refuses an amount above the limit. */
    public void check(long amount, Span span) {
        if (amount > maximum) {
            throw new InputException(span, "this is beyond " + this, null);
        }
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "the %s limit of %,d %s", title, maximum, unit);
    }
}
