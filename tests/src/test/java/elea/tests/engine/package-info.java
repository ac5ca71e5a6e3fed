/** Tests of the seams between the modules that a check passes through. */
@NullMarked
package elea.tests.engine;

import org.jspecify.annotations.NullMarked;
