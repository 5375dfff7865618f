package offcut.calibration;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import offcut.cutting.Length;
import offcut.cutting.Worth;

/**
 * What the monitor should expect under a policy.
 *
 * @param deadBelow the leftovers shorter than this are not worth keeping
 * @param counts the simulated counts of the others
 */
record MonitorBaseline(Length deadBelow, LeftoverCounts counts) {
    /**
     * Reads long runs. A leftover is dead if it can yield no piece, or if it is below the threshold and worth less than
     * half its length. A pinned threshold may keep making short leftovers that pile up unused; those are dead too.
     */
    static MonitorBaseline of(PolicyResults runs, Workload workload, boolean thresholdPinned) {
        int live = IntStream.range(0, thresholdPinned ? workload.thresholds().size() : 0)
                .filter(i -> runs.countsFrom(i).settles())
                .findFirst()
                .orElse(0);
        Length valuable = runs.policy().worth().points().stream()
                .filter(point -> !point.length().exceeds(point.worth().times(2)))
                .map(Worth.Point::length)
                .filter(runs.threshold()::exceeds)
                .findFirst()
                .orElse(runs.threshold());
        return new MonitorBaseline(
                Collections.max(List.of(valuable, workload.thresholds().get(live))), runs.countsFrom(live));
    }
}
