/** One material's state in memory, in named parts that keep their own indexes and note every change. */
@NullMarked
package offcut.shop.aggregate;

import org.jspecify.annotations.NullMarked;
