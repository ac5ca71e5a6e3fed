/** Compares the engine with the oracle on random cases. */
@NullMarked
package elea.tests.differential;

import org.jspecify.annotations.NullMarked;
