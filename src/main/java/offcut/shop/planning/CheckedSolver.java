package offcut.shop.planning;

import java.util.List;
import java.util.Optional;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.shop.aggregate.Alerts;
import offcut.shop.material.Alert;
import offcut.solver.Effort;
import offcut.solver.Method;

/** Lets no plan out that fails the checker, and lets no fault of a solver stop the stream. */
public final class CheckedSolver {
    private final Solver solver;
    private final Alerts alerts;

    public CheckedSolver(Solver solver, Alerts alerts) {
        this.solver = solver;
        this.alerts = alerts;
    }

    /** A valid plan, by the heuristic if the method fails. Empty if that fails too. */
    Optional<Plan> plan(Job job, Method method, Effort effort) {
        return attempt(job, method, effort, "The plan comes from the heuristic: it is valid, but may waste more.")
                .or(() -> attempt(job, Method.COLA, effort, "So did the fallback, and the order is held."));
    }

    private Optional<Plan> attempt(Job job, Method method, Effort effort, String consequence) {
        String fault;
        try {
            Plan plan = solver.plan(job, method, effort);
            List<String> faults = PlanChecker.faults(job, plan);
            if (faults.isEmpty()) {
                return Optional.of(plan);
            }
            fault = faults.get(0);
        } catch (RuntimeException | StackOverflowError failure) {
            // The same record would fail in the same way after every restart.
            fault = failure.toString();
        }
        alerts.raise(
                Alert.Type.SOLVER_FAULT,
                "The solver failed on order " + job.name() + ". " + consequence + " Please report this fault: "
                        + fault);
        return Optional.empty();
    }
}
