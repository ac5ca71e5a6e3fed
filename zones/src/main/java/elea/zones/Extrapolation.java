package elea.zones;

/**
 * The operators of Behrmann, Bouyer, Larsen and Pelánek, "Lower and Upper Bounds in Zone-Based Abstractions of Timed
 * Automata", §4. Extra M and M+ are these two on a layout whose bounds L and U agree.
 */
public enum Extrapolation {
    NONE,
    LU,
    LU_PLUS
}
