/** The named tokens for the routes, which all instances share through a compacted topic. */
@NullMarked
package offcut.streams.tokens;

import org.jspecify.annotations.NullMarked;
