package elea.frontend.syntax;

/** A part of UPPAAL's language that is outside Elea's scope. */
public enum Feature {
    HYBRID("hybrid clocks"),
    DOUBLE("`double` values"),
    IMPORT("external functions (`import`)"),
    DYNAMIC("`dynamic` templates"),
    BEFORE_UPDATE("`before_update`"),
    AFTER_UPDATE("`after_update`"),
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
