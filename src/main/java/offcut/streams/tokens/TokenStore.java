package offcut.streams.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import offcut.messaging.BytesConsumer;
import offcut.settings.Settings;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.InternalNames;
import offcut.streams.records.Sender;
import offcut.streams.runtime.Stalls;
import offcut.streams.runtime.StopSignal;
import offcut.streams.runtime.UnavailableException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Follows the tokens' topic, and writes to it. While the brokers are away, the tokens that it knows stay in force. */
public final class TokenStore implements Runnable {
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Settings settings;
    private final Sender sender;
    private final StopSignal stop;
    private final Stalls stalls;
    private final TopicPartition partition;

    /** By hash; null until all that was there at the start has been read. */
    private volatile @Nullable Map<String, NamedToken> known;

    private volatile long position;

    public TokenStore(Settings settings, Sender sender, StopSignal stop, Stalls stalls) {
        this.settings = settings;
        this.sender = sender;
        this.stop = stop;
        this.stalls = stalls;
        partition = partition(settings);
    }

    /** One partition holds them all, however many the topic was made with. */
    private static TopicPartition partition(Settings settings) {
        return new TopicPartition(InternalNames.of(settings).tokens(), 0);
    }

    /** The tokens now in force, without a running service. */
    public static Collection<NamedToken> read(Settings settings, Cluster cluster) {
        Map<String, NamedToken> byName = new TreeMap<>();
        if (cluster.topics().contains(partition(settings).topic())) {
            BytesConsumer.replay(
                    settings,
                    Map.of(),
                    cluster.ends(List.of(partition(settings)), IsolationLevel.READ_COMMITTED),
                    record -> apply(record, byName));
        }
        return byName.values();
    }

    public boolean loaded() {
        return known != null;
    }

    /** Throws {@link UnavailableException} until they are loaded, as does every other call. */
    public Optional<NamedToken> withHash(String hash) {
        return Optional.ofNullable(current().get(hash));
    }

    /** By name. */
    public List<NamedToken> all() {
        return current().values().stream()
                .sorted(Comparator.comparing(NamedToken::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Returns once this instance knows it. It replaces any of the same name. */
    public void put(NamedToken token) {
        write(token.name(), token.encode());
    }

    /** Returns once this instance refuses it. */
    public void revoke(String name) {
        write(name, null);
    }

    @Override
    public void run() {
        try (BytesConsumer consumer = new BytesConsumer(settings.consumer())) {
            consumer.assign(List.of(partition));
            long end = consumer.endOffsets(List.of(partition)).getOrDefault(partition, 0L);
            Map<String, NamedToken> byName = new HashMap<>();
            for (boolean changed = true; !Thread.currentThread().isInterrupted(); stalls.beat()) {
                long reached = consumer.position(partition);
                if (reached >= end) {
                    if (changed) {
                        known = byName.values().stream()
                                .collect(Collectors.toMap(NamedToken::hash, token -> token, (one, other) -> one));
                    }
                    changed = false;
                    position = reached;
                }
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    apply(record, byName);
                    changed = true;
                }
            }
        }
    }

    private static void apply(ConsumerRecord<byte[], byte[]> record, Map<String, NamedToken> byName) {
        if (record.key() != null) {
            byName.compute(
                    new String(record.key(), UTF_8),
                    (name, old) -> NamedToken.decode(name, record.value()).orElse(null));
        }
    }

    private Map<String, NamedToken> current() {
        Map<String, NamedToken> tokens = known;
        if (tokens == null) {
            throw new UnavailableException("the service is still loading its tokens; try again", null);
        }
        return tokens;
    }

    private void write(String name, byte @Nullable [] value) {
        String doubt = "it is not known whether the brokers have the change; look at the list of tokens";
        long offset;
        try {
            offset = sender.send(new ProducerRecord<>(
                    partition.topic(), partition.partition(), name, value == null ? null : ByteBuffer.wrap(value)));
        } catch (KafkaException outage) {
            throw new UnavailableException(doubt, outage);
        }
        for (long start = System.nanoTime(); position <= offset; stop.pause(Duration.ofMillis(5))) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new UnavailableException(doubt, null);
            }
        }
    }
}
