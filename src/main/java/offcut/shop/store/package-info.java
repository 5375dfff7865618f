/** The tables that the rules read, and the changes that they decide on. */
@NullMarked
package offcut.shop.store;

import org.jspecify.annotations.NullMarked;
