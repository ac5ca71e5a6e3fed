package elea.certify.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property, with all that defines its verdict.
 *
 * @param text a formula, a list of labels, a whole HOA file, or a query
 * @param title how a result shows it
 * @param name the name that its file gave it
 */
public record Claim(
        Kind kind, String text, String title, @Nullable String name, List<String> assumptions, Zeno zeno, Idle idle) {
    public enum Kind {
        LTL,
        ACCEPTING,
        AUTOMATON,
        QUERY
    }

    public enum Zeno {
        EXCLUDE,
        ALLOW
    }

    public enum Idle {
        ANYWHERE,
        STUCK,
        NEVER
    }
}
