package offcut.streams.backup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import offcut.cutting.BadInputException;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.ConsumerGroup;
import offcut.streams.cluster.InternalNames;
import offcut.streams.format.EncodedTables;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import offcut.streams.runtime.Stalls;
import offcut.streams.runtime.StopSignal;
import offcut.streams.tokens.NamedToken;
import offcut.streams.tokens.TokenStore;
import offcut.streams.topology.Intake;
import offcut.streams.view.CommittedView;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Writes the whole state as it was at one moment between transactions. The service may be running or not. */
public final class Export {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /**
     * What was written.
     *
     * @param unread records on the input topics that the service had not read yet, and which the file therefore lacks
     * @param calibrating the keys, which are materials, of the calibration requests that were waiting or running
     */
    public record Result(String summary, long unread, SortedSet<String> calibrating) {}

    private final Settings settings;
    private final Cluster cluster;
    private final InternalNames names;
    private final int partitions;
    private final Writer out;
    private final BackupSummary summary = new BackupSummary();
    private long lines;

    private Export(Settings settings, Cluster cluster, Writer out) {
        this.settings = settings;
        this.cluster = cluster;
        this.out = out;
        names = InternalNames.of(settings);
        partitions = cluster.storedPartitions()
                .orElseThrow(() -> new BadInputException("there is no state under the application id "
                        + settings.applicationId() + "; check --config or --data"));
    }

    /** The scratch folder holds a working copy of the state meanwhile. */
    public static Result write(Settings settings, Path scratch, Writer out) {
        try (Cluster cluster = new Cluster(settings)) {
            return new Export(settings, cluster, out).write(scratch);
        }
    }

    private Result write(Path scratch) {
        List<TopicPartition> internal = new ArrayList<>(names.changelogs(partitions));
        internal.addAll(names.inboxes(partitions));
        StopSignal stop = new StopSignal();
        Instant deadline = Instant.now().plus(PATIENCE);
        try (CommittedView view = new CommittedView(settings, scratch, stop, new Stalls(PATIENCE), change -> {})) {
            view.start(partitions);
            view.catchUp(cluster);
            while (Instant.now().isBefore(deadline)) {
                Map<TopicPartition, Long> ends = cluster.ends(internal, IsolationLevel.READ_UNCOMMITTED);
                boolean noneOpen = ends.equals(cluster.ends(internal, IsolationLevel.READ_COMMITTED));
                Map<TopicPartition, Long> read = cluster.positions(names.application());
                view.catchUp(cluster);
                // If nothing was written in all that time, the positions and the view are of the same moment.
                if (noneOpen
                        && view.read(tables -> ends.equals(cluster.ends(internal, IsolationLevel.READ_UNCOMMITTED))
                                && writeAll(tables, read, ends))) {
                    return new Result(
                            summary.toString(), replayUnread(Intake.FROM_OUTSIDE, read, key -> {}), calibrating());
                }
                stop.pause(Duration.ofMillis(20));
            }
        }
        throw new IllegalStateException(
                "the service was never idle for a moment in two minutes; stop it, and export again");
    }

    private boolean writeAll(EncodedTables tables, Map<TopicPartition, Long> read, Map<TopicPartition, Long> ends) {
        write(new BackupLine.Header(StateCodec.VERSION, Instant.now().toString()));
        for (ConsumerGroup group : ConsumerGroup.values()) {
            writePositions(
                    group.suffix(), group == ConsumerGroup.TOPOLOGY ? read : cluster.positions(group.id(settings)));
        }
        tables.scanAll(new byte[0], (bytes, value) -> {
            EntryKey key = EntryKey.parse(bytes);
            summary.count(key.table());
            write(BackupLine.Entry.of(key, value));
        });
        for (Stage stage : Stage.values()) {
            Map<TopicPartition, Long> inbox = new HashMap<>(ends);
            inbox.keySet().removeIf(partition -> !partition.topic().equals(names.inbox(stage)));
            BytesConsumer.replay(
                    settings,
                    read,
                    inbox,
                    record -> write(
                            BackupLine.Pending.of(new String(record.key(), StandardCharsets.UTF_8), record.value())));
        }
        for (NamedToken token : TokenStore.read(settings, cluster)) {
            summary.countToken();
            write(new BackupLine.Token(token));
        }
        write(new BackupLine.End(lines));
        return true;
    }

    private void writePositions(String group, Map<TopicPartition, Long> positions) {
        Set<String> topics = cluster.topics();
        topics.retainAll(Topic.ALL.stream().map(topic -> topic.name(settings)).toList());
        Map<String, TopicDescription> described = cluster.describe(topics);
        Optional<String> clusterId = cluster.id();
        positions.forEach((partition, offset) -> {
            if (described.containsKey(partition.topic())) {
                String topicId = TopicIdentity.of(Objects.requireNonNull(described.get(partition.topic())), clusterId);
                write(new BackupLine.Position(group, partition.topic(), topicId, partition.partition(), offset));
            }
        });
    }

    private SortedSet<String> calibrating() {
        SortedSet<String> materials = new TreeSet<>();
        replayUnread(
                List.of(Topic.RECALIBRATIONS),
                cluster.positions(ConsumerGroup.TOP.id(settings)),
                key -> materials.add(key == null ? "" : new String(key, StandardCharsets.UTF_8)));
        return materials;
    }

    /** Returns how many there are. */
    private long replayUnread(List<Topic<?>> topics, Map<TopicPartition, Long> read, Consumer<byte @Nullable []> keys) {
        List<TopicPartition> inputs = cluster.partitionsOf(
                topics.stream().map(topic -> topic.name(settings)).toList());
        return BytesConsumer.replay(
                settings,
                read,
                cluster.ends(inputs, IsolationLevel.READ_COMMITTED),
                record -> keys.accept(record.key()));
    }

    private void write(BackupLine line) {
        try {
            out.append(BackupLine.JSON.writeValueAsString(line)).append('\n');
            lines++;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
