/** The entry points of the {@code elea} command: the process, its training run, and the files that the archive ships. */
@NullMarked
package elea.cli;

import org.jspecify.annotations.NullMarked;
