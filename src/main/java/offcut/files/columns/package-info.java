/** Finds a table's headers, and chooses the column for each field. */
@NullMarked
package offcut.files.columns;

import org.jspecify.annotations.NullMarked;
