/** Verdicts from the region graph. Shares no zone, step, translation or search code with the engine. */
@NullMarked
package elea.tests.oracle;

import org.jspecify.annotations.NullMarked;
