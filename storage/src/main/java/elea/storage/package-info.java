/** Paged tables of primitives, which grow without copying their contents and without an object for each entry. */
@NullMarked
package elea.storage;

import org.jspecify.annotations.NullMarked;
