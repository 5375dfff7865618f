/**
 * Finds the loads that are worth most at given prices.
 * Internal to the solver: its public classes are no part of the library API.
 */
@NullMarked
package offcut.solver.pricing;

import org.jspecify.annotations.NullMarked;
