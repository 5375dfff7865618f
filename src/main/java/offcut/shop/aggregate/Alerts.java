package offcut.shop.aggregate;

import java.time.Duration;
import offcut.cutting.BadInputException;
import offcut.shop.material.Alert;
import offcut.shop.message.Notice;
import offcut.shop.store.Table;

/** Raises and resolves one material's alerts. */
public final class Alerts {
    /** An alert that only informs resolves itself after this long without a repeat. */
    private static final Duration INFORMS_FOR = Duration.ofDays(1);

    private static final int LONGEST_MESSAGE = 2_000;

    private final MaterialAggregate books;

    public Alerts(MaterialAggregate books) {
        this.books = books;
    }

    public void raise(Alert.Type type, String text) {
        String message = text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
        Alert latest = books.draft.get(Table.ALERTS, type.name());
        if (latest == null || latest.resolved()) {
            publish(Alert.raised(type, books.materialId, books.version(), message, books.now));
        } else if (!latest.message().equals(message)) {
            publish(latest.saying(message, books.now));
        }
    }

    public void resolve(Alert.Type type) {
        Alert latest = books.draft.get(Table.ALERTS, type.name());
        if (latest != null && !latest.resolved()) {
            publish(latest.resolve(books.now));
        }
    }

    public void resolveByHand(String alertId) {
        Alert alert = books.draft.all(Table.ALERTS).stream()
                .filter(candidate ->
                        candidate.id().equals(alertId) && candidate.type().onlyInforms())
                .findFirst()
                .orElseThrow(() -> new BadInputException("subject \"" + alertId + "\" is not this material's latest "
                        + "RACK_MISMATCH or SOLVER_FAULT alert; the others resolve when their cause ends"));
        resolve(alert.type());
    }

    public void resolveOld() {
        for (Alert alert : books.draft.all(Table.ALERTS)) {
            if (alert.type().onlyInforms() && alert.changedAt() + INFORMS_FOR.toMillis() <= books.now) {
                resolve(alert.type());
            }
        }
    }

    private void publish(Alert alert) {
        books.draft.put(Table.ALERTS, alert.type().name(), alert);
        books.draft.tell(new Notice.AlertChanged(alert));
    }
}
