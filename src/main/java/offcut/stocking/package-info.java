/**
 * Which of the lengths that a supplier offers a shop should keep in stock, judged by simulating its orders.
 * Start at {@link offcut.stocking.StockAdvisor}.
 */
@NullMarked
package offcut.stocking;

import org.jspecify.annotations.NullMarked;
