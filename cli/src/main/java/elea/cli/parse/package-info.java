/** Splits a command line into options and operands, and reads their values. */
@NullMarked
package elea.cli.parse;

import org.jspecify.annotations.NullMarked;
