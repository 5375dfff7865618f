package offcut.shop.store;

import java.util.List;
import offcut.shop.material.Alert;
import offcut.shop.material.Bars;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Claim;
import offcut.shop.material.Counters;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
import offcut.shop.material.MonitorState;
import offcut.shop.material.PastOrder;
import offcut.shop.material.Reading;
import offcut.shop.order.OrderHeader;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.Timer;
import offcut.shop.order.WaitingOrder;

/**
 * One kind of stored entry. An entry is found by its table, its owner and its id. The owner, a material or an order,
 * decides the partition.
 *
 * @param listed whether the rules read all of an owner's entries at once, so that they are worth keeping in memory
 */
public record Table<T>(String name, Class<T> type, Stage stage, boolean listed) {
    /** The part of the service that keeps a table. Each has a store of its own. */
    public enum Stage {
        DESK,
        SHOP,
        MONITOR
    }

    /** The id of an entry of which each owner has just one. */
    public static final String ONLY = "";

    public static final Table<OrderHeader> TICKETS = new Table<>("ticket", OrderHeader.class, Stage.DESK, false);

    /** When each order was cancelled that no material ever heard of. */
    public static final Table<Long> STRAY_TICKETS = new Table<>("stray", Long.class, Stage.DESK, false);

    public static final Table<Counters> COUNTERS = new Table<>("counters", Counters.class, Stage.SHOP, false);
    public static final Table<Material> MATERIALS = new Table<>("material", Material.class, Stage.SHOP, false);
    public static final Table<Bars> BARS = new Table<>("bars", Bars.class, Stage.SHOP, false);
    public static final Table<Leftover> RACK = new Table<>("rack", Leftover.class, Stage.SHOP, true);
    public static final Table<Claim> CLAIMS = new Table<>("claim", Claim.class, Stage.SHOP, false);
    public static final Table<OrderPart> ORDERS = new Table<>("order", OrderPart.class, Stage.SHOP, false);
    public static final Table<PlanState> PLANS = new Table<>("plan", PlanState.class, Stage.SHOP, false);
    public static final Table<WaitingOrder> WAITING = new Table<>("waiting", WaitingOrder.class, Stage.SHOP, true);
    public static final Table<PastOrder> HISTORY = new Table<>("history", PastOrder.class, Stage.SHOP, false);
    public static final Table<CalibrationResult> CALIBRATIONS =
            new Table<>("calibration", CalibrationResult.class, Stage.SHOP, false);
    public static final Table<Alert> ALERTS = new Table<>("alert", Alert.class, Stage.SHOP, true);

    /** When each id of a movement, a report or a calibration was first seen. */
    public static final Table<Long> SEEN = new Table<>("seen", Long.class, Stage.SHOP, false);

    public static final Table<Timer> TIMERS = new Table<>("timer", Timer.class, Stage.SHOP, false);

    public static final Table<MonitorState> WATCHES = new Table<>("watch", MonitorState.class, Stage.MONITOR, false);
    public static final Table<Reading> READINGS = new Table<>("reading", Reading.class, Stage.MONITOR, false);

    public static final List<Table<?>> ALL = List.of(
            TICKETS,
            STRAY_TICKETS,
            COUNTERS,
            MATERIALS,
            BARS,
            RACK,
            CLAIMS,
            ORDERS,
            PLANS,
            WAITING,
            HISTORY,
            CALIBRATIONS,
            ALERTS,
            SEEN,
            TIMERS,
            WATCHES,
            READINGS);

    /** The id for a number, such that ids sort as their numbers do. */
    public static String id(long number) {
        String digits = Long.toString(number);
        return (char) ('a' + digits.length()) + digits;
    }
}
