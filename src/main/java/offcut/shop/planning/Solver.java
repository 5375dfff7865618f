package offcut.shop.planning;

import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.pooling.ReleaseJob;
import offcut.pooling.ReleasePlanner;
import offcut.solver.Effort;
import offcut.solver.Method;

/** Whatever makes the plans: {@link offcut.solver.Planner}, with or without a stopwatch around it. */
@FunctionalInterface
public interface Solver {
    Plan plan(Job job, Method method, Effort effort);

    default Plan planRelease(ReleaseJob release, Method method, Effort effort) {
        return ReleasePlanner.solve(release, method, effort).plan();
    }
}
