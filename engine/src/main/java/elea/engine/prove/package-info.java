/** Produces, saves and reads the evidence for verdicts, and has the independent checker judge it. */
@NullMarked
package elea.engine.prove;

import org.jspecify.annotations.NullMarked;
