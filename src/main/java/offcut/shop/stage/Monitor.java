package offcut.shop.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.calibration.DriftState;
import offcut.shop.material.Alert;
import offcut.shop.material.MonitorState;
import offcut.shop.material.Reading;
import offcut.shop.material.Target;
import offcut.shop.message.Message;
import offcut.shop.message.MonitorMessage;
import offcut.shop.message.Notice;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Decision;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/** Holds each material's leftover count against its target: one alert and one recalibration request an episode. */
public final class Monitor implements Rules {
    private static final int EVIDENCE = 30;

    private final Tables tables;

    public Monitor(Tables tables) {
        this.tables = tables;
    }

    @Override
    public <R> R decide(String material, Message message, long now, boolean maySolve, Function<Decision, R> encoder) {
        ChangeSet changes = new ChangeSet(tables, material);
        MonitorState state = Objects.requireNonNullElse(changes.get(Table.MONITORS, Table.ONLY), MonitorState.START);
        if (message instanceof MonitorMessage.Counted counted) {
            observe(changes, material, state, counted.reading(), now);
        } else if (message instanceof MonitorMessage.CloseAlert close) {
            Alert alert = state.alert();
            if (alert == null || !alert.id().equals(close.alertId())) {
                throw Alert.unknown(material, close.alertId());
            }
            if (!alert.resolved()) {
                changes.put(Table.MONITORS, Table.ONLY, state.with(alert.closeByHand(now)));
                changes.tell(new Notice.AlertChanged(alert.closeByHand(now)));
            }
        }
        return encoder.apply(changes.decide(false));
    }

    private static void observe(ChangeSet changes, String material, MonitorState state, Reading reading, long now) {
        Target target = reading.target();
        boolean newOrder = reading.order() > state.ordersPlanned();
        boolean newTarget = !Objects.equals(target, state.target());
        if (!newOrder && !newTarget) {
            return;
        }
        DriftState drift = state.drift();
        if (newTarget) {
            drift = target == null ? DriftState.START : drift.recalibrated();
        }
        List<Integer> counts = new ArrayList<>(state.recentCounts());
        if (newOrder) {
            counts.add(reading.count());
            drift = target == null ? drift : drift.observe(reading.count(), target.optimum(), target.band());
        }
        List<Integer> recent = List.copyOf(counts.subList(Math.max(0, counts.size() - EVIDENCE), counts.size()));
        MonitorState next = new MonitorState(
                Math.max(reading.order(), state.ordersPlanned()), target, drift, recent, state.alert());
        changes.put(Table.MONITORS, Table.ONLY, next.with(alert(changes, material, next, reading, now)));
        String slot = Table.id(reading.order() % Reading.KEPT);
        changes.put(
                Table.READINGS,
                slot,
                newOrder ? reading : withEarlierCount(reading, changes.get(Table.READINGS, slot)));
    }

    /** A new target between two orders must not change what was counted after the last of them: that may be a drift's peak. */
    private static Reading withEarlierCount(Reading reading, @Nullable Reading before) {
        return before != null && before.order() == reading.order()
                ? new Reading(before.order(), before.at(), before.count(), reading.target())
                : reading;
    }

    /** The material's latest alert, after raising or resolving one if an episode begins or ends here. */
    private static @Nullable Alert alert(
            ChangeSet changes, String material, MonitorState state, Reading reading, long now) {
        Alert alert = state.alert();
        Target target = state.target();
        boolean inEpisode = alert != null && (!alert.resolved() || alert.closedByHand());
        if (target != null && state.drift().drifting() && !inEpisode) {
            String message = "The leftover count drifted to " + reading.count() + " when about " + target.optimum()
                    + " was normal (" + target.band().low() + " to "
                    + target.band().high() + "), so a new calibration was requested.";
            Alert.Type type = Alert.Type.LEFTOVER_DRIFT;
            alert = new Alert(
                    Alert.id(material, type, Long.toString(reading.order())),
                    type,
                    "",
                    material,
                    message,
                    false,
                    now,
                    now,
                    null,
                    false);
            long shiftAfter = orderBefore(changes, reading, state.drift().ordersSinceShift());
            changes.tell(new Notice.AlertChanged(alert));
            changes.tell(new Notice.Recalibrate(
                    material,
                    alert.id(),
                    Notice.Recalibrate.Reason.DRIFT,
                    new Notice.Recalibrate.Drift(shiftAfter, state.recentCounts(), target),
                    now));
        } else if (alert != null && inEpisode && !state.drift().drifting()) {
            if (!alert.resolved()) {
                changes.tell(new Notice.AlertChanged(alert.resolve(now)));
            }
            alert = alert.resolve(now);
        }
        return alert;
    }

    /** The orders that were planned so many readings ago. With an order book, each reading is of a whole release. */
    private static long orderBefore(ChangeSet changes, Reading latest, int readings) {
        return Stream.concat(Stream.of(latest), changes.all(Table.READINGS).values().stream())
                .map(Reading::order)
                .distinct()
                .sorted(Comparator.reverseOrder())
                .skip(readings)
                .findFirst()
                .orElse(0L);
    }
}
