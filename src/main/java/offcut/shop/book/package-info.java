/** The order book: when its orders are released, and when they are overdue. */
@NullMarked
package offcut.shop.book;

import org.jspecify.annotations.NullMarked;
