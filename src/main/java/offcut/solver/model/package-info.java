/**
 * A job as the searches see it: numbered sizes and kinds of bar, loads, layouts and the work budget.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.model;

import org.jspecify.annotations.NullMarked;
