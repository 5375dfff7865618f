package offcut.shop.material;

import java.util.List;
import offcut.calibration.DriftState;
import org.jspecify.annotations.Nullable;

/**
 * What the monitor remembers of one material.
 *
 * @param target what the count was last compared with
 * @param alert its latest drift alert
 */
public record MonitorState(
        long ordersPlanned,
        @Nullable Target target,
        DriftState drift,
        List<Integer> recentCounts,
        @Nullable Alert alert) {
    public static final MonitorState START = new MonitorState(0, null, DriftState.START, List.of(), null);

    public MonitorState with(@Nullable Alert latest) {
        return new MonitorState(ordersPlanned, target, drift, recentCounts, latest);
    }
}
