/** The one shape of a search, its outcome, and what it is given. The searches themselves are in the packages below. */
@NullMarked
package elea.emptiness;

import org.jspecify.annotations.NullMarked;
