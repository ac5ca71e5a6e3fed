/** The depth-first engine and what it finds in a graph of numbers. Nothing here knows of clocks. */
@NullMarked
package elea.emptiness.dfs;

import org.jspecify.annotations.NullMarked;
