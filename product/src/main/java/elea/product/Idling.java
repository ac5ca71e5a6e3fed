package elea.product;

/** Where a run may stop stepping and let time pass for ever. */
public enum Idling {
    ANYWHERE,
    /** Only where, after waiting long enough, no step is possible any more. */
    STUCK,
    NEVER
}
