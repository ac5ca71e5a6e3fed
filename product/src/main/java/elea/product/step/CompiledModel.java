package elea.product.step;

import elea.frontend.network.Network;
import elea.product.analysis.EdgeNumbers;
import elea.product.analysis.Footprint;
import elea.product.code.Code;
import elea.storage.Budget;
import java.util.function.IntFunction;

/**
 * A model in any language, compiled once and shared by all threads. It and its {@link NextState} are all that the
 * product, the reductions and the searches know of a language.
 */
public interface CompiledModel {
    /** The processes, edges and variables in whose names the model's runs are shown. */
    Network source();

    /** The packing of a discrete state, and the code that runs on it, to which a property adds its atoms. */
    Code code();

    /** What each edge reads and writes, for one thread. Edges are numbered as {@link EdgeNumbers} says. */
    IntFunction<Footprint> footprints();

    /** A workspace for the thread to which the actions and the budget belong. */
    NextState workspace(Actions actions, Budget budget);
}
