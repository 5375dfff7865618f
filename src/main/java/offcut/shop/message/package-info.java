/** What the stages are told, and what they tell the world. */
@NullMarked
package offcut.shop.message;

import org.jspecify.annotations.NullMarked;
