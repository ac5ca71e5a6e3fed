package elea.api;

/**
 * Something that makes a true verdict misleading.
 *
 * @param code a fixed word, such as {@code vacuous} or {@code timelock}
 */
public record Warning(String code, String message) {
    static Warning from(elea.engine.result.Warning inner) {
        return new Warning(inner.code(), inner.message());
    }

    elea.engine.result.Warning inner() {
        return new elea.engine.result.Warning(code, message);
    }
}
