package offcut.shop.material;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import offcut.calibration.Band;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/** The settings in force for a material: the one place where its definition, its calibration and its orders meet. */
public record PlanningSettings(Material material, @Nullable CalibrationResult calibration, Counters counters) {
    public Policy policy() {
        Length threshold = threshold();
        return new Policy(
                threshold,
                material.wasteFactor(),
                calibration == null
                        ? StartingWorth.of(material, threshold, counters)
                        : calibration.calibration().worth());
    }

    /** Null if the monitor has nothing to hold the leftover count against. */
    public @Nullable Target target() {
        Band own = material.band();
        if (material.retired()) {
            return null;
        } else if (calibration != null) {
            return new Target(
                    calibration.id(),
                    calibration.calibration().optimalLeftovers(),
                    own == null ? calibration.calibration().band() : own);
        }
        return own == null ? null : new Target(null, (own.low() + own.high()) >>> 1, own);
    }

    /** A job on these new bars and these leftovers, which are longest first. */
    public Job job(String name, List<Stock> bars, List<Stock> leftovers, List<Piece> pieces) {
        List<Stock> stock = new ArrayList<>(bars.size() + leftovers.size());
        stock.addAll(bars);
        stock.addAll(leftovers.subList(0, Math.min(leftovers.size(), Limits.STOCK_LINES - bars.size())));
        return new Job(name, material.unit(), material.saw(), policy(), stock, pieces, material.maxStockLengths());
    }

    /** One line of stock for each length of these leftovers, longest first. */
    public static List<Stock> lines(Stream<Leftover> leftovers) {
        Map<Length, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        leftovers.forEach(leftover -> counts.merge(leftover.length(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(line -> Stock.leftovers(line.getKey(), line.getValue()))
                .toList();
    }

    /** A pin, else the calibration, else the definition, else the shortest piece ordered. */
    public @Nullable Length threshold() {
        if (calibration != null && material.pinnedThreshold() == null) {
            return calibration.calibration().threshold();
        }
        long shortest = counters.get(Counter.SHORTEST_PIECE);
        return material.threshold() == null && shortest > 0 ? new Length(shortest) : material.threshold();
    }
}
