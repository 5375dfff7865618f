/** Orders, and the plans that cut them. Values only. */
@NullMarked
package offcut.shop.order;

import org.jspecify.annotations.NullMarked;
