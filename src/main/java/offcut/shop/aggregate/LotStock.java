package offcut.shop.aggregate;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import offcut.cutting.Length;
import offcut.shop.material.LotBars;
import offcut.shop.store.CachedTable;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** Which lots one material's free bars are of, as far as receipts have said. */
public final class LotStock {
    private final CachedTable<LotBars> lots;

    LotStock(ChangeSet changes) {
        lots = new CachedTable<>(Table.LOTS, changes);
    }

    /** By length. */
    public Collection<LotBars> all() {
        return lots.values();
    }

    /** Oldest first. */
    public List<LotBars> ofLength(Length length) {
        return lots.from(id(length, "")).stream()
                .takeWhile(bars -> bars.length().equals(length))
                .sorted(Comparator.comparingLong(LotBars::since))
                .toList();
    }

    public int free(Length length, String lot) {
        LotBars bars = find(length, lot);
        return bars == null ? 0 : bars.free();
    }

    /** Adds bars, or takes as many as there are. A lot that has free bars keeps its age. */
    public void add(Length length, String lot, long change, long since) {
        LotBars before = find(length, lot);
        String spelled = before == null ? lot : before.lot();
        int free = (int) Math.min(Integer.MAX_VALUE - 1L, (before == null ? 0 : before.free()) + change);
        if (free <= 0 || lot.isEmpty()) {
            lots.remove(id(length, spelled));
        } else {
            lots.put(id(length, spelled), new LotBars(length, spelled, free, before == null ? since : before.since()));
        }
    }

    /** Bars of a withdrawn plan. They had been the next to go, and are so again. */
    public void giveBack(Length length, String lot) {
        add(length, lot, 1, 0);
    }

    public void take(Length length, String lot, long count) {
        add(length, lot, -count, 0);
    }

    private @Nullable LotBars find(Length length, String lot) {
        LotBars exact = lots.get(id(length, lot));
        return exact != null || lot.isEmpty()
                ? exact
                : lots.from(id(length, "")).stream()
                        .takeWhile(bars -> bars.length().equals(length))
                        .filter(bars -> LotBars.same(bars.lot(), lot))
                        .findFirst()
                        .orElse(null);
    }

    private static String id(Length length, String lot) {
        return Table.id(length.ticks()) + " " + lot;
    }
}
