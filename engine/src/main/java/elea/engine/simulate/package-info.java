/** Steps through a model with exact clock values. */
@NullMarked
package elea.engine.simulate;

import org.jspecify.annotations.NullMarked;
