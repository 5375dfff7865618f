/** Records on their way to and from Kafka. */
@NullMarked
package offcut.streams.records;

import org.jspecify.annotations.NullMarked;
