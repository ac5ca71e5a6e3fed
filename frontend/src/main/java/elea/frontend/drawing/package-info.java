/** Processes as their authors wrote and drew them, for display. */
@NullMarked
package elea.frontend.drawing;

import org.jspecify.annotations.NullMarked;
