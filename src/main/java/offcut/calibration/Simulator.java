package offcut.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.pooling.DatedOrder;
import offcut.pooling.ReleaseJob;
import offcut.pooling.ReleasePlanner;
import offcut.pooling.SimulatedBook;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;
import org.jspecify.annotations.Nullable;

/** Plans orders one after another. New bars are restocked for each plan, and leftovers carry over. Not thread-safe. */
public final class Simulator {
    /**
     * One plan of a sequence, and the job that it answers.
     *
     * @param release its date, or null if the sequence has no schedule
     */
    public record Step(@Nullable LocalDate release, Job job, Plan plan) {}

    private final Function<Job, Plan> planner;
    private final Function<ReleaseJob, Plan> releasePlanner;
    private final SimulatedRack rack;
    private Job setting;

    private int orders;
    private int plans;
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
        this(
                setting,
                job -> Planner.plan(job, method, effort),
                release -> ReleasePlanner.solve(release, method, effort).plan());
    }

    Simulator(Job setting, Function<Job, Plan> planner, Function<ReleaseJob, Plan> releasePlanner) {
        this.planner = planner;
        this.releasePlanner = releasePlanner;
        this.rack = new SimulatedRack(setting.stock());
        this.setting = SimulatedRack.takenFrom(setting);
    }

    /** One that gives each plan the small effort of TOP's simulations, and tells the work that each took. */
    public static Simulator quick(Job setting, Method method, LongConsumer work) {
        Function<Planner.Outcome, Plan> counted = outcome -> {
            work.accept(outcome.work());
            return outcome.plan();
        };
        return new Simulator(
                setting,
                job -> counted.apply(SimulationRunner.solve(job, method)),
                release -> counted.apply(SimulationRunner.solve(release, method)));
    }

    /** Plans the next order against the rack, and cuts it. */
    public Plan cut(List<Piece> order) {
        Plan plan = planner.apply(setting().withPieces(order));
        tally(plan, 1);
        return plan;
    }

    /**
     * Cuts a sequence's orders in turn, or release by release if it has a schedule, and reports each plan once it is cut.
     * The sequence's own setting is not used.
     */
    public void cutAll(Sequence sequence, Consumer<Step> each) {
        Schedule schedule = sequence.schedule();
        if (schedule == null) {
            for (List<Piece> order : sequence.orders()) {
                Job job = setting().withPieces(order);
                Plan plan = planner.apply(job);
                tally(plan, 1);
                each.accept(new Step(null, job, plan));
            }
            return;
        }
        SimulatedBook book = book(sequence.orders(), schedule);
        while (!book.isEmpty()) {
            LocalDate day = LocalDate.ofEpochDay(book.day());
            ReleaseJob release = book.next(setting());
            Plan plan = releasePlanner.apply(release);
            book.cut(release, plan);
            tally(plan, release.due().size());
            each.accept(new Step(day, release.jobOf(plan), plan));
        }
    }

    private static SimulatedBook book(List<List<Piece>> orders, Schedule schedule) {
        List<DatedOrder> dated = new ArrayList<>();
        for (Schedule.Entry entry : schedule.orders()) {
            dated.add(new DatedOrder(
                    entry.orderId(),
                    entry.received().toEpochDay(),
                    entry.release().toEpochDay(),
                    orders.get(dated.size())));
        }
        return new SimulatedBook(dated, schedule.cutAheadDays());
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
                plans == 0 ? 0 : (double) leftoverSum / plans,
                mostLeftovers,
                unmetPieces,
                setups);
    }

    SimulatedRack rack() {
        return rack;
    }

    private void tally(Plan plan, int ordersDone) {
        rack.apply(plan);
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
        orders += ordersDone;
        plans++;
    }
}
