package offcut.streams.topology;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offcut.messaging.Inbound;
import offcut.messaging.Topic;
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
    private final RecordCodec post;

    Intake(Topic<?> topic, RecordCodec post) {
        this.topic = topic;
        this.post = post;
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
                .ifPresent(parcel -> context()
                        .forward(new Record<>(parcel.key(), parcel, context().currentSystemTimeMs())));
        EarlyCommit.worked();
    }

    private Optional<OutboundRecord> route(Record<byte[], byte[]> record) {
        RecordMetadata place = context().recordMetadata().orElseThrow();
        Origin origin = Origin.of(place.topic(), place.partition(), place.offset(), record.key(), record.value());
        try {
            if (record.value() != null && FROM_OUTSIDE.contains(topic)) {
                Inbound.checkSize(record.value().length);
            }
            SpecificRecord event = post.open(topic, record.value());
            Origin known = origin.withId(Objects.requireNonNull(event.get(0)));
            origin = known;
            return Inbound.read(event).map(mail -> post.pack(mail.owner(), Envelope.of(mail.event(), known)));
        } catch (UnavailableException stopping) {
            throw stopping;
        } catch (RuntimeException fault) {
            return Optional.of(post.reject(origin, fault, context().currentSystemTimeMs()));
        }
    }
}
