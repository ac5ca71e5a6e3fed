package elea.certify.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A claim, its verdict, and the evidence for that: a trace, some certificates, or neither.
 *
 * @param certificates one for each instance of a formula's leading {@code forall}; otherwise one
 */
public record Case(Claim claim, Outcome outcome, @Nullable Witness trace, List<Certificate> certificates) {
    public enum Outcome {
        HOLDS,
        VIOLATED,
        UNKNOWN,
        UNSUPPORTED
    }
}
