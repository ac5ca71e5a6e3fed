/** Texts, places in them, and the diagnostics that point there. */
@NullMarked
package elea.frontend.source;

import org.jspecify.annotations.NullMarked;
