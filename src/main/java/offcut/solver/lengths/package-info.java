/**
 * The choice of a few lengths of new bar among many, for a job that limits their number.
 * Start at {@link offcut.solver.lengths.LengthSearch}.
 */
@NullMarked
package offcut.solver.lengths;

import org.jspecify.annotations.NullMarked;
