package offcut.streams.topology;

import java.time.Duration;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessingContext;

/**
 * Commits as soon as a thread has run out of records, and leaves a backlog to the commit interval. A commit costs as much
 * as a hundred small orders, so one short interval would starve a backlog, and one long one would delay a single order.
 * A commit covers all tasks of a thread, so the state here is the thread's.
 */
final class EarlyCommit {
    private static final Duration QUIET = Duration.ofMillis(8);
    private static final ThreadLocal<EarlyCommit> OF_THREAD = ThreadLocal.withInitial(EarlyCommit::new);

    private boolean uncommitted;
    private long lastWorkAt;

    private EarlyCommit() {}

    /** Call once for each task. */
    static void watch(ProcessingContext context) {
        context.schedule(
                QUIET, PunctuationType.WALL_CLOCK_TIME, now -> OF_THREAD.get().look(context));
    }

    /** Call after each piece of work that needs a commit. */
    static void worked() {
        EarlyCommit thread = OF_THREAD.get();
        thread.uncommitted = true;
        thread.lastWorkAt = System.nanoTime();
    }

    private void look(ProcessingContext context) {
        if (uncommitted && System.nanoTime() - lastWorkAt >= QUIET.toNanos()) {
            uncommitted = false;
            context.commit();
        }
    }
}
