/** The rules of the architecture, checked on the compiled classes. */
@NullMarked
package elea.tests.architecture;

import org.jspecify.annotations.NullMarked;
