package offcut.ops;

import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import offcut.events.AlertEvent;
import offcut.messaging.Outbound;
import offcut.shop.material.Alert;
import offcut.shop.store.Table;
import offcut.shop.view.AlertList;
import offcut.streams.Service;
import offcut.streams.runtime.UnavailableException;

/**
 * Sends Alertmanager the open alerts again, as its API asks of a client, and those that have just been resolved. They come
 * from the committed state, so a restart of either side loses none.
 */
final class AlertRepeater {
    private static final int IN_ONE_POST = 200;

    private final Service service;
    private final WebhookTarget target;
    private final Duration interval;
    private long nextAt = System.nanoTime();

    AlertRepeater(Service service, WebhookTarget target, Duration interval) {
        this.service = service;
        this.target = target;
        this.interval = interval;
    }

    void repeatIfDue() throws IOException {
        if (!target.isAlertmanager() || System.nanoTime() - nextAt < 0) {
            return;
        }
        List<AlertEvent> alerts;
        try {
            alerts = service.read(tables -> tables.owners(Table.COUNTERS)).stream()
                    .flatMap(material -> current(service.read(tables -> AlertList.read(tables, material))))
                    .toList();
        } catch (UnavailableException loading) {
            return;
        }
        for (int from = 0; from < alerts.size(); from += IN_ONE_POST) {
            target.postToAlertmanager(alerts.subList(from, Math.min(from + IN_ONE_POST, alerts.size())));
        }
        nextAt = System.nanoTime() + interval.toNanos();
    }

    /** One for each set of labels, or the end of an earlier episode would end the one that is open. */
    private static Stream<AlertEvent> current(List<Alert> ofMaterial) {
        long since = System.currentTimeMillis() - WebhookBody.LIFE.toMillis();
        Map<String, Alert> latest = new LinkedHashMap<>();
        ofMaterial.stream()
                .filter(alert -> end(alert) >= since)
                .sorted(Comparator.comparingLong(AlertRepeater::end))
                .forEach(alert -> latest.put(alert.type() + " " + alert.subject(), alert));
        return latest.values().stream().map(Outbound::alert);
    }

    private static long end(Alert alert) {
        return Objects.requireNonNullElse(alert.resolvedAt(), Long.MAX_VALUE);
    }
}
