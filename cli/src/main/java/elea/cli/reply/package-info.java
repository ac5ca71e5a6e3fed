/** What a command answers, whatever the format: its reply, its failure and its exit status. */
@NullMarked
package elea.cli.reply;

import org.jspecify.annotations.NullMarked;
