/** Builds the parts of a network for the readers of all formats, and folds their constants. */
@NullMarked
package elea.frontend.lowering;

import org.jspecify.annotations.NullMarked;
