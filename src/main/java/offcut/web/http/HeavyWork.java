package offcut.web.http;

import io.javalin.http.HttpStatus;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Lets only a few calls solve, print or read a file at once, so that they cannot starve the planner or the heap. */
public final class HeavyWork {
    private static final int AT_ONCE = 2;
    private static final int SECONDS_TO_WAIT = 15;

    private final Semaphore places = new Semaphore(AT_ONCE, true);

    /** Does the work when its turn comes. */
    public void run(Runnable work) {
        if (!awaitTurn()) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE, "other previews, uploads and reports keep Offcut busy; try again");
        }
        try {
            work.run();
        } finally {
            places.release();
        }
    }

    private boolean awaitTurn() {
        try {
            return places.tryAcquire(SECONDS_TO_WAIT, TimeUnit.SECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
