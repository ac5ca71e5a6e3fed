/** A plain interpreter of networks, over exact clock values or over regions. */
@NullMarked
package elea.tests.semantics;

import org.jspecify.annotations.NullMarked;
