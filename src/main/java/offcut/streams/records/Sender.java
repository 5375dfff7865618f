package offcut.streams.records;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import offcut.settings.Settings;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.ByteBufferSerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Publishes from outside the topology, and waits until the brokers have the record. */
public final class Sender implements AutoCloseable {
    private final KafkaProducer<String, ByteBuffer> producer;

    public Sender(Settings settings) {
        Map<String, Object> config = settings.producer();
        config.putIfAbsent("linger.ms", 0);
        config.putIfAbsent("max.block.ms", 5_000);
        if (!config.containsKey("request.timeout.ms")) {
            config.put("request.timeout.ms", 5_000);
            config.putIfAbsent("delivery.timeout.ms", 10_000);
        }
        producer = new KafkaProducer<>(config, new StringSerializer(), new ByteBufferSerializer());
    }

    /** Throws a {@link KafkaException} if it is not known that the record arrived. */
    public void send(OutboundRecord outbound) {
        send(new ProducerRecord<>(outbound.topic(), outbound.key(), outbound.value()));
    }

    /** The same, and returns the record's offset. */
    public long send(ProducerRecord<String, ByteBuffer> record) {
        try {
            return producer.send(record).get().offset();
        } catch (InterruptedException interrupt) {
            throw new InterruptException(interrupt);
        } catch (ExecutionException fault) {
            throw fault.getCause() instanceof KafkaException cause ? cause : new KafkaException(fault.getCause());
        }
    }

    @Override
    public void close() {
        producer.close(Duration.ofSeconds(1));
    }
}
