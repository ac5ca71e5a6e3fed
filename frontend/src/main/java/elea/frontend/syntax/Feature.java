package elea.frontend.syntax;

/** A part of UPPAAL's language that is outside Elea's scope. */
public enum Feature {
    HYBRID("a dependence on a `hybrid` clock"),
    DOUBLE("a dependence on a `double` that changes or is no integer"),
    RATE("a rate other than 0 and 1 for a clock that is not `hybrid`"),
    IMPORT("external functions (`import`)"),
    DYNAMIC("`dynamic` templates"),
    STRING("`string` values"),
    START_FUNCTION("`__ON_CONSTRUCT__` or `__ON_BEGIN__`"),
    META_IN_PROPERTY("a `meta` variable in a property, since it is no part of the state"),
    URGENT_CLOCK_GUARD("a clock guard on an urgent channel");

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
