/** What the ANTLR parsers share: reading from spans, bounded nesting, and syntax errors in plain words. */
@NullMarked
package elea.frontend.parsing;

import org.jspecify.annotations.NullMarked;
