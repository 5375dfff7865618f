package offcut.shop.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import offcut.calibration.DriftState;
import offcut.shop.material.Alert;
import offcut.shop.material.MonitorState;
import offcut.shop.material.Reading;
import offcut.shop.material.Target;
import offcut.shop.message.Notice;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Decision;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/** Holds each material's leftover count against its target: one alert and one recalibration request an episode. */
public final class Monitor {
    private static final int EVIDENCE = 30;

    private Monitor() {}

    public static Decision decide(Tables tables, String material, Reading reading, long now) {
        ChangeSet draft = new ChangeSet(tables, material);
        MonitorState watch = Objects.requireNonNullElse(draft.get(Table.WATCHES, Table.ONLY), MonitorState.START);
        Target target = reading.target();
        boolean newOrder = reading.order() > watch.ordersPlanned();
        boolean newTarget = !Objects.equals(target, watch.target());
        if (!newOrder && !newTarget) {
            return draft.decide(false);
        }
        DriftState drift = watch.drift();
        if (newTarget) {
            drift = target == null ? DriftState.START : drift.recalibrated();
        }
        List<Integer> counts = new ArrayList<>(watch.recentCounts());
        if (newOrder) {
            counts.add(reading.count());
            drift = target == null ? drift : drift.observe(reading.count(), target.optimum(), target.band());
        }
        List<Integer> recent = List.copyOf(counts.subList(Math.max(0, counts.size() - EVIDENCE), counts.size()));
        MonitorState next = new MonitorState(
                Math.max(reading.order(), watch.ordersPlanned()), target, drift, recent, watch.alert());
        draft.put(
                Table.WATCHES,
                Table.ONLY,
                new MonitorState(
                        next.ordersPlanned(), target, drift, recent, alert(draft, material, next, reading, now)));
        draft.put(Table.READINGS, Table.id(reading.order() % Reading.KEPT), reading);
        return draft.decide(false);
    }

    /** The material's latest alert, after raising or resolving one if an episode begins or ends here. */
    private static @Nullable Alert alert(
            ChangeSet draft, String material, MonitorState watch, Reading reading, long now) {
        Alert alert = watch.alert();
        Target target = watch.target();
        boolean open = alert != null && !alert.resolved();
        if (target != null && watch.drift().drifting() && !open) {
            alert = Alert.raised(
                    Alert.Type.LEFTOVER_DRIFT,
                    material,
                    reading.order(),
                    "The leftover count drifted to " + reading.count() + " when about " + target.optimum()
                            + " was normal (" + target.band().low() + " to "
                            + target.band().high() + "), so a new calibration was requested.",
                    now);
            long shiftAfter = Math.max(0, reading.order() - watch.drift().ordersSinceShift());
            draft.tell(new Notice.AlertChanged(alert));
            draft.tell(new Notice.Recalibrate(
                    material,
                    alert.id(),
                    Notice.Recalibrate.Reason.DRIFT,
                    new Notice.Recalibrate.Drift(shiftAfter, watch.recentCounts(), target),
                    now));
        } else if (alert != null && open && !watch.drift().drifting()) {
            alert = alert.resolve(now);
            draft.tell(new Notice.AlertChanged(alert));
        }
        return alert;
    }
}
