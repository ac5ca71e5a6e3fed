/** The annotation processor that derives the parser of the command line from picocli's annotations. */
@NullMarked
package elea.processor;

import org.jspecify.annotations.NullMarked;
