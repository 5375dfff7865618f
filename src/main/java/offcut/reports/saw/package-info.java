/** Writes the rows for a saw as a template says, and keeps them in the folder that the saw watches. */
@NullMarked
package offcut.reports.saw;

import org.jspecify.annotations.NullMarked;
