package offcut.streams.topology;

import java.time.Duration;
import java.util.List;
import offcut.cutting.Plan;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;
import offcut.shop.planning.Solver;
import offcut.shop.stage.MaterialStage;
import offcut.shop.stage.Monitor;
import offcut.shop.stage.OrderDesk;
import offcut.shop.store.Decision;
import offcut.shop.store.Table.Stage;
import offcut.shop.store.Tables;
import offcut.streams.format.Envelope;
import offcut.streams.runtime.Observer;

/** Hands each mail to the rules of its stage. */
public record Stages(Solver solver, Duration retention, Observer observer) {
    Decision decide(Tables tables, String owner, Envelope mail, long now, boolean maySolve) {
        if (mail instanceof Envelope.ForDesk forDesk) {
            return new OrderDesk(retention).decide(tables, owner, forDesk.event(), now);
        } else if (mail instanceof Envelope.ForShop forShop) {
            return new MaterialStage(timed(owner), retention).decide(tables, owner, forShop.event(), now, maySolve);
        }
        return Monitor.decide(tables, owner, ((Envelope.ForMonitor) mail).event(), now);
    }

    /** The owners whose entries can expire or fall due. */
    static List<String> toTick(Stage stage, Tables tables) {
        return switch (stage) {
            case DESK -> OrderDesk.toTick(tables);
            case SHOP -> MaterialStage.toTick(tables);
            case MONITOR -> List.of();
        };
    }

    static Envelope tick(Stage stage) {
        return stage == Stage.DESK
                ? new Envelope.ForDesk(new DeskMessage.Tick(), null)
                : new Envelope.ForShop(new MaterialMessage.Tick(), null);
    }

    private Solver timed(String material) {
        return (job, method, effort) -> {
            long start = System.nanoTime();
            Plan plan = solver.plan(job, method, effort);
            observer.solved(material, plan, Duration.ofNanos(System.nanoTime() - start));
            return plan;
        };
    }
}
