/** The commands, each with its help and its own options, and the choice among them. */
@NullMarked
package elea.cli.commands;

import org.jspecify.annotations.NullMarked;
