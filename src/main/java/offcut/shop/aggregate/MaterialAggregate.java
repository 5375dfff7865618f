package offcut.shop.aggregate;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import offcut.cutting.Unit;
import offcut.shop.material.Bars;
import offcut.shop.material.Counter;
import offcut.shop.material.Counters;
import offcut.shop.material.Material;
import offcut.shop.order.Timer;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Decision;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/** One material's books while one event is decided: the draft, and what every rule needs beside it. */
public final class MaterialAggregate {
    public final ChangeSet draft;
    public final String materialId;
    public final long now;

    private final Counters countersBefore;
    private final Map<Counter, Long> counters = new EnumMap<>(Counter.class);
    private @Nullable Material material;
    private Bars bars;

    public MaterialAggregate(Tables tables, String materialId, long now) {
        this.draft = new ChangeSet(tables, materialId);
        this.materialId = materialId;
        this.now = now;
        countersBefore = Objects.requireNonNullElse(draft.get(Table.COUNTERS, Table.ONLY), Counters.ZERO);
        counters.putAll(countersBefore.values());
        material = draft.get(Table.MATERIALS, Table.ONLY);
        bars = Objects.requireNonNullElse(draft.get(Table.BARS, Table.ONLY), Bars.NONE);
    }

    /** Null until it is defined. */
    @Nullable
    public Material material() {
        return material;
    }

    public Unit unit() {
        return material == null ? Unit.MM : material.unit();
    }

    public void define(Material definition) {
        set(bars.redefined(material, definition));
        material = definition;
        draft.put(Table.MATERIALS, Table.ONLY, definition);
        set(Counter.DEFINED_AT, version());
        retryFrom(0);
    }

    public Bars bars() {
        return bars;
    }

    public void set(Bars newBars) {
        if (!newBars.equals(bars)) {
            bars = newBars;
            draft.put(Table.BARS, Table.ONLY, newBars);
        }
    }

    public void set(Counter counter, long value) {
        if (value != get(counter)) {
            counters.put(counter, value);
        }
    }

    public long get(Counter counter) {
        return counters.getOrDefault(counter, 0L);
    }

    /** Adds to a counter, and returns its new value. */
    public long add(Counter counter, long amount) {
        set(counter, get(counter) + amount);
        return get(counter);
    }

    /** The version that this event makes. */
    public long version() {
        return countersBefore.get(Counter.VERSION) + 1;
    }

    /** Makes the waiting orders from this position on due again. From 0, when the stock has grown. */
    public void retryFrom(long position) {
        set(Counter.RETRY_FROM, Math.min(position, get(Counter.RETRY_FROM)));
    }

    public void setTimer(Timer.Kind kind, String id) {
        draft.put(Table.TIMERS, Table.id(add(Counter.TIMERS_SET, 1)), new Timer(kind, id, now));
    }

    /** Notes an event's id, and says whether it is new. */
    public boolean firstSight(String id) {
        if (draft.get(Table.SEEN, id) != null) {
            return false;
        }
        draft.put(Table.SEEN, id, now);
        setTimer(Timer.Kind.SEEN_ID, id);
        return true;
    }

    /** The counters are the last change, which tells a reader of the changelog that the event is whole. */
    public Decision close(boolean unfinished) {
        if (!draft.isEmpty() || !counters.equals(countersBefore.values())) {
            set(Counter.VERSION, version());
            draft.put(Table.COUNTERS, Table.ONLY, new Counters(new EnumMap<>(counters)));
        }
        return draft.decide(unfinished);
    }
}
