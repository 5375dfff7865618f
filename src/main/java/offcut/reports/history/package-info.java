/** The reports on a history of orders: simulations, calibrations and the lengths to stock. */
@NullMarked
package offcut.reports.history;

import org.jspecify.annotations.NullMarked;
