package elea.tests.generate;

/** The kinds of network, which differ in the abstractions that are sound for them. */
public enum Family {
    /** TChecker files with no clock differences and no subtraction. */
    PLAIN,
    /** TChecker files with clock differences, and sometimes {@code x = y + c}. */
    DIAGONAL,
    /** TChecker files with {@code x = y - c}, and sometimes clock differences. */
    SUBTRACTING,
    /** UPPAAL files, with broadcast, urgent channels and priorities. */
    UPPAAL,
    /** The same, with functions, records, {@code meta} variables and {@code select}. */
    DATA,
    /** TChecker files without clocks. */
    UNTIMED,
    /** The same as {@link #DATA}, without clocks. */
    UNTIMED_DATA,
    /** The same as {@link #UPPAAL}, with rates. The oracle sees only a part of their behaviours. */
    STOPWATCH;

    public boolean isUppaal() {
        return this == UPPAAL || this == STOPWATCH || hasData();
    }

    public boolean hasData() {
        return this == DATA || this == UNTIMED_DATA;
    }

    public boolean hasClocks() {
        return this != UNTIMED && this != UNTIMED_DATA;
    }
}
