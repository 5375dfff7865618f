/** The Kafka Streams topology that runs the shop's stages. */
@NullMarked
package offcut.streams.topology;

import org.jspecify.annotations.NullMarked;
