package offcut.streams.view;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.cutting.BadInputException;
import offcut.events.RejectionEvent;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.streams.records.RecordCodec;
import offcut.streams.runtime.Stalls;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the end of the rejections topic, for the console. Only the first bytes of each record are kept. */
public final class RecentRejections implements Runnable {
    private static final Logger LOG = LoggerFactory.getLogger(RecentRejections.class);
    private static final int KEPT = 200;
    private static final int BYTES = 2_000;

    private final Settings settings;
    private final RecordCodec codec;
    private final Stalls stalls;
    private final Runnable listener;
    private volatile List<RejectionEvent> newestFirst = List.of();

    public RecentRejections(Settings settings, RecordCodec codec, Stalls stalls, Runnable listener) {
        this.stalls = stalls;
        this.settings = settings;
        this.codec = codec;
        this.listener = listener;
    }

    public List<RejectionEvent> newestFirst() {
        return newestFirst;
    }

    @Override
    public void run() {
        try (BytesConsumer consumer = BytesConsumer.of(settings, List.of(Topic.REJECTIONS))) {
            Set<TopicPartition> partitions = consumer.assignment();
            if (partitions.isEmpty()) {
                throw new UnknownTopicOrPartitionException(Topic.REJECTIONS.name(settings));
            }

            // Each transaction's marker takes an offset too.
            for (Map.Entry<TopicPartition, Long> end :
                    consumer.endOffsets(partitions).entrySet()) {
                consumer.seek(end.getKey(), Math.max(0, end.getValue() - 2 * KEPT));
            }
            List<RejectionEvent> kept = new ArrayList<>();
            while (!Thread.currentThread().isInterrupted()) {
                stalls.beat();
                int before = kept.size();
                consumer.poll(Duration.ofSeconds(1)).forEach(record -> add(record, kept));
                if (kept.size() > before) {
                    kept.sort(Comparator.comparingLong(RejectionEvent::getRejectedAt)
                            .reversed());
                    kept.subList(Math.min(KEPT, kept.size()), kept.size()).clear();
                    newestFirst = List.copyOf(kept);
                    listener.run();
                }
            }
        }
    }

    private void add(ConsumerRecord<byte[], byte[]> record, List<RejectionEvent> kept) {
        try {
            RejectionEvent rejection = codec.decode(Topic.REJECTIONS, record.value(), record.headers());
            rejection.setKey(head(rejection, rejection.getKey()));
            rejection.setValue(head(rejection, rejection.getValue()));
            kept.add(0, rejection);
        } catch (BadInputException foreign) {
            LOG.warn("Offset {} of {} is not a rejection: {}", record.offset(), record.topic(), foreign.getMessage());
        }
    }

    private static @Nullable ByteBuffer head(RejectionEvent rejection, @Nullable ByteBuffer bytes) {
        if (bytes == null || bytes.remaining() <= BYTES) {
            return bytes;
        }
        rejection.setTruncated(true);
        byte[] head = new byte[BYTES];
        bytes.get(head);
        return ByteBuffer.wrap(head);
    }
}
