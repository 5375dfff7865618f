package offcut.streams.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/** Knows which threads make no progress: those that wait for the registry, fail over and over, or have gone silent. */
public final class Stalls {
    private static final Duration SHORTEST_MEMORY = Duration.ofSeconds(5);
    private static final Duration LONGEST_MEMORY = Duration.ofMinutes(3);

    /** A thread's latest fault. It counts as failing until {@code until}, which for a lone fault is its own time. */
    private record Fault(long at, long until, String cause) {}

    private final Duration limit;
    private final LongSupplier nanos;
    private final Map<Thread, Long> beats = new ConcurrentHashMap<>();
    private final Map<Thread, String> waits = new ConcurrentHashMap<>();
    private final Map<String, Fault> faults = new ConcurrentHashMap<>();

    public Stalls(Duration limit) {
        this(limit, System::nanoTime);
    }

    public Stalls(Duration limit, LongSupplier nanos) {
        this.limit = limit;
        this.nanos = nanos;
    }

    /** A thread that has called this once must call it again within the limit, for as long as it lives. */
    public void beat() {
        beats.put(Thread.currentThread(), nanos.getAsLong());
    }

    /** The calling thread can do nothing until {@link #resumed}. */
    public void waiting(String reason) {
        waits.put(Thread.currentThread(), reason);
    }

    public void resumed() {
        waits.remove(Thread.currentThread());
    }

    /** A part had to start again. From the second time on, it counts as stalled until twice that interval has passed. */
    public void failed(String part, Throwable fault) {
        Throwable cause = fault;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        // Readiness is open to anybody, and a message may quote an order.
        String kind = cause.getClass().getSimpleName();
        long now = nanos.getAsLong();
        faults.compute(part, (key, last) -> {
            long gap = last == null ? Long.MAX_VALUE : now - last.at();
            long memory = gap > LONGEST_MEMORY.toNanos() ? 0 : Math.max(2 * gap, SHORTEST_MEMORY.toNanos());
            return new Fault(now, now + memory, kind);
        });
    }

    /** The problem, if a thread that was last heard of so long ago has one. */
    public Optional<String> silence(String thread, Duration time) {
        return time.compareTo(limit) > 0
                ? Optional.of(brief(thread) + " has made no progress for more than " + limit.toSeconds() + " s")
                : Optional.empty();
    }

    /** One line for each stall; empty if there is none. */
    public List<String> problems() {
        long now = nanos.getAsLong();
        List<String> problems = new ArrayList<>();
        waits.forEach((thread, reason) -> problems.add(brief(thread.getName()) + " waits: " + reason));
        beats.keySet().removeIf(thread -> !thread.isAlive());
        beats.forEach((thread, at) ->
                silence(thread.getName(), Duration.ofNanos(now - at)).ifPresent(problems::add));
        faults.forEach((part, fault) -> {
            if (now - fault.until() < 0) {
                problems.add(part + " fails over and over with " + fault.cause() + "; the log has more");
            }
        });
        Collections.sort(problems);
        return problems;
    }

    private static String brief(String thread) {
        return thread.replaceFirst(".*-StreamThread-", "planner thread ");
    }
}
