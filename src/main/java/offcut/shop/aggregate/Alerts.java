package offcut.shop.aggregate;

import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import offcut.shop.material.Alert;
import offcut.shop.message.Notice;
import offcut.shop.store.CachedTable;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import offcut.text.Plain;

/** Raises and resolves one material's alerts. There is one for each type and subject, so that none erases another. */
public final class Alerts {
    /** An alert that only informs resolves itself after this long, and a resolved one with a subject is dropped. */
    private static final Duration KEPT_FOR = Duration.ofDays(1);

    private static final int LONGEST_MESSAGE = 2_000;

    /** Stands between a subject and the number of a further message about it. */
    private static final String REPEAT = " #";

    private final ChangeSet changes;
    private final CachedTable<Alert> alerts;
    private final String material;
    private final LongSupplier now;
    private final LongSupplier version;
    private long lastRaisedIn;
    private int raisedThen;

    Alerts(ChangeSet changes, String material, LongSupplier now, LongSupplier version) {
        this.changes = changes;
        this.material = material;
        this.now = now;
        this.version = version;
        alerts = new CachedTable<>(Table.ALERTS, changes);
    }

    /** Tells of a cause that lasts until {@link #resolve}. One that was closed by hand comes back only with other words. */
    public void raise(Alert.Type type, String subject, String text) {
        String message = Plain.shorten(text, LONGEST_MESSAGE);
        Alert latest = alerts.get(key(type, subject));
        boolean isNews = latest == null || !latest.message().equals(message);
        if (latest == null || (latest.resolved() && (isNews || !latest.closedByHand()))) {
            publish(raised(type, subject, message, false));
        } else if (isNews) {
            publish(latest.saying(message, now.getAsLong()));
        }
    }

    /** Tells of something that has happened. While it is open, the same words are not said twice. */
    public void inform(Alert.Type type, String subject, String text) {
        String message = Plain.shorten(text, LONGEST_MESSAGE);
        Alert latest = alerts.get(key(type, subject));
        if (latest == null || latest.resolved()) {
            publish(raised(type, subject, message, true));
        } else if (!latest.message().equals(message)) {
            int repeat = 2;
            while (isOpen(type, subject + REPEAT + repeat) && !says(type, subject + REPEAT + repeat, message)) {
                repeat++;
            }
            inform(type, subject + REPEAT + repeat, text);
        }
    }

    /** The cause is over. */
    public void resolve(Alert.Type type, String subject) {
        Alert latest = alerts.get(key(type, subject));
        if (latest != null && !latest.resolved()) {
            publish(latest.resolve(now.getAsLong()));
        } else if (latest != null && latest.closedByHand()) {
            alerts.put(key(type, subject), latest.resolve(now.getAsLong()));
        }
    }

    /** Resolves what {@link #inform} has said of a subject, in whatever words. */
    public void resolveAll(Alert.Type type, String subject) {
        List.copyOf(alerts.values()).stream()
                .filter(alert -> alert.type() == type)
                .map(Alert::subject)
                .filter(each -> each.equals(subject) || each.startsWith(subject + REPEAT))
                .forEach(each -> resolve(type, each));
    }

    public boolean isOpen(Alert.Type type, String subject) {
        Alert latest = alerts.get(key(type, subject));
        return latest != null && !latest.resolved();
    }

    public void closeByHand(String alertId) {
        Alert alert = alerts.values().stream()
                .filter(candidate -> candidate.id().equals(alertId))
                .findFirst()
                .orElseThrow(() -> Alert.unknown(material, alertId));
        if (!alert.resolved()) {
            publish(alert.closeByHand(now.getAsLong()));
        }
    }

    public void expire() {
        for (Alert alert : List.copyOf(alerts.values())) {
            if (alert.changedAt() + KEPT_FOR.toMillis() > now.getAsLong()) {
                continue;
            }
            if (alert.informs() && !alert.resolved()) {
                resolve(alert.type(), alert.subject());
            } else if (alert.resolved()
                    && !alert.closedByHand()
                    && !alert.subject().isEmpty()) {
                alerts.remove(key(alert.type(), alert.subject()));
            }
        }
    }

    private boolean says(Alert.Type type, String subject, String message) {
        Alert alert = alerts.get(key(type, subject));
        return alert != null && alert.message().equals(message);
    }

    private Alert raised(Alert.Type type, String subject, String message, boolean informs) {
        raisedThen = lastRaisedIn == version.getAsLong() ? raisedThen + 1 : 1;
        lastRaisedIn = version.getAsLong();
        String serial = lastRaisedIn + (raisedThen == 1 ? "" : "." + raisedThen);
        long at = now.getAsLong();
        return new Alert(
                Alert.id(material, type, serial), type, subject, material, message, informs, at, at, null, false);
    }

    private void publish(Alert alert) {
        alerts.put(key(alert.type(), alert.subject()), alert);
        changes.tell(new Notice.AlertChanged(alert));
    }

    private static String key(Alert.Type type, String subject) {
        return subject.isEmpty() ? type.name() : type + " " + subject;
    }
}
