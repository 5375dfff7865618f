package offcut.streams;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.events.RejectionEvent;
import offcut.messaging.Topic;
import offcut.messaging.UserHeader;
import offcut.messaging.WireFormat;
import offcut.messaging.mapping.Inbound;
import offcut.messaging.registry.Registries;
import offcut.messaging.registry.RegistryClient;
import offcut.messaging.registry.RegistryUnavailableException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.shop.stage.RetentionTimes;
import offcut.shop.store.Tables;
import offcut.solver.Planner;
import offcut.streams.cluster.Cluster;
import offcut.streams.records.RecordCodec;
import offcut.streams.records.Sender;
import offcut.streams.runtime.Observer;
import offcut.streams.runtime.Stalls;
import offcut.streams.runtime.StopSignal;
import offcut.streams.runtime.UnavailableException;
import offcut.streams.runtime.Worker;
import offcut.streams.tokens.TokenStore;
import offcut.streams.top.Calibrator;
import offcut.streams.top.TopJob;
import offcut.streams.topology.RunningTopology;
import offcut.streams.topology.ShopTopology;
import offcut.streams.topology.Stages;
import offcut.streams.topology.StreamsTuning;
import offcut.streams.view.CommittedView;
import offcut.streams.view.RecentRejections;
import offcut.streams.view.StateChange;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One instance of Offcut on a cluster: the topology, the TOP job, and what the routes need to read and write. */
public final class Service implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);
    private static final Duration RETRY = Duration.ofSeconds(1);

    private final Settings settings;
    private final Observer observer;

    private final StopSignal stop = new StopSignal();
    private final Deque<Runnable> closers = new ConcurrentLinkedDeque<>();
    private final List<Consumer<StateChange>> changeListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> rejectionListeners = new CopyOnWriteArrayList<>();
    private final Stalls stalls;
    private final RegistryClient registry;
    private final WireFormat wire;
    private final RecordCodec codec;
    private final Cluster cluster;
    private final Sender sender;
    private final GroupProgress progress;
    private final TokenStore tokens;
    private final CommittedView view;
    private final RecentRejections rejections;
    private volatile @Nullable RunningTopology topology;
    private volatile boolean brokersAnswer;
    private volatile List<String> silentPlanners = List.of();
    private volatile List<String> outages = List.of("the service is starting");

    /** It waits for nothing, so the routes can report on it while {@link #start} waits. */
    public Service(Settings settings, Observer observer) {
        this.settings = settings;
        this.observer = observer;

        stalls = new Stalls(Duration.ofSeconds(settings.number(Setting.STALL_SECONDS)));
        registry = Registries.client(settings);
        wire = new WireFormat(registry);
        codec = new RecordCodec(settings, wire, stop, stalls, observer);
        rejections = new RecentRejections(settings, codec, stalls, () -> rejectionListeners.forEach(Runnable::run));
        try {
            view = new CommittedView(
                    settings,
                    Path.of(settings.text(Setting.STATE_DIR), "view"),
                    stop,
                    stalls,
                    change -> changeListeners.forEach(listener -> listener.accept(change)));
            closers.push(view::close);
            cluster = new Cluster(settings);
            closers.push(cluster::close);
            sender = new Sender(settings);
            closers.push(sender::close);
            progress = new GroupProgress(settings, cluster, sender);
            tokens = new TokenStore(settings, sender, stop, stalls);
        } catch (RuntimeException fault) {
            closers.forEach(Runnable::run);
            throw fault;
        }
    }

    /** Creates the topics, registers the schemas and starts the work. It waits for a broker or a registry that is away. */
    public void start() {
        int partitions = new Startup(settings, cluster, registry, stop).prepare(problem -> report(List.of(problem)));
        synchronized (this) {
            stop.pause(Duration.ZERO);
            view.start(partitions);
            if (settings.isGiven(Setting.HTTP_TOKEN)) {
                work("tokens", tokens);
            }
            String role = settings.text(Setting.ROLE);
            if (!role.equals("top")) {
                Stages stages = new Stages(
                        Planner::plan,
                        new RetentionTimes(
                                Duration.ofDays(settings.number(Setting.RETENTION_DAYS)),
                                Duration.ofDays(settings.number(Setting.TRACE_DAYS))),
                        view::readIfLoaded,
                        observer);
                RunningTopology running = new RunningTopology(
                        ShopTopology.build(settings, stages, codec),
                        StreamsTuning.of(settings, partitions),
                        stop,
                        stalls);
                closers.push(this::copyOffsets);
                closers.push(running::close);
                topology = running;
                running.start();
                work("rejections", rejections);
                work("progress", this::followProgress);
            }
            if (!role.equals("planner")) {
                int cores = Runtime.getRuntime().availableProcessors() - (role.equals("all") ? 1 : 0);
                int threads = settings.number(Setting.TOP_THREADS) > 0
                        ? settings.number(Setting.TOP_THREADS)
                        : Math.max(1, cores);
                work("top", new TopJob(settings, cluster, view, new Calibrator(view, threads), codec, sender, stalls));
            }
            work("health", this::probe);
        }
    }

    public Settings settings() {
        return settings;
    }

    /** Why the instance is not ready; empty if it is. */
    public List<String> problems() {
        List<String> problems = new ArrayList<>(stop.requested() ? List.of("the service is stopping") : outages);
        problems.addAll(stalled());
        RunningTopology running = topology;
        if (running != null) {
            running.problem().ifPresent(problems::add);
        }
        if (problems.isEmpty() && (!view.loaded() || (settings.isGiven(Setting.HTTP_TOKEN) && !tokens.loaded()))) {
            problems.add("the state is loading");
        }
        return problems;
    }

    /** Waits until there are no {@link #problems}, or throws {@link UnavailableException} if the service stops first. */
    public void awaitReady() {
        while (!problems().isEmpty()) {
            stop.pause(Duration.ofMillis(20));
        }
    }

    public boolean isStopping() {
        return stop.requested();
    }

    /** Waits until the service is closed, or throws the fault that stopped it. */
    public void awaitStop() throws InterruptedException {
        Throwable failure = stop.await();
        if (failure != null) {
            throw new IllegalStateException("the service has stopped: " + failure.getMessage(), failure);
        }
    }

    /** The problems that are threads which make no progress. */
    public List<String> stalled() {
        return Stream.concat(silentPlanners.stream(), stalls.problems().stream())
                .toList();
    }

    /** For a thread that works beside the service, and whose stall should show too. */
    public Stalls stalls() {
        return stalls;
    }

    /** The named tokens, which are loaded only if {@code http.token} is set. */
    public TokenStore tokens() {
        return tokens;
    }

    /** Reads and writes events with the schemas that the service knows. */
    public WireFormat wire() {
        return wire;
    }

    /** The records that wait for the planners of all instances, as the brokers told a moment ago. */
    public long lag() {
        return progress.lag();
    }

    /**
     * Runs a query on the committed state of all materials, which stands still meanwhile.
     *
     * @throws UnavailableException while the state is loading
     */
    public <T> T read(Function<Tables, T> query) {
        return view.read(query);
    }

    /** The latest rejections, newest first, each with the first bytes of its record. */
    public List<RejectionEvent> recentRejections() {
        return rejections.newestFirst();
    }

    /** The listener hears of each entry once {@link #read} shows it. It must be quick and must not throw. */
    public void onChange(Consumer<StateChange> listener) {
        changeListeners.add(listener);
    }

    /** The same for {@link #recentRejections}. */
    public void onRejection(Runnable listener) {
        rejectionListeners.add(listener);
    }

    /**
     * Checks an event as the intake would, publishes it, and returns once the brokers have it.
     *
     * @throws BadInputException if it is not valid
     * @throws UnavailableException if it is not known to have arrived
     */
    public <T extends SpecificRecord> void publish(Topic<T> topic, T event) {
        publish(topic, event, null);
    }

    /** The same, with the name of whoever sends it. */
    public <T extends SpecificRecord> void publish(Topic<T> topic, T event, @Nullable String user) {
        stop.pause(Duration.ZERO);
        Inbound.read(event);
        try {
            byte[] value = wire.write(topic.name(settings), event);
            Inbound.checkSize(value.length);
            var record = new ProducerRecord<>(topic.name(settings), topic.key(event), ByteBuffer.wrap(value));
            UserHeader.write(record.headers(), user);
            sender.send(record);
        } catch (RegistryUnavailableException | KafkaException outage) {
            throw new UnavailableException(
                    "the event may not have reached the broker; send it again with the same id", outage);
        }
    }

    @Override
    public synchronized void close() {
        stop.request();
        for (Runnable closer = closers.poll(); closer != null; closer = closers.poll()) {
            closer.run();
        }
    }

    private void probe() {
        List<String> found = new ArrayList<>();
        brokersAnswer = cluster.reachable();
        if (!brokersAnswer) {
            found.add("the brokers do not answer");
        }
        registry.problem().ifPresent(found::add);
        RunningTopology running = topology;
        List<String> silent = running == null ? List.of() : running.silentThreads();
        stop.pause(Duration.ZERO);
        if (!silent.isEmpty() && !silent.equals(silentPlanners)) {
            LOG.warn("{}", String.join("; ", silent));
        }
        silentPlanners = silent;
        report(found);
        stop.pause(RETRY);
    }

    private void followProgress() {
        try {
            if (brokersAnswer) {
                progress.follow();
            }
        } catch (RetriableException outage) {
            LOG.debug("The lag is not known now: {}", outage.toString());
        }
        stop.pause(RETRY.multipliedBy(2));
    }

    private void copyOffsets() {
        if (brokersAnswer) {
            progress.finish();
        }
    }

    private void report(List<String> found) {
        if (!found.isEmpty() && !found.equals(outages)) {
            LOG.warn("Work waits: {}", String.join("; ", found));
        }
        outages = List.copyOf(found);
    }

    private void work(String name, Runnable task) {
        Worker worker = new Worker(name, stop, stalls, task);
        closers.push(worker::close);
        worker.start();
    }
}
