package offcut.shop.message;

import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.shop.material.Alert;
import offcut.shop.material.BarLevel;
import offcut.shop.material.Leftover;
import offcut.shop.material.Reading;
import offcut.shop.material.Target;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import org.jspecify.annotations.Nullable;

/** Something that the rules tell the world. */
public sealed interface Notice {
    /** From one stage to another. */
    record Dispatched(String owner, Message message) implements Notice {}

    /** The event at hand goes to the rejections. Unlike an exception, this lets the rules raise an alert as well. */
    record Refused(String reason) implements Notice {}

    /** A plan for the machines. */
    record Planned(PlanState plan) implements Notice {}

    /** A plan that must not be cut. */
    record Withdrawn(PlanState plan, String reason) implements Notice {}

    /** An order's standing in one material. */
    record OrderChanged(String material, Unit unit, OrderPart order, List<Piece> held, List<PlanState> plans)
            implements Notice {}

    /** A rack's state, and the change that led to it. Only usable leftovers count. */
    record InventoryChanged(
            String material,
            Unit unit,
            Length length,
            List<Leftover> added,
            List<Leftover> removed,
            List<BarLevel> bars,
            int dead,
            Reading reading)
            implements Notice {}

    /** An alert was raised, reworded or resolved. */
    record AlertChanged(Alert alert) implements Notice {}

    /** A request for the TOP job. */
    record Recalibrate(
            String material,
            String requestId,
            Reason reason,
            @Nullable Drift drift,
            long at) implements Notice {
        /** Why the service itself asks. */
        public enum Reason {
            FIRST,
            HISTORY,
            SETTINGS,
            DRIFT
        }

        /** The monitor's evidence. */
        public record Drift(long shiftAfterOrder, List<Integer> recentCounts, Target target) {}
    }
}
