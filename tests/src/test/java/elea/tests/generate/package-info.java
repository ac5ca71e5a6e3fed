/** Seeded random networks, formulas and queries. */
@NullMarked
package elea.tests.generate;

import org.jspecify.annotations.NullMarked;
