package offcut.streams.topology;

import java.time.Duration;
import java.util.function.Supplier;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.pooling.ReleaseJob;
import offcut.shop.message.Stage;
import offcut.shop.planning.Solver;
import offcut.shop.stage.MaterialStage;
import offcut.shop.stage.Monitor;
import offcut.shop.stage.OrderDesk;
import offcut.shop.stage.RetentionTimes;
import offcut.shop.stage.Rules;
import offcut.shop.store.Tables;
import offcut.shop.view.AllMaterials;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.streams.runtime.Observer;

/** Makes the rules of each stage for one task. */
public record Stages(Solver solver, RetentionTimes retention, AllMaterials.Source allMaterials, Observer observer) {
    Rules rules(Stage stage, Tables tables) {
        return switch (stage) {
            case DESK -> new OrderDesk(tables, retention.orders());
            case MATERIAL -> new MaterialStage(tables, new TimedSolver(), retention, new AllMaterials(allMaterials));
            case MONITOR -> new Monitor(tables);
        };
    }

    private final class TimedSolver implements Solver {
        @Override
        public Plan plan(Job job, Method method, Effort effort) {
            return timed(() -> solver.plan(job, method, effort));
        }

        @Override
        public Plan planRelease(ReleaseJob release, Method method, Effort effort) {
            return timed(() -> solver.planRelease(release, method, effort));
        }

        private Plan timed(Supplier<Plan> solve) {
            long start = System.nanoTime();
            Plan plan = solve.get();
            observer.solved(plan, Duration.ofNanos(System.nanoTime() - start));
            return plan;
        }
    }
}
