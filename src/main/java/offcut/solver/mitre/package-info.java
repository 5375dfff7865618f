/**
 * The order and the turns in which slanted pieces take the least of a bar.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.mitre;

import org.jspecify.annotations.NullMarked;
