package offcut.shop.material;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Worth;
import org.jspecify.annotations.Nullable;

/** The settings in force for a material: the one place where its definition and its calibration meet. */
public record PlanningSettings(Material material, @Nullable CalibrationResult calibration, long shortestPieceTicks) {
    /** A pin, else the calibration, else the definition, else the shortest piece seen. */
    public Policy policy() {
        Length threshold = material.threshold();
        if (calibration != null && material.pinnedThreshold() == null) {
            threshold = calibration.calibration().threshold();
        } else if (threshold == null && shortestPieceTicks > 0) {
            threshold = new Length(shortestPieceTicks);
        }
        return new Policy(
                threshold,
                material.wasteFactor(),
                calibration == null ? Worth.NONE : calibration.calibration().worth());
    }

    @Nullable
    public Target target() {
        if (calibration != null) {
            return new Target(
                    calibration.id(),
                    calibration.calibration().optimalLeftovers(),
                    material.band() == null ? calibration.calibration().band() : material.band());
        }
        return material.band() == null
                ? null
                : new Target(null, (material.band().low() + material.band().high()) >>> 1, material.band());
    }

    /** A job without pieces, on these new bars and the usable ones of these leftovers. */
    public Job job(String name, List<Stock> bars, Collection<Leftover> leftovers) {
        Map<Length, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        leftovers.stream()
                .filter(Leftover::usable)
                .forEach(leftover -> counts.merge(leftover.length(), 1, Integer::sum));
        List<Stock> stock = new ArrayList<>(bars);
        counts.entrySet().stream()
                .limit(Limits.STOCK_LINES - (long) bars.size())
                .forEach(entry -> stock.add(Stock.leftovers(entry.getKey(), entry.getValue())));
        return new Job(name, material.unit(), material.saw(), policy(), stock, List.of());
    }
}
