package offcut.streams.topology;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offcut.messaging.Topic;
import offcut.messaging.UserHeader;
import offcut.messaging.mapping.Inbound;
import offcut.streams.format.Envelope;
import offcut.streams.format.Origin;
import offcut.streams.records.OutboundRecord;
import offcut.streams.records.RecordCodec;
import offcut.streams.runtime.UnavailableException;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** Reads and checks each record of one public topic, and sends it on to its owner's partition or to the rejections. */
public final class Intake extends ContextualProcessor<byte[], byte[], String, OutboundRecord> {
    /** The topics that others write to. */
    public static final List<Topic<?>> FROM_OUTSIDE = List.of(
            Topic.ORDERS,
            Topic.MATERIALS,
            Topic.STOCK_MOVEMENTS,
            Topic.CUT_REPORTS,
            Topic.COMMANDS,
            Topic.CALIBRATIONS);

    private final Topic<?> topic;
    private final RecordCodec codec;

    Intake(Topic<?> topic, RecordCodec codec) {
        this.topic = topic;
        this.codec = codec;
    }

    @Override
    public void init(ProcessorContext<String, OutboundRecord> context) {
        super.init(context);
        // Every task has an intake for each topic, and one of them is enough.
        if (topic.equals(Topic.ORDERS)) {
            EarlyCommit.watch(context);
        }
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        route(record)
                .ifPresent(outbound -> context()
                        .forward(
                                new Record<>(outbound.key(), outbound, context().currentSystemTimeMs())));
        EarlyCommit.worked();
    }

    private Optional<OutboundRecord> route(Record<byte[], byte[]> record) {
        RecordMetadata place = context().recordMetadata().orElseThrow();
        Origin origin = Origin.of(place.topic(), place.partition(), place.offset(), record.key(), record.value());
        try {
            if (record.value() != null && FROM_OUTSIDE.contains(topic)) {
                Inbound.checkSize(record.value().length);
            }
            SpecificRecord event = codec.decode(topic, record.value(), record.headers());
            origin = origin.withId(Objects.requireNonNull(event.get(0))).withUser(UserHeader.read(record.headers()));
            // The service's own events are never rejected further on, so their bytes need not travel with them.
            Origin kept = FROM_OUTSIDE.contains(topic) ? origin : null;
            return Inbound.read(event).map(read -> codec.encode(read.owner(), new Envelope(read.event(), kept)));
        } catch (UnavailableException stopping) {
            throw stopping;
        } catch (RuntimeException fault) {
            return Optional.of(codec.reject(origin, fault, context().currentSystemTimeMs()));
        }
    }
}
