package offcut.streams.runtime;

import java.time.Duration;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread beside the topology. It begins its task anew after any fault of Kafka's; any other fault stops the service. */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration PAUSE = Duration.ofSeconds(1);
    private static final long JOIN_MILLIS = 5_000;

    private final Thread thread;
    private final StopSignal stop;
    private final Stalls stalls;
    private volatile boolean closed;

    /** A task that returns is run again. One that loops until its thread is interrupted must call {@link Stalls#beat}. */
    public Worker(String name, StopSignal stop, Stalls stalls, Runnable task) {
        this.stalls = stalls;
        this.stop = stop;
        thread = new Thread(() -> run(task), "offcut-" + name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        try {
            thread.join(JOIN_MILLIS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(Runnable task) {
        try {
            while (!closed) {
                attempt(task);
            }
        } catch (RuntimeException | Error fault) {
            if (!closed) {
                stop.fail(fault);
            }
        }
    }

    private void attempt(Runnable task) {
        try {
            stalls.beat();
            task.run();
        } catch (KafkaException fault) {
            if (!closed) {
                LOG.warn("{} starts again after: {}", thread.getName(), fault.toString());
                stalls.failed(thread.getName(), fault);
                stop.pause(PAUSE);
            }
        }
    }
}
