package elea.api;

import java.util.Optional;

public final class EleaException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private EleaException() {}
    public String render() { throw null; }
    public Optional<Trace> trace() { throw null; }
}
