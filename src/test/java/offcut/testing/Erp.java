package offcut.testing;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.Registries;
import offcut.messaging.registry.RegistryClient;
import offcut.settings.Settings;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Publishes straight to Kafka, unchecked and without waiting, as an outside program would. */
public final class Erp implements AutoCloseable {
    private final Settings settings;
    private final WireFormat wire;
    private final KafkaProducer<byte[], byte[]> producer;
    private final AtomicReference<Exception> failure = new AtomicReference<>();

    public Erp(Settings settings) {
        this.settings = settings;
        RegistryClient registry = Registries.client(settings);
        // With the ids known, it can go on sending while the registry is away.
        Topic.ALL.forEach(topic -> registry.idFor(WireFormat.subject(topic.name(settings)), topic.schema()));
        wire = new WireFormat(registry);
        Map<String, Object> config = settings.producer();
        config.put("delivery.timeout.ms", 600_000);
        producer = new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer());
    }

    public void send(SpecificRecord event) {
        Topic<?> topic = Topic.ALL.stream()
                .filter(candidate -> candidate.type().isInstance(event))
                .findFirst()
                .orElseThrow();
        send(topic, event.get(0).toString(), wire.write(topic.name(settings), event));
    }

    public void send(Topic<?> topic, String key, byte[] value) {
        producer.send(
                new ProducerRecord<>(topic.name(settings), key.getBytes(StandardCharsets.UTF_8), value),
                (place, fault) -> failure.compareAndSet(null, fault));
    }

    /** Returns once the brokers have all that was sent. */
    public void flush() {
        producer.flush();
        if (failure.get() != null) {
            throw new AssertionError("a record was not accepted", failure.get());
        }
    }

    @Override
    public void close() {
        producer.close();
    }
}
