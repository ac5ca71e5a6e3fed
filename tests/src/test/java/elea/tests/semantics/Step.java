package elea.tests.semantics;

import java.util.List;

/**
 * A discrete step.
 *
 * @param moves in the order in which their updates run
 * @param assigned a bit for each clock that the step sets
 */
public record Step<C extends Clocks<C>>(List<Move> moves, long assigned, State<C> target) {}
