package elea.engine.result;

/**
 * Something that makes a true verdict misleading.
 *
 * @param code a fixed word, such as {@code vacuous} or {@code timelock}
 */
public record Warning(String code, String message) {}
