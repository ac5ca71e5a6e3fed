/** The HTML page that shows results, traces and processes, and the layout of its drawings. */
@NullMarked
package elea.report;

import org.jspecify.annotations.NullMarked;
