/** The rows and cells of a file, before anything is known of what they mean. */
@NullMarked
package offcut.files.table;

import org.jspecify.annotations.NullMarked;
