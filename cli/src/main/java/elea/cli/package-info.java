/** The {@code elea} command: its arguments, its terminal output and its JSON. */
@NullMarked
package elea.cli;

import org.jspecify.annotations.NullMarked;
