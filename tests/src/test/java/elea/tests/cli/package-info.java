/** The command line, the launcher, the examples and the manual, as a user meets them. */
@NullMarked
package elea.tests.cli;

import org.jspecify.annotations.NullMarked;
