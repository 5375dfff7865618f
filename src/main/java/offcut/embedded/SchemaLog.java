package offcut.embedded;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** The topic in which the registry keeps its changes, so that schemas last exactly as long as the records that name them. */
final class SchemaLog implements AutoCloseable {
    private static final TopicPartition TOPIC = new TopicPartition("_offcut-schemas", 0);
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The stored form of one change: the next version of a subject, or its level. The subject "" is the default's. */
    record SchemaChange(
            String subject,
            int id,
            @Nullable String schema,
            @Nullable Compatibility level) {}

    private final String bootstrapServers;
    private final KafkaProducer<String, String> producer;

    SchemaLog(String bootstrapServers) {
        this.bootstrapServers = bootstrapServers;
        createTopic();
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", bootstrapServers, "linger.ms", 0, "buffer.memory", 4 << 20),
                new StringSerializer(),
                new StringSerializer());
    }

    List<SchemaChange> readAll() {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", bootstrapServers, "auto.offset.reset", "earliest", "fetch.max.wait.ms", 10);
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.assign(List.of(TOPIC));
            long end = consumer.endOffsets(List.of(TOPIC)).getOrDefault(TOPIC, 0L);
            Instant deadline = Instant.now().plus(PATIENCE);
            List<SchemaChange> changes = new ArrayList<>();
            while (consumer.position(TOPIC) < end) {
                if (Instant.now().isAfter(deadline)) {
                    throw new IllegalStateException("the broker did not hand over " + TOPIC.topic() + " in time");
                }
                for (ConsumerRecord<String, String> record : consumer.poll(Duration.ofMillis(100))) {
                    changes.add(JSON.readValue(record.value(), SchemaChange.class));
                }
            }
            return changes;
        } catch (JsonProcessingException fault) {
            throw new IllegalStateException(TOPIC.topic() + " holds a record that the registry did not write", fault);
        }
    }

    /** Returns once the broker has the change. */
    void append(SchemaChange change) {
        String value = JSON.valueToTree(change).toString();
        try {
            producer.send(new ProducerRecord<>(TOPIC.topic(), value)).get();
        } catch (ExecutionException fault) {
            throw new RegistryError(RegistryError.STORE_FAILED, "the broker did not take the change: " + fault);
        } catch (InterruptedException fault) {
            Thread.currentThread().interrupt();
            throw new RegistryError(RegistryError.STORE_FAILED, "the registry is stopping");
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(1));
    }

    private void createTopic() {
        NewTopic topic = new NewTopic(TOPIC.topic(), 1, (short) -1).configs(Map.of("retention.ms", "-1"));
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", bootstrapServers))) {
            admin.createTopics(List.of(topic))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        } catch (CompletionException fault) {
            if (!(fault.getCause() instanceof TopicExistsException)) {
                throw new IllegalStateException("the registry cannot make its topic: " + fault.getMessage(), fault);
            }
        }
    }
}
