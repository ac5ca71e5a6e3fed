/** Times one property under several configurations. */
@NullMarked
package elea.cli.compare;

import org.jspecify.annotations.NullMarked;
