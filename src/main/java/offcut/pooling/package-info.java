/**
 * Many orders as one plan: what to cut early, whom to serve first when stock is short, and the sequence of the bars.
 * Start at {@link offcut.pooling.ReleasePlanner}.
 */
@NullMarked
package offcut.pooling;

import org.jspecify.annotations.NullMarked;
