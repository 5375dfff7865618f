/** The client of a schema registry. */
@NullMarked
package offcut.messaging.registry;

import org.jspecify.annotations.NullMarked;
