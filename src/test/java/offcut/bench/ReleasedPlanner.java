package offcut.bench;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.solver.Planner;

/**
 * Plans a square job with the released API alone, so that it can be loaded beside any build of the library. The job comes as
 * numbers, since the two builds share no class. The result is the processor's milliseconds, the length cut, the objective,
 * and 1 if that is proven.
 */
public final class ReleasedPlanner implements Function<long[], double[]> {
    static long[] numbers(Job job) {
        LongStream.Builder numbers = LongStream.builder();
        Length threshold = job.policy().threshold();
        numbers.add(job.unit().ordinal())
                .add(job.saw().kerf().ticks())
                .add(job.saw().frontTrim().ticks())
                .add(job.saw().endTrim().ticks());
        numbers.add(threshold == null ? -1 : threshold.ticks())
                .add(Double.doubleToLongBits(job.policy().wasteFactor()));
        numbers.add(job.stock().size());
        for (Stock bar : job.stock()) {
            numbers.add(bar.length().ticks()).add(bar.quantity()).add(bar.leftover() ? 1 : 0);
            numbers.add(Double.doubleToLongBits(Objects.requireNonNullElse(bar.price(), 0.0)));
        }
        numbers.add(job.pieces().size());
        job.pieces().forEach(piece -> numbers.add(piece.length().ticks()).add(piece.quantity()));
        return numbers.build().toArray();
    }

    private static Job job(LongSupplier next) {
        Unit unit = Unit.values()[(int) next.getAsLong()];
        Saw saw = new Saw(new Length(next.getAsLong()), new Length(next.getAsLong()), new Length(next.getAsLong()));
        long threshold = next.getAsLong();
        Policy policy = new Policy(
                threshold < 0 ? null : new Length(threshold), Double.longBitsToDouble(next.getAsLong()), Worth.NONE);
        List<Stock> stock = new ArrayList<>();
        for (long line = next.getAsLong(); line > 0; line--) {
            Stock bar = new Stock(new Length(next.getAsLong()), (int) next.getAsLong(), next.getAsLong() == 1, null);
            double price = Double.longBitsToDouble(next.getAsLong());
            stock.add(price == 0 ? bar : new Stock(bar.length(), bar.quantity(), false, price));
        }
        List<Piece> pieces = new ArrayList<>();
        for (long line = next.getAsLong(); line > 0; line--) {
            pieces.add(new Piece(new Length(next.getAsLong()), (int) next.getAsLong()));
        }
        return new Job("", unit, saw, policy, stock, pieces);
    }

    @Override
    public double[] apply(long[] numbers) {
        Job job = job(LongStream.of(numbers).iterator()::nextLong);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Plan plan = Planner.plan(job);
        double millis = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
        return new double[] {
            millis,
            (double) plan.pieceLength().ticks(),
            plan.totals().objective(),
            plan.totals().optimal() ? 1 : 0
        };
    }
}
