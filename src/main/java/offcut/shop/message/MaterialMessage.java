package offcut.shop.message;

import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Material;
import org.jspecify.annotations.Nullable;

/** Something that happens to one material. These travel on an internal topic, so their names are a stored format too. */
public sealed interface MaterialMessage {
    /** The material is defined, or defined anew. */
    record Define(Material material) implements MaterialMessage {}

    /** A new revision of an order. No pieces means that it is cancelled, or no longer names this material. */
    record Revise(String orderId, int revision, @Nullable String machine, List<Piece> pieces)
            implements MaterialMessage {}

    /** The order is archived in all of its materials. */
    record Forget(String orderId, int revision) implements MaterialMessage {}

    /** A stock movement. */
    record Move(String movementId, Kind kind, List<Item> items) implements MaterialMessage {
        /** As in the event. */
        public enum Kind {
            RECEIPT,
            CORRECTION,
            FOUND,
            MEASURED,
            SCRAPPED
        }

        /** As in the event, with zero for no length and an empty id for none. */
        public record Item(
                Length length,
                int quantity,
                String leftoverId,
                @Nullable Double price) {}
    }

    /** A cut report for the plan with this number. */
    record Report(
            String reportId,
            long plan,
            boolean finished,
            List<Measured> measured,
            List<String> notFound,
            List<Piece> spoiled)
            implements MaterialMessage {
        /** A leftover's real length, or zero if it was not kept. */
        public record Measured(String leftoverId, Length length) {}
    }

    /** TOP has an answer. */
    record Calibrated(CalibrationResult result) implements MaterialMessage {}

    /** TOP has none. */
    record CalibrationFailed(String requestId, String cause) implements MaterialMessage {}

    /** Someone approved or dismissed the calibration that waits. */
    record Review(String calibrationId, boolean approved) implements MaterialMessage {}

    /** Someone has seen an alert that only informs. */
    record ResolveAlert(String alertId) implements MaterialMessage {}

    /** Time has passed. */
    record Tick() implements MaterialMessage {}
}
