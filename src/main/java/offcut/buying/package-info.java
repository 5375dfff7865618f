/**
 * Money and weight: what bars cost, which ones are to be bought, and what share of that each order bears.
 * Start at {@link offcut.buying.PurchaseTally}.
 */
@NullMarked
package offcut.buying;

import org.jspecify.annotations.NullMarked;
