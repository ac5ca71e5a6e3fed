/** What names and expressions stand for, and the scopes that hold the names. */
@NullMarked
package elea.frontend.language.symbols;

import org.jspecify.annotations.NullMarked;
