package offcut.streams.topology;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import offcut.cutting.BadInputException;
import offcut.shop.store.Change;
import offcut.shop.store.Decision;
import offcut.shop.store.Table.Stage;
import offcut.streams.cluster.InternalNames;
import offcut.streams.format.Envelope;
import offcut.streams.format.Origin;
import offcut.streams.format.StateCodec;
import offcut.streams.format.UnreadableStateException;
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

/** Loads, decides, stores and forwards, for one stage's partition. Nothing is written until all is decided and encoded. */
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

    private final Stage stage;
    private final Stages rules;
    private final RecordCodec post;
    private final Set<String> unfinished = new LinkedHashSet<>();
    private @Nullable TaskTables tables;
    private long nextRoundAt;
    private long nanosSinceTick;

    StageProcessor(Stage stage, Stages rules, RecordCodec post) {
        this.stage = stage;
        this.rules = rules;
        this.post = post;
    }

    @Override
    public void init(ProcessorContext<String, OutboundRecord> context) {
        super.init(context);
        tables = new TaskTables(context.getStateStore(InternalNames.store(stage)));
        unfinished.clear();
        nextRoundAt = 0;
        context.schedule(SLICE, PunctuationType.WALL_CLOCK_TIME, this::tick);
        EarlyCommit.watch(context);
    }

    @Override
    public void process(Record<String, byte[]> record) {
        long start = System.nanoTime();
        handle(
                record.key(),
                StateCodec.read(record.value(), Envelope.type(stage)),
                context().currentSystemTimeMs());
        nanosSinceTick += System.nanoTime() - start;
    }

    private void tick(long now) {
        if (now >= nextRoundAt) {
            unfinished.addAll(Stages.toTick(stage, Objects.requireNonNull(tables)));
            nextRoundAt = now + ROUND.toMillis();
        }
        long start = System.nanoTime();
        while (maySolve() && !unfinished.isEmpty() && System.nanoTime() - start < SLICE.toNanos()) {
            String owner = unfinished.iterator().next();
            unfinished.remove(owner);
            handle(owner, Stages.tick(stage), now);
        }
        nanosSinceTick = 0;
    }

    private boolean maySolve() {
        return nanosSinceTick < BATCH.toNanos();
    }

    private void handle(String owner, Envelope mail, long now) {

        TaskTables store = Objects.requireNonNull(tables);
        Decision decision;
        List<OutboundRecord> parcels;
        List<byte @Nullable []> values = new ArrayList<>();
        try {
            decision = rules.decide(store, owner, mail, now, maySolve());
            parcels = decision.notices().stream().map(post::pack).toList();
            for (Change<?> change : decision.changes()) {
                Object value = change.value();
                values.add(value == null ? null : fitting(StateCodec.write(value)));
            }
            parcels.forEach(parcel -> fitting(parcel.value().array()));
        } catch (KafkaException | UnavailableException | UnreadableStateException notTheEventsFault) {
            throw notTheEventsFault;
        } catch (RuntimeException fault) {
            reject(owner, mail, fault, now);
            return;
        }
        for (int i = 0; i < values.size(); i++) {
            store.write(decision.changes().get(i), values.get(i));
            EarlyCommit.worked();
        }
        parcels.forEach(parcel -> send(parcel, now));
        if (decision.unfinished()) {
            unfinished.add(owner);
        }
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
    private void reject(String owner, Envelope mail, RuntimeException fault, long now) {
        if (!(fault instanceof BadInputException)) {
            LOG.error("An event for {} failed, and changed nothing. Please report this.", owner, fault);
        }
        Origin origin = mail.origin();
        if (origin == null) {
            origin = context()
                    .recordMetadata()
                    .filter(place -> place.topic() != null)
                    .map(place -> Origin.of(
                                    place.topic(), place.partition(), place.offset(), null, StateCodec.write(mail))
                            .withId(owner))
                    .orElse(null);
        }
        if (origin != null) {
            send(post.reject(origin, fault, now), now);
        }
    }

    private void send(OutboundRecord parcel, long now) {
        context().forward(new Record<>(parcel.key(), parcel, now));
        EarlyCommit.worked();
    }
}
