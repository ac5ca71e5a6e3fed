/** Reads the XML form of UPPAAL's models. */
@NullMarked
package elea.frontend.xml;

import org.jspecify.annotations.NullMarked;
