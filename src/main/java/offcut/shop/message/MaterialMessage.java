package offcut.shop.message;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Material;
import org.jspecify.annotations.Nullable;

/** Something that happens to one material. */
public sealed interface MaterialMessage extends Message {
    @Override
    default Stage stage() {
        return Stage.MATERIAL;
    }

    /**
     * The material is defined, or defined anew.
     *
     * @param onHand the lengths of its stock whose quantity counts the bars that uncut plans hold too
     */
    record Define(Material material, List<Length> onHand) implements MaterialMessage {}

    /** A new revision of an order. No pieces means that it is cancelled, or no longer names this material. */
    record Revise(
            String orderId,
            int revision,
            @Nullable String machine,
            @Nullable LocalDate dueDate,
            List<Piece> pieces) implements MaterialMessage {}

    /** The order has expired in all of its materials. */
    record Archive(String orderId, int revision) implements MaterialMessage {}

    /** A stock movement. */
    record Move(String movementId, Move.Kind kind, List<Item> items) implements MaterialMessage {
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
                @Nullable Double price,
                @Nullable String lot,
                @Nullable String location) {}
    }

    /** A cut report for the plan with this number. */
    record CutReport(
            String reportId,
            long plan,
            CutReport.Kind kind,
            @Nullable String machine,
            List<Measured> measured,
            List<String> notFound,
            List<Piece> spoiled,
            List<String> lots,
            List<Placed> placed)
            implements MaterialMessage {
        /** How far the plan is. */
        public enum Kind {
            STARTED,
            FINISHED,
            TAKEN_BACK
        }

        /** A leftover's real length, or zero if it was not kept. */
        public record Measured(String leftoverId, Length length) {}

        /** Where a leftover was put. */
        public record Placed(String leftoverId, String location) {}

        /** Whether it says no more than how far the plan is. */
        public boolean hasOnlyStatus() {
            return Stream.of(measured, notFound, spoiled, lots, placed).allMatch(List::isEmpty);
        }
    }

    /** TOP has an answer. */
    record Calibrated(CalibrationResult result) implements MaterialMessage {}

    /** TOP has none. */
    record CalibrationFailed(String requestId, String cause) implements MaterialMessage {}

    /** Someone approved or dismissed the calibration that waits. */
    record Review(String calibrationId, boolean approved) implements MaterialMessage {}

    /**
     * Orders of the book are to be planned now.
     *
     * @param through null for the next day that has orders
     * @param orderIds if there are any, just these
     * @param machine if set, only the orders that name it or none
     */
    record ReleaseRequest(
            String id,
            @Nullable LocalDate through,
            List<String> orderIds,
            @Nullable String machine) implements MaterialMessage {}

    /** The plan with this number is to go back into the book. */
    record PutBack(long plan) implements MaterialMessage {}

    /** Someone closes an alert. */
    record CloseAlert(String alertId) implements MaterialMessage {}

    /** A message for the rack's history, with who sent it. It is made from a record's origin, and never travels. */
    record Signed(Message message, String user) implements MaterialMessage {
        /** Any other message stays as it is. */
        public static Message ifKept(Message message, String user) {
            boolean kept = message instanceof Move || message instanceof CutReport || message instanceof Define;
            return kept ? new Signed(message, user) : message;
        }
    }

    /** Time has passed. */
    record Tick() implements MaterialMessage {}

    /** A sweep has found this entry old. It never leaves the task that found it. */
    record Expire(Expire.Kind kind, String id) implements MaterialMessage {
        /** What the entry is. */
        public enum Kind {
            ORDER,
            WITHDRAWN_PLAN,
            SEEN_ID,
            LOT_USE
        }
    }
}
