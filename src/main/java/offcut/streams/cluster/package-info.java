/** The service's own topics and consumer groups on the brokers. */
@NullMarked
package offcut.streams.cluster;

import org.jspecify.annotations.NullMarked;
