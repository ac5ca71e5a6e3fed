/** Parses UPPAAL's languages into trees whose names are not yet resolved. */
@NullMarked
package elea.frontend.syntax;

import org.jspecify.annotations.NullMarked;
