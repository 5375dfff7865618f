/** Reads a cut list as people save it, and tells how it was understood. */
@NullMarked
package offcut.files.cutlist;

import org.jspecify.annotations.NullMarked;
