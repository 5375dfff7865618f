package offcut.streams.topology;

import java.time.Duration;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.shop.message.Stage;
import offcut.shop.planning.Solver;
import offcut.shop.stage.MaterialStage;
import offcut.shop.stage.Monitor;
import offcut.shop.stage.OrderDesk;
import offcut.shop.stage.Rules;
import offcut.shop.store.Tables;
import offcut.shop.view.AllMaterials;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.streams.runtime.Observer;

/** Makes the rules of each stage for one task. */
public record Stages(Solver solver, Duration retention, AllMaterials.Source allMaterials, Observer observer) {
    Rules rules(Stage stage, Tables tables) {
        return switch (stage) {
            case DESK -> new OrderDesk(tables, retention);
            case MATERIAL -> new MaterialStage(tables, this::solve, retention, new AllMaterials(allMaterials));
            case MONITOR -> new Monitor(tables);
        };
    }

    private Plan solve(Job job, Method method, Effort effort) {
        long start = System.nanoTime();
        Plan plan = solver.plan(job, method, effort);
        observer.solved(plan, Duration.ofNanos(System.nanoTime() - start));
        return plan;
    }
}
