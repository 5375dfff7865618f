package offcut.shop.material;

import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Worth;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/**
 * What a leftover is taken to be worth until the first calibration. With no worth at all, ten short leftovers cost the
 * criterion no more than one long one, and the rack fills with them. So each is expected to end with a fixed loss.
 */
final class StartingWorth {
    /** The loss is at least this share of the mean piece, and at least the shortest piece or else a lower threshold. */
    private static final double LOSS_OF_MEAN_PIECE = 0.25;

    /** The share of its length that is lost besides. */
    private static final double LOSS_OF_LENGTH = 0.05;

    private StartingWorth() {}

    /** None for the first order, which says nothing yet of those to come, nor for the methods that know no worth. */
    static Worth of(Material material, @Nullable Length threshold, Counters counters) {
        long lines = counters.get(Counter.LINES);
        if (material.method() != Method.ECOLA
                || threshold == null
                || lines == 0
                || counters.get(Counter.ORDERS_PLANNED) == 0) {
            return Worth.NONE;
        }
        double meanPiece = (double) counters.get(Counter.LINE_LENGTH) / lines;
        double loss = Math.max(LOSS_OF_MEAN_PIECE * meanPiece, (double)
                Math.min(threshold.ticks(), counters.get(Counter.SHORTEST_PIECE)));
        // Whole millimetres. Below the first point the curve runs to zero, so a scrap never costs more than as waste.
        long millimetre = Length.millimetres(1).ticks();
        Length half = Length.millimetres(Math.max(1, (long) (loss / 2 / millimetre)));
        return new Worth(List.of(point(half, half.times(2)), point(half.times(2), half.times(2))));
    }

    private static Worth.Point point(Length length, Length loss) {
        return new Worth.Point(length, new Length(Math.round((1 - LOSS_OF_LENGTH) * length.ticks())).minus(loss));
    }
}
