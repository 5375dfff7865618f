package offcut.streams.topology;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import offcut.cutting.BadInputException;
import offcut.messaging.Inbound;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.shop.message.Notice;
import offcut.shop.planning.Solver;
import offcut.shop.store.Change;
import offcut.shop.store.Decision;
import offcut.shop.store.Table.Stage;
import offcut.shop.store.Tables;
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
 * owner's mail keeps its order, and nothing else does.
 */
public final class DryRun {
    public static final Duration RETENTION = Duration.ofDays(30);
    private static final int RECORD_LIMIT = 1 << 20;

    private record Inbox(Stage stage, String owner) {}

    final SortedMap<byte[], byte[]> store = new TreeMap<>(Arrays::compareUnsigned);
    private final Map<Inbox, Deque<byte[]>> inboxes = new LinkedHashMap<>();
    private final List<SpecificRecord> events = new ArrayList<>();
    private final List<Consumer<SpecificRecord>> subscribers = new ArrayList<>(List.of(events::add));
    private final Stages rules;
    private BiConsumer<Stage, byte[]> mailListener = (stage, bytes) -> {};
    private long now = 1_790_000_000_000L;

    private final Tables tables = new EncodedTables() {
        @Override
        public byte[] fetch(byte[] key) {
            return store.get(key);
        }

        @Override
        public void scan(byte[] prefix, BiConsumer<byte[], byte[]> visitor) {
            byte[] end = Arrays.copyOf(prefix, prefix.length + 1);
            end[prefix.length] = (byte) 0xff;
            store.subMap(prefix, end).forEach(visitor);
        }
    };

    public DryRun() {
        this(Planner::plan);
    }

    public DryRun(Solver solver) {
        rules = new Stages(solver, RETENTION, Observer.NONE);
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
            Inbound.read(event).ifPresent(mail -> post(mail.owner(), Envelope.of(mail.event(), origin)));
        } catch (BadInputException fault) {
            publish(origin.rejection(fault, now));
        }
    }

    /** Delivers one mail to an owner chosen at random, if any waits. Now and then there is no time to solve. */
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

    /** Moves the clock on, and posts the ticks that the processors would. */
    public void pass(Duration time) {
        now += time.toMillis();
        for (Stage stage : Stage.values()) {
            Stages.toTick(stage, tables).forEach(owner -> post(owner, Stages.tick(stage)));
        }
    }

    void onMail(BiConsumer<Stage, byte[]> listener) {
        mailListener = listener;
    }

    private void post(String owner, Envelope mail) {
        mailListener.accept(mail.stage(), StateCodec.write(mail));
        inboxes.computeIfAbsent(new Inbox(mail.stage(), owner), inbox -> new ArrayDeque<>())
                .add(fitting(StateCodec.write(mail)));
    }

    private void deliver(Inbox inbox, boolean maySolve) {
        Envelope mail = StateCodec.read(inboxes.get(inbox).pop(), Envelope.type(inbox.stage()));
        inboxes.remove(inbox, inboxes.get(inbox).isEmpty() ? inboxes.get(inbox) : null);
        Decision decision;
        try {
            decision = rules.decide(tables, inbox.owner(), mail, now, maySolve);
        } catch (BadInputException fault) {
            publish(mail.origin().rejection(fault, now));
            return;
        }
        for (Change<?> change : decision.changes()) {
            store.compute(
                    new EntryKey(change.table(), change.owner(), change.id()).bytes(),
                    (key, old) -> change.value() == null ? null : fitting(StateCodec.write(change.value())));
        }
        for (Notice notice : decision.notices()) {
            if (notice instanceof Notice.Dispatched dispatched) {
                post(dispatched.material(), new Envelope.ForShop(dispatched.event(), null));
            } else {
                publish(Outbound.of(notice).event());
            }
        }
        if (decision.unfinished()) {
            post(inbox.owner(), Stages.tick(inbox.stage()));
        }
    }

    private static byte[] fitting(byte[] value) {
        if (value.length > RECORD_LIMIT) {
            throw new AssertionError("a record of " + value.length + " bytes");
        }
        return value;
    }
}
