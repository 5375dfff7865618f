package offcut.shop.aggregate;

import java.util.Objects;
import offcut.cutting.Unit;
import offcut.shop.material.Bars;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Counters;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
import offcut.shop.material.PlanningSettings;
import offcut.shop.material.Pooling;
import offcut.shop.message.DeferredRevision;
import offcut.shop.order.PlanId;
import offcut.shop.store.CachedTable;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Decision;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.AllMaterials;
import org.jspecify.annotations.Nullable;

/**
 * One material's state. It lives from event to event, so that no event scans the rack or the plans. The rules change it
 * in place, and each change is noted for the store. If a decision is not stored after all, the aggregate must be dropped.
 */
public final class MaterialAggregate {
    private final String id;
    private final ChangeSet changes;
    private final Rack rack;
    private final LotStock lots;
    private final OrderRegister orders;
    private final PlanRegister plans;
    private final WaitingList waiting;
    private final OrderBook book;
    private final Promises promises;
    private final Alerts alerts;
    private final CachedTable<CalibrationResult> calibrations;
    private final CachedTable<DeferredRevision> deferred;
    private Counters stored;
    private Counters counters;
    private @Nullable Material definition;
    private Bars bars;
    private long now;

    public MaterialAggregate(Tables tables, String id) {
        this.id = id;
        changes = new ChangeSet(tables, id);
        stored = Objects.requireNonNullElse(changes.get(Table.COUNTERS, Table.ONLY), Counters.ZERO);
        counters = stored;
        definition = changes.get(Table.MATERIALS, Table.ONLY);
        bars = Objects.requireNonNullElse(changes.get(Table.BARS, Table.ONLY), Bars.NONE);
        calibrations = new CachedTable<>(Table.CALIBRATIONS, changes);
        deferred = new CachedTable<>(Table.DEFERRED, changes);
        rack = new Rack(changes);
        lots = new LotStock(changes);
        orders = new OrderRegister(changes);
        plans = new PlanRegister(changes, orders, tables.openPlans(id));
        waiting = new WaitingList(changes);
        book = new OrderBook(changes);
        promises = new Promises(changes);
        alerts = new Alerts(changes, id, this::now, this::version);
    }

    /** Begins an event. */
    public void begin(long time) {
        now = time;
    }

    /** Whether the event at hand has changed anything so far. */
    public boolean isChanged() {
        return !changes.isEmpty() || !counters.equals(stored);
    }

    /** Ends the event. The counters are its last change, which tells a reader of the changelog that it is whole. */
    public Decision end(boolean unfinished) {
        if (isChanged()) {
            set(Counter.VERSION, version());
            changes.put(Table.COUNTERS, Table.ONLY, counters);
            stored = counters;
        }
        return changes.decide(unfinished);
    }

    public String id() {
        return id;
    }

    public long now() {
        return now;
    }

    /** The version that this event makes. */
    public long version() {
        return stored.get(Counter.VERSION) + 1;
    }

    public ChangeSet changes() {
        return changes;
    }

    public Rack rack() {
        return rack;
    }

    public LotStock lots() {
        return lots;
    }

    public OrderRegister orders() {
        return orders;
    }

    public PlanRegister plans() {
        return plans;
    }

    public WaitingList waiting() {
        return waiting;
    }

    public OrderBook book() {
        return book;
    }

    public Promises promises() {
        return promises;
    }

    public Alerts alerts() {
        return alerts;
    }

    public CachedTable<CalibrationResult> calibrations() {
        return calibrations;
    }

    /** By order. */
    public CachedTable<DeferredRevision> deferred() {
        return deferred;
    }

    /** Null until the material is defined, as are its {@link #settings}. */
    public @Nullable Material definition() {
        return definition;
    }

    public void define(Material material) {
        definition = material;
        changes.put(Table.MATERIALS, Table.ONLY, material);
    }

    public @Nullable PlanningSettings settings() {
        return definition == null
                ? null
                : new PlanningSettings(definition, calibrations.get(CalibrationResult.IN_FORCE), counters);
    }

    /** Null unless it keeps an order book. */
    public @Nullable Pooling pooling() {
        return definition == null ? null : definition.pooling();
    }

    public Unit unit() {
        return definition == null ? Unit.MM : definition.unit();
    }

    public Bars bars() {
        return bars;
    }

    public void set(Bars newBars) {
        if (!newBars.equals(bars)) {
            bars = newBars;
            changes.put(Table.BARS, Table.ONLY, newBars);
        }
    }

    public long get(Counter counter) {
        return counters.get(counter);
    }

    public void set(Counter counter, long value) {
        counters = counters.with(counter, value);
    }

    /** Adds to a counter, and returns its new value. */
    public long add(Counter counter, long amount) {
        set(counter, get(counter) + amount);
        return get(counter);
    }

    /** Makes the waiting orders from this position on due again. */
    public void retryFrom(long position) {
        set(Counter.RETRY_FROM, Math.min(position, get(Counter.RETRY_FROM)));
    }

    /** Makes all waiting orders due again. */
    public void stockGrew() {
        retryFrom(0);
        set(Counter.STOCK_GREW_AT, Math.max(version(), get(Counter.STOCK_GREW_AT)));
        waiting.markUnreviewed();
    }

    public PlanId planId(long number) {
        return new PlanId(id, number);
    }

    /** Whether this leftover is really there, and not just in a plan that is still to be cut. */
    public boolean exists(Leftover leftover) {
        return !leftover.promised() && plans.open(leftover.madeBy()) == null;
    }

    /** Whether this order came after the material was retired. It waits until the material is defined again. */
    public boolean isTurnedAway(long position) {
        return definition != null && definition.retired() && position > get(Counter.RETIRED_AFTER);
    }

    /** Whether the saws report this material's cuts. */
    public AllMaterials.Reporting reporting(AllMaterials allMaterials) {
        if (definition != null && Boolean.FALSE.equals(definition.reportsCuts())) {
            return AllMaterials.Reporting.NO;
        }
        boolean says = definition != null && (definition.reportsCuts() != null || definition.keepOnlyReportedCuts());
        return says || get(Counter.CUT_REPORTS) > 0 ? AllMaterials.Reporting.YES : allMaterials.reporting(now);
    }

    /** Whether the leftover with this id is known to be cut up. */
    public boolean isCutUp(String leftoverId) {
        Claim claim = rack.claimOn(leftoverId);
        return claim != null && (claim.cut() || plans.open(claim.plan()) == null);
    }
}
