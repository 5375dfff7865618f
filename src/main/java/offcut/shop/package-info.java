/**
 * The rules of the rack, the orders and the monitor: state and an event in, changes and events out.
 * Internal, and free of Kafka and of the stored format.
 */
@NullMarked
package offcut.shop;

import org.jspecify.annotations.NullMarked;
