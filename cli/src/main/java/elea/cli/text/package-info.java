/** Replies for a reader. */
@NullMarked
package elea.cli.text;

import org.jspecify.annotations.NullMarked;
