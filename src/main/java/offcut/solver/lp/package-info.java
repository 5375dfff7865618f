/**
 * The linear relaxation: column generation and its simplex.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.lp;

import org.jspecify.annotations.NullMarked;
