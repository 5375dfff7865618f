package offcut.calibration;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/** Plans orders one after another. New bars are restocked for each, and leftovers carry over. Not thread-safe. */
public final class Simulator {
    private final Function<Job, Plan> planner;
    private final SimulatedRack rack;
    private Job setting;

    private int orders;
    private long newBars;
    private long unmetPieces;
    private long setups;
    private long leftoverSum;
    private int mostLeftovers;
    private double criterion;

    // In ticks, as doubles: exact up to 200,000 km, and no sequence can overflow them.
    private double newLength;
    private double pieceLength;
    private double waste;
    private double leftoverChange;

    /** Starts from a job without pieces, whose leftovers are the rack before the first order. */
    public Simulator(Job setting, Method method, Effort effort) {
        this(setting, job -> Planner.plan(job, method, effort));
    }

    Simulator(Job setting, Function<Job, Plan> planner) {
        this.planner = planner;
        this.rack = new SimulatedRack(setting.stock());
        this.setting = SimulatedRack.takenFrom(setting);
    }

    /** Plans the next order against the rack, and cuts it. */
    public Plan cut(List<Piece> order) {
        Plan plan = planner.apply(setting().withPieces(order));
        rack.apply(plan);
        tally(plan);
        return plan;
    }

    /** Plans the orders to come with another policy. The rack stays as it is. */
    public void use(Policy policy) {
        setting = setting.withPolicy(policy);
    }

    /** What the next order will find: the policy, the new bars, and the rack as leftovers, shortest first. */
    public Job setting() {
        return setting.withStock(
                Stream.concat(setting.stock().stream(), rack.stock().stream()).toList());
    }

    public Outcome outcome() {
        double unit = (double) setting.unit().one().ticks();
        return new Outcome(
                orders,
                newBars,
                newLength / unit,
                pieceLength / unit,
                waste / unit,
                leftoverChange / unit,
                criterion,
                rack.countFrom(Length.ZERO),
                orders == 0 ? 0 : (double) leftoverSum / orders,
                mostLeftovers,
                unmetPieces,
                setups);
    }

    SimulatedRack rack() {
        return rack;
    }

    private void tally(Plan plan) {
        for (Pattern pattern : plan.patterns()) {
            Stock bar = pattern.stock();
            if (!bar.leftover()) {
                newBars += pattern.count();
                newLength += (double) bar.length().ticks() * pattern.count();
            }
        }
        unmetPieces += plan.unmet().stream()
                .mapToLong(unmet -> unmet.piece().quantity())
                .sum();
        pieceLength += (double) plan.pieceLength().ticks();
        waste += (double) plan.totals().waste().ticks();
        leftoverChange += (double) plan.totals().leftoverChange().ticks();
        setups += plan.totals().setups();
        criterion += plan.totals().criterion();
        int count = rack.countFrom(Length.ZERO);
        leftoverSum += count;
        mostLeftovers = Math.max(mostLeftovers, count);
        orders++;
    }
}
