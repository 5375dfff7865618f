package offcut.streams.topology;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import offcut.cutting.BadInputException;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Notice;
import offcut.shop.message.Stage;
import offcut.shop.stage.Rules;
import offcut.shop.store.Change;
import offcut.shop.store.Decision;
import offcut.shop.store.UnreadableStateException;
import offcut.streams.cluster.InternalNames;
import offcut.streams.format.Envelope;
import offcut.streams.format.StateCodec;
import offcut.streams.records.OutboundRecord;
import offcut.streams.records.RecordCodec;
import offcut.streams.runtime.UnavailableException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides, stores and forwards, for one partition of one stage. Nothing is written until all is decided and encoded. */
final class StageProcessor extends ContextualProcessor<String, byte[], String, OutboundRecord> {
    private static final Logger LOG = LoggerFactory.getLogger(StageProcessor.class);

    /** How often unfinished work is taken up, and for how long at a time. */
    private static final Duration SLICE = Duration.ofMillis(50);

    /** How often every owner is looked at. Deadlines are in the store, so it does not matter that this restarts with the task. */
    private static final Duration ROUND = Duration.ofMinutes(1);

    /**
     * After this much work since the last tick, orders are only queued. A tick comes between batches, just before a
     * commit, so a transaction holds one long solve for each task at most, however slow the machine is.
     */
    private static final Duration BATCH = Duration.ofMillis(500);

    /** Under Kafka's limit of 1 MiB, with room for the key. */
    private static final int RECORD_BYTES = 1_040_000;

    private static final Envelope TICK = new Envelope(new MaterialMessage.Tick(), null);

    /** A decision, with a value for each of its changes and a record for each of its notices. */
    private record Encoded(Decision decision, List<byte @Nullable []> values, List<OutboundRecord> records) {}

    /** All that is held in memory. A task whose transaction aborts is begun anew, so none of it outlives a lost write. */
    private record Task(TaskTables tables, Rules rules, List<Sweeper<?>> sweepers, Set<String> unfinished) {}

    private final Stage stage;
    private final Stages stages;
    private final RecordCodec codec;
    private @Nullable Task task;
    private long nextRoundAt;
    private long nanosSinceTick;

    StageProcessor(Stage stage, Stages stages, RecordCodec codec) {
        this.stage = stage;
        this.stages = stages;
        this.codec = codec;
    }

    @Override
    public void init(ProcessorContext<String, OutboundRecord> context) {
        super.init(context);
        TaskTables tables = new TaskTables(context.getStateStore(InternalNames.store(stage)));
        Rules rules = stages.rules(stage, tables);
        task = new Task(
                tables,
                rules,
                rules.sweeps().stream()
                        .<Sweeper<?>>map(sweep -> new Sweeper<>(tables, sweep))
                        .toList(),
                new LinkedHashSet<>());
        nextRoundAt = 0;
        context.schedule(SLICE, PunctuationType.WALL_CLOCK_TIME, this::tick);
        EarlyCommit.watch(context);
    }

    @Override
    public void process(Record<String, byte[]> record) {
        long start = System.nanoTime();
        handle(
                record.key(),
                StateCodec.ENVELOPES.read(record.value()),
                context().currentSystemTimeMs());
        nanosSinceTick += System.nanoTime() - start;
    }

    private void tick(long now) {
        Task current = Objects.requireNonNull(task);
        Set<String> unfinished = current.unfinished();
        if (now >= nextRoundAt) {
            unfinished.addAll(current.rules().toTick());
            // On the full minute, when daily releases fall due.
            nextRoundAt = (now / ROUND.toMillis() + 1) * ROUND.toMillis();
        }
        long start = System.nanoTime();
        while (maySolve() && !unfinished.isEmpty() && System.nanoTime() - start < SLICE.toNanos()) {
            String owner = unfinished.iterator().next();
            unfinished.remove(owner);
            handle(owner, TICK, now);
        }
        // The time for solving is spent.
        nanosSinceTick = BATCH.toNanos();
        for (Sweeper<?> sweeper : current.sweepers()) {
            if (sweeper.isDue(now)) {
                sweeper.step(now).forEach(due -> handle(due.owner(), new Envelope(due.event(), null), now));
            }
        }
        nanosSinceTick = 0;
    }

    private boolean maySolve() {
        return nanosSinceTick < BATCH.toNanos();
    }

    private void handle(String owner, Envelope envelope, long now) {
        Task current = Objects.requireNonNull(task);
        Encoded encoded;
        try {
            encoded = current.rules()
                    .decide(owner, envelope.signed(), now, maySolve(), decision -> encode(decision, envelope, now));
        } catch (KafkaException | UnavailableException | UnreadableStateException notTheEventsFault) {
            throw notTheEventsFault;
        } catch (RuntimeException fault) {
            reject(owner, envelope, fault, now);
            return;
        }
        for (int i = 0; i < encoded.values().size(); i++) {
            current.tables()
                    .write(encoded.decision().changes().get(i), encoded.values().get(i));
            EarlyCommit.worked();
        }
        encoded.records().forEach(record -> send(record, now));
        if (encoded.decision().unfinished()) {
            current.unfinished().add(owner);
        }
    }

    private Encoded encode(Decision decision, Envelope envelope, long now) {
        Encoded encoded = new Encoded(decision, new ArrayList<>(), new ArrayList<>());
        for (Change<?> change : decision.changes()) {
            byte[] value = StateCodec.write(change);
            encoded.values().add(value == null ? null : fitting(value));
        }
        for (Notice notice : decision.notices()) {
            if (!(notice instanceof Notice.Refused refusal)) {
                OutboundRecord record = codec.encode(notice);
                fitting(record.value().array());
                encoded.records().add(record);
            } else if (envelope.origin() != null) {
                encoded.records().add(codec.reject(envelope.origin(), new BadInputException(refusal.reason()), now));
            }
        }
        return encoded;
    }

    /** The limits on single events do not bound what many reports add to one order. */
    private static byte[] fitting(byte[] record) {
        if (record.length > RECORD_BYTES) {
            throw new BadInputException(
                    "with this event, what is known of the order would not fit one record; send the rest as a new order");
        }
        return record;
    }

    /** Thrown on, the fault would come back with the same record after every restart, and stop all other owners too. */
    private void reject(String owner, Envelope envelope, RuntimeException fault, long now) {
        if (!(fault instanceof BadInputException) || envelope.origin() == null) {
            LOG.error("An event for {} failed, and changed nothing. Please report this.", owner, fault);
        }
        if (envelope.origin() != null) {
            send(codec.reject(envelope.origin(), fault, now), now);
        }
    }

    private void send(OutboundRecord record, long now) {
        context().forward(new Record<>(record.key(), record, now));
        EarlyCommit.worked();
    }
}
