/**
 * The searches for whole bars and for proof, and the order in which they run.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.search;

import org.jspecify.annotations.NullMarked;
