package offcut.shop.store;

import java.util.List;
import offcut.shop.material.Alert;
import offcut.shop.material.Bars;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Claim;
import offcut.shop.material.Counters;
import offcut.shop.material.Leftover;
import offcut.shop.material.LotBars;
import offcut.shop.material.Material;
import offcut.shop.material.MonitorState;
import offcut.shop.material.PastOrder;
import offcut.shop.material.RackChange;
import offcut.shop.material.Reading;
import offcut.shop.material.SeenId;
import offcut.shop.message.DeferredRevision;
import offcut.shop.message.PendingRelease;
import offcut.shop.message.Stage;
import offcut.shop.order.ArchivedOrder;
import offcut.shop.order.BookEntry;
import offcut.shop.order.LotUse;
import offcut.shop.order.OrderHeader;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.WaitingOrder;

/**
 * One kind of stored entry. An entry is found by its table, its owner and its id. The owner, a material or an order,
 * decides the partition. The name is part of every stored key.
 */
public record Table<T>(String name, Class<T> type, Stage stage) {
    /** The id of an entry of which each owner has just one. */
    public static final String ONLY = "";

    public static final Table<OrderHeader> HEADERS = new Table<>("ticket", OrderHeader.class, Stage.DESK);

    /** When each order was cancelled that no material ever heard of. */
    public static final Table<Long> STRAY_CANCELLATIONS = new Table<>("stray", Long.class, Stage.DESK);

    public static final Table<ArchivedOrder> ARCHIVE = new Table<>("archived", ArchivedOrder.class, Stage.DESK);

    public static final Table<Counters> COUNTERS = ofMaterial("counters", Counters.class);
    public static final Table<Material> MATERIALS = ofMaterial("material", Material.class);
    public static final Table<Bars> BARS = ofMaterial("bars", Bars.class);
    public static final Table<LotBars> LOTS = ofMaterial("lot", LotBars.class);
    public static final Table<LotUse> TRACE = ofMaterial("trace", LotUse.class);
    public static final Table<Leftover> RACK = ofMaterial("rack", Leftover.class);
    public static final Table<Claim> CLAIMS = ofMaterial("claim", Claim.class);
    public static final Table<Promise> PROMISES = ofMaterial("promise", Promise.class);
    public static final Table<OrderPart> ORDERS = ofMaterial("order", OrderPart.class);
    public static final Table<PlanState> PLANS = ofMaterial("plan", PlanState.class);
    public static final Table<WaitingOrder> WAITING = ofMaterial("waiting", WaitingOrder.class);
    public static final Table<BookEntry> BOOK = ofMaterial("book", BookEntry.class);
    public static final Table<PendingRelease> RELEASES = ofMaterial("release", PendingRelease.class);
    public static final Table<DeferredRevision> DEFERRED = ofMaterial("deferred", DeferredRevision.class);
    public static final Table<PastOrder> HISTORY = ofMaterial("history", PastOrder.class);
    public static final Table<CalibrationResult> CALIBRATIONS = ofMaterial("calibration", CalibrationResult.class);
    public static final Table<RackChange> RACK_HISTORY = ofMaterial("rack-history", RackChange.class);
    public static final Table<Alert> ALERTS = ofMaterial("alert", Alert.class);
    public static final Table<SeenId> SEEN = ofMaterial("seen", SeenId.class);

    /** Only format 1 wrote these, and the upgrade deletes them. */
    public static final Table<Long> TIMERS = ofMaterial("timer", Long.class);

    public static final Table<MonitorState> MONITORS = new Table<>("watch", MonitorState.class, Stage.MONITOR);
    public static final Table<Reading> READINGS = new Table<>("reading", Reading.class, Stage.MONITOR);

    public static final List<Table<?>> ALL = List.of(
            HEADERS,
            STRAY_CANCELLATIONS,
            ARCHIVE,
            COUNTERS,
            MATERIALS,
            BARS,
            LOTS,
            TRACE,
            RACK,
            CLAIMS,
            PROMISES,
            ORDERS,
            PLANS,
            WAITING,
            BOOK,
            RELEASES,
            DEFERRED,
            HISTORY,
            CALIBRATIONS,
            RACK_HISTORY,
            ALERTS,
            SEEN,
            TIMERS,
            MONITORS,
            READINGS);

    /** The id for a number, such that ids sort as their numbers do. */
    public static String id(long number) {
        String digits = Long.toString(number);
        return (char) ('a' + digits.length()) + digits;
    }

    private static <T> Table<T> ofMaterial(String name, Class<T> type) {
        return new Table<>(name, type, Stage.MATERIAL);
    }
}
