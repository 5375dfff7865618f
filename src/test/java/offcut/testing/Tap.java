package offcut.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.Registries;
import offcut.settings.Settings;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Reads one topic's committed events from its start, as a subscriber would. */
public final class Tap<T extends SpecificRecord> implements AutoCloseable {
    private final Topic<T> topic;
    private final WireFormat wire;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<T> events = new ArrayList<>();

    public Tap(Settings settings, Topic<T> topic) {
        this.topic = topic;
        wire = new WireFormat(Registries.client(settings));
        consumer = new KafkaConsumer<>(settings.consumer(), new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.assign(consumer.partitionsFor(topic.name(settings)).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
    }

    /** The first event that matches, once it has come. */
    public T await(Predicate<T> wanted) {
        long deadline = System.nanoTime() + TestService.PATIENCE.toNanos();
        for (int next = 0; ; poll()) {
            for (; next < events.size(); next++) {
                if (wanted.test(events.get(next))) {
                    return events.get(next);
                }
            }
            if (System.nanoTime() > deadline) {
                throw new AssertionError("no such event on " + topic.id() + " among " + events.size() + "; the last: "
                        + events.subList(Math.max(0, events.size() - 3), events.size()));
            }
        }
    }

    /** All that is committed by now. */
    public List<T> all() {
        consumer.endOffsets(consumer.assignment()).forEach((partition, end) -> {
            while (consumer.position(partition) < end) {
                poll();
            }
        });
        return List.copyOf(events);
    }

    /** The events that have come since the last call of any method. */
    public List<T> poll() {
        int before = events.size();
        consumer.poll(Duration.ofMillis(100)).forEach(record -> events.add(wire.read(record.value(), topic.type())));
        return List.copyOf(events.subList(before, events.size()));
    }

    /** Lets go of the events so far, for a run too long to keep them. */
    public void forget() {
        events.clear();
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
