/**
 * Fewer set-ups, where each has a cost: the one part of the objective that is no sum over bars.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.setups;

import org.jspecify.annotations.NullMarked;
