/**
 * Lower bounds from lengths alone.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.bound;

import org.jspecify.annotations.NullMarked;
