/** Runs checks. {@link elea.engine.Checker} reads the properties, and hands each to the package for its kind. */
@NullMarked
package elea.engine;

import org.jspecify.annotations.NullMarked;
