/** Replies for a program. */
@NullMarked
package elea.cli.json;

import org.jspecify.annotations.NullMarked;
