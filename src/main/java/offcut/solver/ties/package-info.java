/**
 * Chooses among layouts of equal cost.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.ties;

import org.jspecify.annotations.NullMarked;
