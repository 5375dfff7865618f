package offcut.messaging;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import offcut.settings.Settings;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** A consumer of raw records that closes in good order even on a thread that was interrupted to end it. */
public final class BytesConsumer extends KafkaConsumer<byte[], byte[]> {
    public BytesConsumer(Map<String, Object> config) {
        super(config, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    /** Reads every partition of these topics, in no group and from the start. */
    public static BytesConsumer of(Settings settings, List<Topic<?>> topics) {
        BytesConsumer consumer = new BytesConsumer(settings.consumer());
        try {
            consumer.assign(topics.stream()
                    .flatMap(topic -> consumer.partitionsFor(topic.name(settings)).stream())
                    .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                    .toList());
            return consumer;
        } catch (RuntimeException fault) {
            consumer.close();
            throw fault;
        }
    }

    /** A member of a group that takes one record at a time. The caller subscribes. */
    public static BytesConsumer inGroup(Settings settings, String group) {
        Map<String, Object> config = settings.consumer();
        config.put("group.id", group);
        config.put("max.poll.records", 1);
        config.put("max.poll.interval.ms", 300_000);
        // After a kill, this is how long the dead member keeps its partitions.
        config.putIfAbsent("session.timeout.ms", 10_000);
        return new BytesConsumer(config);
    }

    /** Visits the committed records from the given offsets, or else the start, up to the given ends. Returns how many. */
    public static long replay(
            Settings settings,
            Map<TopicPartition, Long> from,
            Map<TopicPartition, Long> to,
            Consumer<ConsumerRecord<byte[], byte[]>> visitor) {
        return replay(settings, from, to, Long.MAX_VALUE, visitor);
    }

    /** Whether any committed record lies before these ends. */
    public static boolean anyRecord(Settings settings, Map<TopicPartition, Long> ends) {
        return ends.values().stream().anyMatch(end -> end > 0) && replay(settings, Map.of(), ends, 1, record -> {}) > 0;
    }

    private static long replay(
            Settings settings,
            Map<TopicPartition, Long> from,
            Map<TopicPartition, Long> to,
            long enough,
            Consumer<ConsumerRecord<byte[], byte[]>> visitor) {
        long count = 0;
        try (BytesConsumer consumer = new BytesConsumer(settings.consumer())) {
            consumer.assign(to.keySet());
            from.forEach((partition, offset) -> {
                if (to.containsKey(partition)) {
                    consumer.seek(partition, offset);
                }
            });
            while (count < enough
                    && to.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    if (record.offset() < to.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L)) {
                        visitor.accept(record);
                        count++;
                    }
                }
            }
        }
        return count;
    }

    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        try {
            close(CloseOptions.timeout(Duration.ofSeconds(1)));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
