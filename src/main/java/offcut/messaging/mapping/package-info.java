/** Checks events, and converts them to and from the terms of the shop. */
@NullMarked
package offcut.messaging.mapping;

import org.jspecify.annotations.NullMarked;
