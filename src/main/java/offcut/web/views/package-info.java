/** Materials, orders and plans as the routes show them. */
@NullMarked
package offcut.web.views;

import org.jspecify.annotations.NullMarked;
