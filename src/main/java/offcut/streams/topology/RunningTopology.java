package offcut.streams.topology;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import offcut.shop.store.UnreadableStateException;
import offcut.streams.runtime.Stalls;
import offcut.streams.runtime.StopSignal;
import offcut.streams.runtime.UnavailableException;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the topology. A thread that fails is replaced, and takes up again from the last commit. */
public final class RunningTopology implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RunningTopology.class);

    private final KafkaStreams streams;
    private final StopSignal stop;
    private final Stalls stalls;

    public RunningTopology(Topology topology, Properties config, StopSignal stop, Stalls stalls) {
        this.stalls = stalls;
        this.stop = stop;
        streams = new KafkaStreams(topology, config);
        streams.setUncaughtExceptionHandler(this::onFault);
        streams.setStateListener((state, before) -> {
            if (state == KafkaStreams.State.ERROR) {
                stop.fail(new IllegalStateException("Kafka Streams has stopped; the log says why"));
            }
        });
    }

    public void start() {
        streams.start();
    }

    public Optional<String> problem() {
        return streams.state() == KafkaStreams.State.RUNNING
                ? Optional.empty()
                : Optional.of("the planner is taking up its partitions");
    }

    /** The threads that have not come back to their consumer for too long. Kafka keeps that time, so a record pays nothing. */
    public List<String> silentThreads() {
        List<String> silent = new ArrayList<>();
        streams.metrics().forEach((name, metric) -> {
            String client =
                    name.name().equals("last-poll-seconds-ago") ? name.tags().get("client-id") : null;
            if (client != null
                    && client.matches(".*-StreamThread-\\d+-consumer")
                    && metric.metricValue() instanceof Number seconds) {
                stalls.silence(client.replaceFirst("-consumer$", ""), Duration.ofSeconds(seconds.longValue()))
                        .ifPresent(silent::add);
            }
        });
        return silent;
    }

    @Override
    public void close() {
        streams.close(Duration.ofSeconds(10));
    }

    private StreamThreadExceptionResponse onFault(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnreadableStateException || cause instanceof Error) {
                stop.fail(cause);
            }
        }
        try {
            stop.pause(Duration.ofSeconds(1));
        } catch (UnavailableException stopping) {
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        }
        stalls.failed("the planner", fault);
        LOG.warn("A planner thread starts again from its last commit after: {}", fault.toString());
        return StreamThreadExceptionResponse.REPLACE_THREAD;
    }
}
