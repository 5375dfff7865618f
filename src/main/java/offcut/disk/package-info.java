/** Writes files that other programs read at any moment. */
@NullMarked
package offcut.disk;

import org.jspecify.annotations.NullMarked;
