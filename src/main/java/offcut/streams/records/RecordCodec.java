package offcut.streams.records;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.function.Supplier;
import offcut.events.RejectionEvent;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.RegistryUnavailableException;
import offcut.settings.Settings;
import offcut.shop.message.Notice;
import offcut.streams.cluster.InternalNames;
import offcut.streams.format.Envelope;
import offcut.streams.format.Origin;
import offcut.streams.format.StateCodec;
import offcut.streams.runtime.Observer;
import offcut.streams.runtime.Stalls;
import offcut.streams.runtime.StopSignal;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decodes and encodes records. Where that needs the registry and it is away, it waits: an outage is no reason to reject. */
public final class RecordCodec {
    private static final Logger LOG = LoggerFactory.getLogger(RecordCodec.class);
    private static final Duration PAUSE = Duration.ofMillis(500);

    private final Settings settings;
    private final InternalNames names;
    private final WireFormat wire;
    private final StopSignal stop;
    private final Stalls stalls;
    private final Observer observer;

    public RecordCodec(Settings settings, WireFormat wire, StopSignal stop, Stalls stalls, Observer observer) {
        this.stalls = stalls;
        this.settings = settings;
        this.names = InternalNames.of(settings);
        this.wire = wire;
        this.stop = stop;
        this.observer = observer;
    }

    public <T extends SpecificRecord> T decode(Topic<T> topic, byte @Nullable [] value, Headers headers) {
        return patiently(() -> wire.read(value, headers, topic.type()));
    }

    public OutboundRecord encode(Notice notice) {
        return notice instanceof Notice.Dispatched dispatched
                ? encode(dispatched.owner(), new Envelope(dispatched.message(), null))
                : encode(Outbound.of(notice));
    }

    public OutboundRecord encode(String owner, Envelope envelope) {
        return new OutboundRecord(
                names.inbox(envelope.message().stage()), owner, ByteBuffer.wrap(StateCodec.ENVELOPES.write(envelope)));
    }

    public OutboundRecord encode(Outbound<?> outbound) {
        String topic = outbound.topic().name(settings);
        return new OutboundRecord(
                topic, outbound.key(), ByteBuffer.wrap(patiently(() -> wire.write(topic, outbound.event()))));
    }

    public OutboundRecord reject(Origin origin, RuntimeException fault, long now) {
        RejectionEvent rejection = origin.rejection(fault, now);
        observer.rejected(origin.topic());
        LOG.debug("Rejected {} partition {} offset {}", origin.topic(), origin.partition(), origin.offset(), fault);
        return encode(new Outbound<>(Topic.REJECTIONS, rejection));
    }

    private <T> T patiently(Supplier<T> call) {
        try {
            return call.get();
        } catch (RegistryUnavailableException outage) {
            LOG.warn("Waiting for the schema registry: {}", outage.getMessage());
            return afterOutage(call);
        }
    }

    private <T> T afterOutage(Supplier<T> call) {
        try {
            while (true) {
                stop.pause(PAUSE);
                try {
                    return call.get();
                } catch (RegistryUnavailableException outage) {
                    stalls.waiting(String.valueOf(outage.getMessage()));
                }
            }
        } finally {
            stalls.resumed();
        }
    }
}
