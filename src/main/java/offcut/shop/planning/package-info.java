/** Turns waiting orders into plans, and says what is short. */
@NullMarked
package offcut.shop.planning;

import org.jspecify.annotations.NullMarked;
