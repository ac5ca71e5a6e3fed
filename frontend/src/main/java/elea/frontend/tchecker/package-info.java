/** Reads TChecker's file format. */
@NullMarked
package elea.frontend.tchecker;

import org.jspecify.annotations.NullMarked;
