/** Paged tables of primitives, which grow without copying their contents and without an object for each entry. */
@NullMarked
package elea.zones.storage;

import org.jspecify.annotations.NullMarked;
