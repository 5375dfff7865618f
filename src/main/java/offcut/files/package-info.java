/**
 * A user's file and what the user says about it. The sub-packages read and write each format.
 * Internal: the file formats are the interface, not these classes.
 */
@NullMarked
package offcut.files;

import org.jspecify.annotations.NullMarked;
