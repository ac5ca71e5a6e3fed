/** The groups of options that several commands share, and what they stand for. */
@NullMarked
package elea.cli.options;

import org.jspecify.annotations.NullMarked;
