/** What a check is asked: the model, its properties and the options. */
@NullMarked
package elea.engine.input;

import org.jspecify.annotations.NullMarked;
