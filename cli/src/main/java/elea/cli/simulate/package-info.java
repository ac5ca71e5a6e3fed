/** Steps through a model by hand, at random, or along a saved trace. */
@NullMarked
package elea.cli.simulate;

import org.jspecify.annotations.NullMarked;
