/**
 * The checker of evidence. It trusts the parser and the translation of formulas, and nothing else of Elea. Start at
 * {@link elea.certify.Certifier}; docs/evidence.md has the argument why what it accepts is true.
 */
@NullMarked
package elea.certify;

import org.jspecify.annotations.NullMarked;
