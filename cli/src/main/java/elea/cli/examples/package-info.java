/** The built-in example models, at any size, with their properties. */
@NullMarked
package elea.cli.examples;

import org.jspecify.annotations.NullMarked;
