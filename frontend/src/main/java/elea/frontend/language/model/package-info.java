/** Turns a UPPAAL model's declarations, templates and channels into a network. */
@NullMarked
package elea.frontend.language.model;

import org.jspecify.annotations.NullMarked;
