package offcut.streams.runtime;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The signal that the service is stopping, which ends every wait. */
public final class StopSignal {
    private final CountDownLatch signal = new CountDownLatch(1);
    private volatile @Nullable Throwable failure;

    public void request() {
        signal.countDown();
    }

    /** Stops for a fault that no retry will mend. */
    public void fail(Throwable cause) {
        if (!requested()) {
            failure = cause;
        }
        request();
    }

    public boolean requested() {
        return signal.getCount() == 0;
    }

    /** Waits for the signal, and returns the fault that gave it, if any. */
    @Nullable
    public Throwable await() throws InterruptedException {
        signal.await();
        return failure;
    }

    /** Waits before another try, or throws {@link UnavailableException} if the service stops meanwhile. */
    public void pause(Duration time) {
        try {
            if (!signal.await(time.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        }
        throw new UnavailableException("the service is stopping", failure);
    }
}
