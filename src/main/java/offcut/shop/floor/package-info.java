/** What revisions, definitions, stock movements and cut reports do to plans and stock. */
@NullMarked
package offcut.shop.floor;

import org.jspecify.annotations.NullMarked;
