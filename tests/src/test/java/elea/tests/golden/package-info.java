/** What the release answered, as files that today's program must still agree with. */
@NullMarked
package elea.tests.golden;

import org.jspecify.annotations.NullMarked;
