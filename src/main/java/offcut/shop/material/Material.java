package offcut.shop.material;

import java.util.List;
import java.util.Objects;
import offcut.calibration.Band;
import offcut.cutting.Length;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/**
 * A material as it was last defined. The fields are those of its event.
 *
 * @param stock the standard bars as declared; {@link Bars} has today's counts
 */
public record Material(
        String name,
        Unit unit,
        Saw saw,
        @Nullable Length threshold,
        double wasteFactor,
        List<Stock> stock,
        Method method,
        boolean thresholdPinned,
        @Nullable Integer rackCapacity,
        boolean keepOnlyReportedCuts,
        boolean approveCalibrations,
        @Nullable Band band) {

    /** Whether a calibration made for the other definition holds for this one. */
    public boolean calibratesLike(Material other) {
        return saw.equals(other.saw)
                && wasteFactor == other.wasteFactor
                && method == other.method
                && Objects.equals(pinnedThreshold(), other.pinnedThreshold())
                && Objects.equals(rackCapacity, other.rackCapacity)
                && barLengths().equals(other.barLengths());
    }

    @Nullable
    Length pinnedThreshold() {
        return thresholdPinned ? threshold : null;
    }

    private List<Length> barLengths() {
        return stock.stream().map(Stock::length).sorted().toList();
    }
}
