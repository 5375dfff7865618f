/** Reads jobs, sequences and calibrations, and writes plans and results, as JSON. */
@NullMarked
package offcut.files.json;

import org.jspecify.annotations.NullMarked;
