package offcut.pooling;

import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/** The calls of the solver for one release. Each gets a share of the effort, and their work is added up. */
final class Solves {
    private final Effort effort;
    private long work;

    Solves(Effort effort) {
        this.effort = effort;
    }

    Plan plan(Job job, Method method, double share) {
        Planner.Outcome outcome = Planner.solve(job, method, effort.share(share));
        work += outcome.work();
        return outcome.plan();
    }

    long work() {
        return work;
    }
}
