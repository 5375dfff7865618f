/**
 * The paper's two steps: the COLA-style heuristic, and large waste turned into leftovers.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.paper;

import org.jspecify.annotations.NullMarked;
