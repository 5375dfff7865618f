/** Materials and orders as readers see them. */
@NullMarked
package offcut.shop.view;

import org.jspecify.annotations.NullMarked;
