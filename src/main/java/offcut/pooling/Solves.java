package offcut.pooling;

import java.util.function.Function;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/** The calls of the solver for one release, with their work added up. */
final class Solves {
    private long work;

    Plan plan(Job job, Method method, Effort effort) {
        return counted(Planner.solve(job, method, effort));
    }

    Plan plan(Job job, Function<Piece, Length> savings, Effort effort) {
        return counted(Planner.solve(job, savings, effort));
    }

    long work() {
        return work;
    }

    private Plan counted(Planner.Outcome outcome) {
        work += outcome.work();
        return outcome.plan();
    }
}
