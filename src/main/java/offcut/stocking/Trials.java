package offcut.stocking;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import offcut.cutting.Stock;

/** Runs trials on some threads, and counts their work. The count is read between batches, so the threads change nothing. */
final class Trials implements AutoCloseable {
    private final StockingTask task;
    private final Catalogue catalogue;
    private final ExecutorService pool;
    private final AtomicLong work = new AtomicLong();
    private final AtomicLong plans = new AtomicLong();

    Trials(StockingTask task, Catalogue catalogue, int threads) {
        this.task = task;
        this.catalogue = catalogue;
        pool = Executors.newFixedThreadPool(threads, run -> {
            Thread thread = new Thread(run, "offcut-stocking");
            thread.setDaemon(true);
            return thread;
        });
    }

    Trial of(List<Stock> bars) {
        return new Trial(task.history().setting(), bars, task.method(), catalogue.pricePerMetre(), spent -> {
            work.addAndGet(spent);
            plans.incrementAndGet();
        });
    }

    void run(List<Trial> trials, Consumer<Trial> step) {
        List<Callable<Object>> calls = trials.stream()
                .map(trial -> Executors.callable(() -> step.accept(trial)))
                .toList();
        try {
            for (Future<Object> done : pool.invokeAll(calls)) {
                done.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        }
    }

    long work() {
        return work.get();
    }

    double workAPlan() {
        return (double) work.get() / plans.get();
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }

    static CancellationException interrupted() {
        return new CancellationException("the choice of lengths was interrupted");
    }
}
