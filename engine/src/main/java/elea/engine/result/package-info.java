/** What a check answers: verdicts, traces, warnings, flaws and statistics. */
@NullMarked
package elea.engine.result;

import org.jspecify.annotations.NullMarked;
