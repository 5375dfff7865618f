package offcut.shop.material;

import offcut.calibration.Calibration;
import offcut.stocking.StockAdvice;
import org.jspecify.annotations.Nullable;

/**
 * A calibration, with what the service must know of where it came from.
 *
 * @param basis the material's version that it learned from, or null for the version at its arrival
 * @param shiftAfterOrder the number of orders planned when the latest known shift began, or 0
 * @param advice null unless the material lists an offer
 */
public record CalibrationResult(
        String id,
        String requestId,
        String reason,
        @Nullable Long basis,
        long shiftAfterOrder,
        long calibratedAt,
        Calibration calibration,
        @Nullable StockAdvice advice) {
    // Its two possible ids in the table.
    public static final String IN_FORCE = "in-force";
    public static final String PROPOSED = "proposed";

    /** Whether it finds this leftover not worth keeping. */
    public boolean dead(Leftover leftover) {
        return calibration.deadBelow().exceeds(leftover.length());
    }
}
