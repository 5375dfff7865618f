package offcut.streams.backup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.MappingIterator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import offcut.shop.store.Table;
import offcut.shop.store.UnreadableStateException;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.ConsumerGroup;
import offcut.streams.cluster.Coordinators;
import offcut.streams.cluster.InternalNames;
import offcut.streams.cluster.OffsetCopies;
import offcut.streams.cluster.TopicInspection;
import offcut.streams.cluster.TopicLayout;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import offcut.streams.tokens.NamedToken;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;

/**
 * Loads an export into a service that is stopped and has no state. It writes the changelogs, from which the stores are
 * restored at the next start, in one transaction: a file is taken whole or not at all.
 */
public final class Import {
    private static final Duration LONGEST = Duration.ofMinutes(10);

    private final Cluster cluster;
    private final InternalNames names;
    private final int partitions;
    private final KafkaProducer<byte[], byte[]> producer;
    private final BackupSummary summary = new BackupSummary();
    private int format;
    private final List<BackupLine.Position> positions = new ArrayList<>();

    /** Held back to the end, since a reader of a changelog takes the counters to close what came before. */
    private final List<ProducerRecord<byte[], byte[]>> counters = new ArrayList<>();

    private Import(Cluster cluster, InternalNames names, int partitions, KafkaProducer<byte[], byte[]> producer) {
        this.partitions = partitions;
        this.cluster = cluster;
        this.names = names;
        this.producer = producer;
    }

    /** Returns what was imported, in words. */
    public static String read(Settings settings, InputStream in) throws IOException {
        InternalNames names = InternalNames.of(settings);
        Map<String, Object> config = settings.producer();
        config.put("transactional.id", names.application() + "-import");
        config.put("transaction.timeout.ms", (int) LONGEST.toMillis());
        try (Cluster cluster = new Cluster(settings);
                KafkaProducer<byte[], byte[]> producer =
                        new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer())) {
            int partitions = cluster.prepare();
            TopicInspection.requireSound(cluster, new TopicLayout(settings, partitions));
            Coordinators coordinators = new Coordinators(cluster, settings);
            // Brokers that have just started need a moment.
            coordinators
                    .both(LONGEST)
                    .flatMap(notYet -> coordinators.both(LONGEST))
                    .ifPresent(problem -> {
                        throw new IllegalStateException(problem);
                    });
            producer.initTransactions();
            Import load = new Import(cluster, names, partitions, producer);
            load.requireUnused();
            producer.beginTransaction();
            try {
                load.readAll(in);
                load.restorePositions();
            } catch (IOException | RuntimeException fault) {
                producer.abortTransaction();
                throw fault;
            }
            producer.commitTransaction();
            return load.summary.toString();
        }
    }

    private void requireUnused() {
        if (cluster.hasState(partitions)) {
            throw new BadInputException("there is state under the application id " + names.application()
                    + " already; import into a new --data folder, or under a new application.id");
        }
        if (cluster.hasMembers(names.application())) {
            throw new BadInputException("the service is running; stop it, wait ten seconds, and import again");
        }
    }

    private void readAll(InputStream in) throws IOException {
        long lines = 0;
        try (MappingIterator<BackupLine> file =
                BackupLine.JSON.readerFor(BackupLine.class).readValues(in)) {
            for (; file.hasNextValue(); lines++) {
                BackupLine line = file.nextValue();
                if (line instanceof BackupLine.End end && lines > 0) {
                    if (end.lines() != lines || file.hasNextValue()) {
                        throw damaged("lines were added or removed", null);
                    }
                    counters.forEach(this::send);
                    return;
                }
                take(line, lines == 0);
            }
        } catch (JsonProcessingException | UnreadableStateException fault) {
            throw damaged("line " + (lines + 1) + " cannot be read, or comes from a later release", fault);
        }
        throw damaged("it ends too soon", null);
    }

    private void take(BackupLine line, boolean first) {
        if (first != line instanceof BackupLine.Header) {
            throw damaged("its header is not its first line", null);
        }
        if (line instanceof BackupLine.Header header && header.format() <= StateCodec.VERSION) {
            format = header.format();
        } else if (line instanceof BackupLine.Header header) {
            throw new BadInputException("the export has format " + header.format() + ", but this release reads up to "
                    + StateCodec.VERSION + "; import it with the release that wrote it, or a later one");
        } else if (line instanceof BackupLine.Position position) {
            positions.add(position);
        } else if (line instanceof BackupLine.Token token) {
            take(token.token());
        } else if (line instanceof BackupLine.Pending pending) {
            byte[] envelope = StateCodec.ENVELOPES.fromJson(pending.envelope(), format);
            Stage stage = StateCodec.ENVELOPES.read(envelope).message().stage();
            send(new ProducerRecord<>(names.inbox(stage), pending.owner().getBytes(StandardCharsets.UTF_8), envelope));
        } else if (line instanceof BackupLine.Entry entry) {
            Table<?> table = EntryKey.table(entry.table());
            ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(
                    names.changelog(table.stage()),
                    InternalNames.partition(entry.owner(), partitions),
                    new EntryKey(table, entry.owner(), entry.id()).bytes(),
                    StateCodec.of(table).fromJson(entry.value(), format));
            summary.count(table);
            if (table.equals(Table.COUNTERS)) {
                counters.add(record);
            } else {
                send(record);
            }
        }
    }

    private void take(@Nullable NamedToken token) {
        if (token == null || !token.isWhole()) {
            throw damaged("a token lacks a field", null);
        }
        summary.countToken();
        send(new ProducerRecord<>(names.tokens(), 0, token.name().getBytes(StandardCharsets.UTF_8), token.encode()));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any record does.
    private void send(ProducerRecord<byte[], byte[]> record) {
        producer.send(record);
    }

    /** On the cluster that the export came from, reading goes on where it was. On any other, from the start. */
    private void restorePositions() {
        Map<String, TopicDescription> topics = cluster.describe(cluster.topics().stream()
                .filter(name ->
                        positions.stream().anyMatch(position -> position.topic().equals(name)))
                .toList());
        Map<TopicPartition, Long> ends =
                cluster.ends(cluster.partitionsOf(topics.keySet()), IsolationLevel.READ_UNCOMMITTED);
        Optional<String> clusterId = cluster.id();
        for (ConsumerGroup group : ConsumerGroup.values()) {
            Map<TopicPartition, Long> offsets = new HashMap<>();
            if (group == ConsumerGroup.TOPOLOGY) {
                // The service refuses to start with state and no offsets at all.
                names.inboxes(partitions).forEach(inbox -> offsets.put(inbox, 0L));
            }
            for (BackupLine.Position position : positions) {
                TopicDescription topic = topics.get(position.topic());
                TopicPartition partition = new TopicPartition(position.topic(), position.partition());
                if (position.group().equals(group.suffix())
                        && topic != null
                        && TopicIdentity.matches(
                                position, TopicIdentity.of(topic, clusterId), ends.getOrDefault(partition, -1L))) {
                    offsets.put(partition, position.offset());
                }
            }
            if (!offsets.isEmpty()) {
                commit(names.application() + group.suffix(), offsets);
            }
        }
    }

    private void commit(String group, Map<TopicPartition, Long> offsets) {
        Map<TopicPartition, OffsetAndMetadata> wrapped = new HashMap<>();
        offsets.forEach((partition, offset) -> wrapped.put(partition, new OffsetAndMetadata(offset)));
        Cluster.await(cluster.admin().alterConsumerGroupOffsets(group, wrapped).all());
        send(new ProducerRecord<>(
                names.offsets(), group.getBytes(StandardCharsets.UTF_8), OffsetCopies.encode(offsets)));
    }

    private static BadInputException damaged(String how, @Nullable Throwable cause) {
        String message = "this is not a whole export: " + how
                + ". Nothing was imported; give a file just as `offcut export` wrote it";
        return cause == null ? new BadInputException(message) : new BadInputException(message, cause);
    }
}
