/** What evidence consists of, and its file format, as docs/evidence.md describes them. Nothing here is trusted. */
@NullMarked
package elea.certify.evidence;

import org.jspecify.annotations.NullMarked;
