/**
 * Plans that are made in one pass, to start a search or to finish one.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.greedy;

import org.jspecify.annotations.NullMarked;
