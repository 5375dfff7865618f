package offcut.shop.material;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.calibration.Band;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/**
 * A material as it was last defined. The fields are those of its event.
 *
 * @param stock the standard bars as declared; {@link Bars} has today's counts
 * @param pooling null if it keeps no order book
 * @param maxStockLengths 0 for any number
 * @param reportsCuts null to tell that from the reports that come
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
        @Nullable Band band,
        @Nullable Boolean reportsCuts,
        boolean retired,
        @Nullable Pooling pooling,
        Supply supply,
        int maxStockLengths) {

    /** Whether a calibration made for the other definition holds for this one. */
    public boolean calibratesLike(Material other) {
        return saw.equals(other.saw)
                && wasteFactor == other.wasteFactor
                && method == other.method
                && maxStockLengths == other.maxStockLengths
                && Objects.equals(pinnedThreshold(), other.pinnedThreshold())
                && Objects.equals(rackCapacity, other.rackCapacity)
                && cutAheadDays() == other.cutAheadDays()
                && lengthsAndPrices().equals(other.lengthsAndPrices())
                && supply.offered().equals(other.supply.offered());
    }

    /** Why no bar can yield this piece, if it is too short for its angles. */
    public Optional<String> whyImpossible(Piece piece) {
        try {
            new Mitres(saw, unit).requirePossible(piece);
            return Optional.empty();
        } catch (BadInputException tooShortForItsAngles) {
            return Optional.of(String.valueOf(tooShortForItsAngles.getMessage()));
        }
    }

    /** Without the pieces that are too short for their angles. */
    public List<Piece> possible(List<Piece> pieces) {
        return pieces.stream().filter(piece -> whyImpossible(piece).isEmpty()).toList();
    }

    public Material withStock(List<Stock> declared) {
        return with(declared, retired);
    }

    public Material retire() {
        return with(stock, true);
    }

    @Nullable
    Length pinnedThreshold() {
        return thresholdPinned ? threshold : null;
    }

    private Material with(List<Stock> declared, boolean nowRetired) {
        return new Material(
                name,
                unit,
                saw,
                threshold,
                wasteFactor,
                declared,
                method,
                thresholdPinned,
                rackCapacity,
                keepOnlyReportedCuts,
                approveCalibrations,
                band,
                reportsCuts,
                nowRetired,
                pooling,
                supply,
                maxStockLengths);
    }

    private int cutAheadDays() {
        return pooling == null ? -1 : pooling.cutAheadDays();
    }

    private Set<Stock> lengthsAndPrices() {
        return stock.stream().map(bar -> bar.withQuantity(1)).collect(Collectors.toSet());
    }
}
