/**
 * Remembers the states of a search by their hashes.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.hash;

import org.jspecify.annotations.NullMarked;
