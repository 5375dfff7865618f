package offcut.streams.topology;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import offcut.cutting.BadInputException;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.messaging.mapping.Inbound;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Notice;
import offcut.shop.message.Stage;
import offcut.shop.planning.Solver;
import offcut.shop.stage.RetentionTimes;
import offcut.shop.stage.Rules;
import offcut.shop.store.Change;
import offcut.shop.store.Decision;
import offcut.shop.store.Sweep;
import offcut.shop.store.Tables;
import offcut.shop.view.AllMaterials;
import offcut.solver.Planner;
import offcut.streams.format.EncodedTables;
import offcut.streams.format.EntryKey;
import offcut.streams.format.Envelope;
import offcut.streams.format.Origin;
import offcut.streams.format.StateCodec;
import offcut.streams.runtime.Observer;
import offcut.testing.Events;
import org.apache.avro.specific.SpecificRecord;

/**
 * The service's own mapping, rules and stored format, with queues for Kafka and a hand-set clock. As on a broker, each
 * owner's messages keep their order, and nothing else does.
 */
public final class DryRun implements AllMaterials.Source {
    public static final Duration RETENTION = Duration.ofDays(30);
    public static final Duration TRACE = Duration.ofDays(365);
    private static final int RECORD_LIMIT = 1 << 20;
    private static final Envelope TICK = new Envelope(new MaterialMessage.Tick(), null);

    private record Inbox(Stage stage, String owner) {}

    public final SortedMap<byte[], byte[]> store = new TreeMap<>(Arrays::compareUnsigned);
    private final Map<Inbox, Deque<Envelope>> inboxes = new LinkedHashMap<>();
    private final List<SpecificRecord> events = new ArrayList<>();
    private final List<Consumer<SpecificRecord>> subscribers = new ArrayList<>(List.of(events::add));
    private final Map<Stage, Rules> rules = new EnumMap<>(Stage.class);
    private final Stages stages;
    private BiConsumer<String, byte[]> messageListener = (owner, bytes) -> {};
    private Consumer<Change<?>> writeListener = change -> {};
    private long now = 1_790_000_000_000L;

    private final EncodedTables tables = new EncodedTables() {
        @Override
        protected byte[] fetch(byte[] key) {
            return store.get(key);
        }

        @Override
        protected void scan(byte[] from, byte[] to, BiPredicate<byte[], byte[]> visitor) {
            store.subMap(from, to).entrySet().stream()
                    .allMatch(entry -> visitor.test(entry.getKey(), entry.getValue()));
        }
    };

    public DryRun() {
        this(Planner::plan);
    }

    public DryRun(Solver solver) {
        stages = new Stages(solver, new RetentionTimes(RETENTION, TRACE), this, Observer.NONE);
        restart();
    }

    /** Drops all that is held in memory, as when a task moves. */
    public void restart() {
        Arrays.stream(Stage.values()).forEach(stage -> rules.put(stage, stages.rules(stage, tables)));
    }

    @Override
    public <T> Optional<T> read(Function<Tables, T> query) {
        return Optional.of(query.apply(tables));
    }

    public LocalDate today() {
        return LocalDate.ofInstant(Instant.ofEpochMilli(now), ZoneOffset.UTC);
    }

    public long now() {
        return now;
    }

    public Tables tables() {
        return tables;
    }

    /** The tables that hold anything, with the number of entries in each. */
    public Map<String, Integer> entries() {
        Map<String, Integer> counts = new TreeMap<>();
        store.keySet().forEach(key -> counts.merge(EntryKey.parse(key).table().name(), 1, Integer::sum));
        return counts;
    }

    /** Everything on this topic so far. */
    public <T extends SpecificRecord> List<T> on(Topic<T> topic) {
        return events.stream()
                .filter(topic.type()::isInstance)
                .map(topic.type()::cast)
                .toList();
    }

    public void subscribe(Consumer<SpecificRecord> subscriber) {
        subscribers.add(subscriber);
    }

    /** Publishes an event, and lets all that follows from it happen. */
    public void send(Topic<?> topic, String json, Object... values) {
        publish(Events.of(topic, json, values));
        settle();
    }

    /** Puts an event on its topic and through the intake. */
    public void publish(SpecificRecord event) {
        subscribers.forEach(subscriber -> subscriber.accept(event));
        Origin origin = Origin.of("in", 0, events.size(), new byte[] {1}, new byte[] {2, 3})
                .withId(event.get(0));
        try {
            Inbound.read(event).ifPresent(read -> post(read.owner(), new Envelope(read.event(), origin)));
        } catch (BadInputException fault) {
            publish(origin.rejection(fault, now));
        }
    }

    /** Puts a message on its internal topic, as these bytes. */
    public void post(String owner, byte[] bytes) {
        messageListener.accept(owner, bytes);
        queue(owner, StateCodec.ENVELOPES.read(fitting(bytes)));
    }

    /** Delivers one message to an owner chosen at random, if any waits. Now and then there is no time to solve. */
    public void step(Random random) {
        if (!inboxes.isEmpty()) {
            deliver(List.copyOf(inboxes.keySet()).get(random.nextInt(inboxes.size())), random.nextInt(8) > 0);
        }
    }

    public void settle() {
        while (!inboxes.isEmpty()) {
            deliver(inboxes.keySet().iterator().next(), true);
        }
    }

    /** Moves the clock on, and queues the ticks and the sweeps that the processors would. */
    public void pass(Duration time) {
        now += time.toMillis();
        for (Rules each : rules.values()) {
            each.toTick().forEach(owner -> queue(owner, TICK));
            for (Sweep<?> sweep : each.sweeps()) {
                for (Sweeper<?> sweeper = new Sweeper<>(tables, sweep); sweeper.isDue(now); ) {
                    sweeper.step(now).forEach(due -> queue(due.owner(), new Envelope(due.event(), null)));
                }
            }
        }
    }

    /** Hears of each message that goes on an internal topic, with its owner. */
    public void onMessage(BiConsumer<String, byte[]> listener) {
        messageListener = listener;
    }

    /** Hears of each change as it is encoded, and may throw to make that fail. */
    public void onWrite(Consumer<Change<?>> listener) {
        writeListener = listener;
    }

    private void post(String owner, Envelope envelope) {
        post(owner, StateCodec.ENVELOPES.write(envelope));
    }

    private void queue(String owner, Envelope envelope) {
        inboxes.computeIfAbsent(new Inbox(envelope.message().stage(), owner), inbox -> new ArrayDeque<>())
                .add(envelope);
    }

    private void deliver(Inbox inbox, boolean maySolve) {
        Envelope envelope = inboxes.get(inbox).pop();
        inboxes.remove(inbox, inboxes.get(inbox).isEmpty() ? inboxes.get(inbox) : null);
        Decision decision;
        try {
            decision = rules.get(inbox.stage()).decide(inbox.owner(), envelope.message(), now, maySolve, decided -> {
                decided.changes().forEach(writeListener);
                return decided;
            });
        } catch (BadInputException fault) {
            publish(envelope.origin().rejection(fault, now));
            return;
        }
        for (Change<?> change : decision.changes()) {
            store.compute(
                    new EntryKey(change.table(), change.owner(), change.id()).bytes(),
                    (key, old) -> change.value() == null ? null : fitting(StateCodec.write(change)));
        }
        for (Notice notice : decision.notices()) {
            if (notice instanceof Notice.Dispatched dispatched) {
                post(dispatched.owner(), new Envelope(dispatched.message(), null));
            } else if (notice instanceof Notice.Refused refusal) {
                publish(envelope.origin().rejection(new BadInputException(refusal.reason()), now));
            } else {
                publish(Outbound.of(notice).event());
            }
        }
        if (decision.unfinished() && decision.changes().isEmpty() && envelope.equals(TICK) && maySolve) {
            // It waits for time to pass.
            now += 250;
        }
        if (decision.unfinished()
                && !inboxes.getOrDefault(inbox, new ArrayDeque<>()).contains(TICK)) {
            queue(inbox.owner(), TICK);
        }
    }

    private static byte[] fitting(byte[] value) {
        if (value.length > RECORD_LIMIT) {
            throw new AssertionError("a record of " + value.length + " bytes");
        }
        return value;
    }
}
