package offcut.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Caller;
import offcut.web.http.Json;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells consoles, as server-sent events, that something has changed; they then read what they show. Each has a thread
 * and an inbox of its own, so a tablet that has lost its network delays nobody else.
 */
public final class LiveUpdates implements AutoCloseable {
    public static final int MOST_CLIENTS = 200;

    private static final Logger LOG = LoggerFactory.getLogger(LiveUpdates.class);
    private static final int BEAT_MILLIS = 200;

    /** Five seconds. A client takes a longer silence for a lost connection. */
    private static final int MOST_SILENT_BEATS = 25;

    private final Set<PendingUpdate> inboxes = ConcurrentHashMap.newKeySet();
    private final Semaphore places = new Semaphore(MOST_CLIENTS);
    private final CountDownLatch closed = new CountDownLatch(1);

    public List<Route> follow(Service service) {
        service.onChange(change -> inboxes.forEach(inbox -> inbox.add(change)));
        service.onRejection(() -> inboxes.forEach(PendingUpdate::addRejection));
        return List.of(Route.get("/api/updates", Permission.READ, call -> serve(call, service)));
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void serve(Call call, Service service) {
        // nginx would otherwise hold the events back until its buffer is full.
        call.http().contentType("text/event-stream").header("X-Accel-Buffering", "no");
        if (call.http().method().equals(HandlerType.HEAD)) {
            return;
        }
        if (!places.tryAcquire()) {
            throw new Refusal(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    MOST_CLIENTS + " consoles follow this instance already; close one, or use another instance");
        }
        PendingUpdate inbox = new PendingUpdate();
        inboxes.add(inbox);
        try {
            stream(inbox, service, call.caller(), call.http().res().getOutputStream());
        } catch (IOException gone) {
            LOG.debug("A console has gone: {}", gone.toString());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            inboxes.remove(inbox);
            places.release();
        }
    }

    private void stream(PendingUpdate inbox, Service service, Caller caller, OutputStream out)
            throws IOException, InterruptedException {
        List<String> told = List.of();
        int silent = MOST_SILENT_BEATS;
        do {
            List<String> problems = service.problems();
            if (++silent > MOST_SILENT_BEATS || inbox.hasNews() || !problems.equals(told)) {
                ObjectNode update = inbox.take().set("problems", Json.texts(problems));
                out.write(("data: " + update + "\n\n").getBytes(UTF_8));
                out.flush();
                told = problems;
                silent = 0;
            }
        } while (!closed.await(BEAT_MILLIS, TimeUnit.MILLISECONDS)
                && caller.inForce().getAsBoolean());
    }
}
