package elea.product.reduction;

import elea.product.step.NextState;

/**
 * Stands between a model's steps and the product. It may leave steps out, or replace a target by a state that stands
 * for it. One object serves all threads. What it preserves is declared where the planner offers it.
 */
public interface Reduction {
    /** One thread's reduced steps, on the same machine. */
    NextState apply(NextState steps);
}
