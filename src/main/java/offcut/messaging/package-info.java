/**
 * The topic catalogue and the wire format, over the registry client and the conversions in the sub-packages.
 * Internal: the topics and their schemas are the interface, not these classes.
 */
@NullMarked
package offcut.messaging;

import org.jspecify.annotations.NullMarked;
