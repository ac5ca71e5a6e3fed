/** Elea's Java API: load a {@link elea.api.Model}, and ask a {@link elea.api.Checker} about its properties. */
@NullMarked
package elea.api;

import org.jspecify.annotations.NullMarked;
