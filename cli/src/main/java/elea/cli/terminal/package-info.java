/** The user's streams, and how words, numbers and tables are written to them. */
@NullMarked
package elea.cli.terminal;

import org.jspecify.annotations.NullMarked;
