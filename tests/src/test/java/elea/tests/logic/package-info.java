/** The tests' own formulas, their meaning on lasso words, and a tableau for them. */
@NullMarked
package elea.tests.logic;

import org.jspecify.annotations.NullMarked;
