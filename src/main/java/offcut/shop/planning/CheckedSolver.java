package offcut.shop.planning;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Stock;
import offcut.pooling.ReleaseJob;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.solver.Effort;
import offcut.solver.Method;

/** Lets no plan out that fails the checker. */
final class CheckedSolver {
    private final Solver solver;
    private final MaterialAggregate state;

    CheckedSolver(Solver solver, MaterialAggregate state) {
        this.solver = solver;
        this.state = state;
    }

    /** A valid plan, by the heuristic if the method fails. It throws if that fails too. */
    Plan plan(Job job, Method method) {
        return withFallback(job.name(), method, each -> checked(job, solver.plan(job, each, Effort.standard())));
    }

    Plan plan(ReleaseJob release, Method method) {
        return withFallback(release.setting().name(), method, each -> {
            Plan plan = solver.planRelease(release, each, Effort.standard());
            return checked(release.jobOf(plan), plan);
        });
    }

    private Plan withFallback(String orderId, Method method, Function<Method, Plan> planner) {
        try {
            return planner.apply(method);
        } catch (RuntimeException | StackOverflowError fault) {
            Plan plan = planner.apply(Method.COLA);
            state.alerts()
                    .inform(
                            Alert.Type.SOLVER_FAULT,
                            "plan of order " + orderId,
                            "The solver failed on order " + orderId
                                    + ". A simpler method made the plan: it is safe to cut, but may "
                                    + "waste more. Please report this fault: " + fault);
            return plan;
        }
    }

    private Plan checked(Job job, Plan plan) {
        List<String> faults = PlanChecker.faults(withUsedStock(job, plan), plan);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("the plan is not valid: " + faults.get(0));
        }
        return plan;
    }

    /** The new bars, and of the rack only the lengths that the plan uses, so that the check does not grow with the rack. */
    private Job withUsedStock(Job job, Plan plan) {
        Set<Stock> stock = new LinkedHashSet<>();
        job.stock().stream().takeWhile(line -> !line.leftover()).forEach(stock::add);
        for (Pattern pattern : plan.patterns()) {
            Length length = pattern.stock().length();
            if (pattern.stock().leftover()) {
                stock.add(Stock.leftovers(
                        length, state.rack().usable().ofLength(length).size()));
            }
        }
        return job.withStock(List.copyOf(stock));
    }
}
