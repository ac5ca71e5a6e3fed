package elea.certify;

/** Says which rule some evidence breaks, and where. */
public final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1;

    Rejection(String rule, String place, String cause) {
        super("rule `" + rule + "` fails at " + place + ": " + cause, null, false, false);
    }

    /** For the rule that evidence must be well-formed. */
    static void unless(boolean wellFormed, String place, String cause) {
        if (!wellFormed) {
            throw new Rejection("form", place, cause);
        }
    }
}
