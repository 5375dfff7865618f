/** Tells a table's pieces from its totals and remarks, and reads their numbers. */
@NullMarked
package offcut.files.rows;

import org.jspecify.annotations.NullMarked;
