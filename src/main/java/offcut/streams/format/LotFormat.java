package offcut.streams.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Length;
import offcut.shop.material.LotBars;
import offcut.shop.order.BarSources;
import offcut.shop.order.LotUse;
import offcut.shop.order.PlanState;
import offcut.stored.StoredLotBars;
import offcut.stored.StoredLotRun;
import offcut.stored.StoredLotUse;
import offcut.stored.StoredSource;
import offcut.text.Repeat;

/** Lots and locations, to and from their stored types. */
final class LotFormat {
    private LotFormat() {}

    static StoredLotBars write(LotBars bars) {
        return new StoredLotBars(bars.length().ticks(), bars.lot(), bars.free(), bars.since());
    }

    static LotBars read(StoredLotBars bars) {
        return new LotBars(new Length(bars.getLength()), bars.getLot(), bars.getFree(), bars.getSince());
    }

    static StoredLotUse write(LotUse use) {
        return new StoredLotUse(
                use.lot(),
                use.plan(),
                use.status().name(),
                use.at(),
                use.reported(),
                CuttingFormat.writePieces(use.pieces()));
    }

    static LotUse read(StoredLotUse use) {
        return new LotUse(
                use.getLot(),
                use.getPlan(),
                CuttingFormat.constant(PlanState.Status.class, use.getStatus()),
                use.getAt(),
                use.getReported(),
                CuttingFormat.readPieces(use.getPieces()));
    }

    static List<StoredLotRun> writeNewBars(BarSources sources) {
        return CuttingFormat.each(
                Repeat.of(sources.newBars()),
                run -> new StoredLotRun(run.item().lot(), run.item().reported(), run.count()));
    }

    static List<StoredSource> writeLeftovers(BarSources sources) {
        List<StoredSource> stored = new ArrayList<>();
        sources.leftovers().forEach((id, source) -> stored.add(new StoredSource(id, source.lot(), source.location())));
        return stored;
    }

    static BarSources read(List<StoredLotRun> runs, List<StoredSource> sources) {
        if (runs.isEmpty() && sources.isEmpty()) {
            return BarSources.NONE;
        }
        List<BarSources.BarLot> newBars = new ArrayList<>();
        runs.forEach(run -> newBars.addAll(
                Collections.nCopies(run.getCount(), new BarSources.BarLot(run.getLot(), run.getReported()))));
        Map<String, BarSources.Source> leftovers = new HashMap<>();
        sources.forEach(source ->
                leftovers.put(source.getLeftoverId(), new BarSources.Source(source.getLot(), source.getLocation())));
        return new BarSources(newBars, leftovers);
    }
}
