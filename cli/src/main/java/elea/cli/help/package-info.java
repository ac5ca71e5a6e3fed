/** Turns picocli's model of the commands into help pages, the man page and shell completions. */
@NullMarked
package elea.cli.help;

import org.jspecify.annotations.NullMarked;
