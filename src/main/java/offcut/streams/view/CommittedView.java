package offcut.streams.view;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;
import offcut.messaging.BytesConsumer;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.InternalNames;
import offcut.streams.format.EncodedTables;
import offcut.streams.format.EntryKey;
import offcut.streams.runtime.Stalls;
import offcut.streams.runtime.StopSignal;
import offcut.streams.runtime.UnavailableException;
import offcut.streams.runtime.Worker;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;

/**
 * The committed state of every partition, followed from the changelogs. It lets any instance answer any read, also while
 * partitions move, and it never shows a write that may yet be aborted, as a query of the live stores would.
 */
public final class CommittedView implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration GLANCE = Duration.ofMillis(20);

    /** While loading: compaction has removed most of the counters, and nobody reads yet. */
    private static final int MOST_PENDING = 10_000;

    private final Settings settings;
    private final InternalNames names;
    private final StopSignal stop;
    private final Stalls stalls;
    private final Consumer<StateChange> listener;
    private final Replica replica;
    private final Worker worker;
    private final ReadWriteLock lock = new ReentrantReadWriteLock();

    /** For each partition, the offset before which everything is applied. */
    private final Map<TopicPartition, Long> applied = new ConcurrentHashMap<>();

    private volatile List<TopicPartition> partitions = List.of();
    private volatile boolean loaded;
    private boolean closed;

    public CommittedView(
            Settings settings, Path folder, StopSignal stop, Stalls stalls, Consumer<StateChange> listener) {
        this.stalls = stalls;
        this.settings = settings;
        this.names = InternalNames.of(settings);
        this.stop = stop;
        this.listener = listener;
        replica = new Replica(folder);
        worker = new Worker("view", stop, stalls, this::follow);
    }

    public void start(int partitionCount) {
        partitions = names.changelogs(partitionCount);
        worker.start();
    }

    /** Whether it has read all that was there at its start. */
    public boolean loaded() {
        return loaded;
    }

    /** Nothing changes while the query runs, so keep it short. */
    public <T> T read(Function<? super EncodedTables, T> query) {
        lock.readLock().lock();
        try {
            if (!loaded || closed) {
                throw new UnavailableException(
                        "the service is " + (closed ? "stopping" : "still loading its state") + "; try again", null);
            }
            return query.apply(replica);
        } finally {
            lock.readLock().unlock();
        }
    }

    /** As {@link #read}, but empty while it cannot be read. */
    public <T> Optional<T> readIfLoaded(Function<Tables, T> query) {
        try {
            return Optional.of(read(query));
        } catch (UnavailableException notNow) {
            return Optional.empty();
        }
    }

    /** Waits until it shows the outcome of every transaction that has begun by now. */
    public void catchUp(Cluster cluster) {
        Map<TopicPartition, Long> ends = cluster.ends(partitions, IsolationLevel.READ_UNCOMMITTED);
        while (!loaded || !reached(ends)) {
            stop.pause(GLANCE);
        }
    }

    @Override
    public void close() {
        worker.close();
        lock.writeLock().lock();
        try {
            closed = true;
            replica.close();
        } finally {
            lock.writeLock().unlock();
        }
    }

    private boolean reached(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> applied.getOrDefault(end.getKey(), 0L) >= end.getValue());
    }

    private void follow() {

        Map<String, Object> config = settings.consumer();
        config.put("max.poll.records", 2_000);
        try (BytesConsumer consumer = new BytesConsumer(config)) {
            consumer.assign(partitions);
            applied.forEach(consumer::seek);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            Map<TopicPartition, List<ConsumerRecord<byte[], byte[]>>> pending = new HashMap<>();
            while (!Thread.currentThread().isInterrupted()) {
                stalls.beat();
                loaded = loaded || reached(ends);
                ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
                for (TopicPartition partition : partitions) {
                    List<ConsumerRecord<byte[], byte[]>> queue =
                            pending.computeIfAbsent(partition, key -> new ArrayList<>());
                    queue.addAll(records.records(partition));
                    apply(queue.subList(0, wholeEvents(partition, queue)));
                    applied.put(
                            partition,
                            queue.isEmpty()
                                    ? consumer.position(partition)
                                    : queue.get(0).offset());
                }
            }
        }
    }

    /**
     * How many of these changes make up whole events. A poll can end in the middle of one, and a reader must not see a
     * plan without its rack. The counters are the last change of each event of a material.
     */
    private int wholeEvents(TopicPartition partition, List<ConsumerRecord<byte[], byte[]>> changes) {
        int count = changes.size();
        if (partition.topic().equals(names.changelog(Stage.MATERIAL)) && (loaded || count < MOST_PENDING)) {
            while (count > 0 && !isCounters(changes.get(count - 1))) {
                count--;
            }
        }
        return count;
    }

    private static boolean isCounters(ConsumerRecord<byte[], byte[]> change) {
        return EntryKey.parseIfKnown(change.key())
                .filter(key -> key.table().equals(Table.COUNTERS))
                .isPresent();
    }

    private void apply(List<ConsumerRecord<byte[], byte[]>> changes) {
        if (changes.isEmpty()) {
            return;
        }
        List<EntryKey> keys;
        lock.writeLock().lock();
        try {
            keys = closed ? List.of() : replica.apply(changes);
        } finally {
            lock.writeLock().unlock();
        }
        if (loaded) {
            keys.forEach(key -> listener.accept(new StateChange(key.table(), key.owner(), key.id())));
        }
        changes.clear();
    }
}
