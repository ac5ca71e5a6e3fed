/** Checks traces on the concrete semantics, with exact numbers. */
@NullMarked
package elea.tests.replay;

import org.jspecify.annotations.NullMarked;
