package offcut.shop.view;

import java.util.ArrayList;
import java.util.List;
import offcut.shop.material.Alert;
import offcut.shop.material.MonitorState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;

/** A material's alerts, for readers. */
public final class AlertList {
    private AlertList() {}

    /** Those of its own stage and the monitor's. */
    public static List<Alert> read(Tables tables, String material) {
        List<Alert> alerts = new ArrayList<>(tables.all(Table.ALERTS, material).values());
        MonitorState monitor = tables.get(Table.MONITORS, material, Table.ONLY);
        if (monitor != null && monitor.alert() != null) {
            alerts.add(monitor.alert());
        }
        return alerts;
    }
}
