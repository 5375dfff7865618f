package offcut.stocking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import offcut.calibration.Progress;
import offcut.calibration.Sequence;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/** Chooses lengths to stock on the older half of a history, and judges them on the newer half. */
public final class StockAdvisor {
    /** The fewest orders, or due dates if the orders are pooled, from which there is any advice. */
    public static final int FEWEST_PLANS = 20;

    // The solver's work; together about half a minute of one core.
    private static final double WORK_TO_LEARN = 14e9;
    private static final double WORK_TO_JUDGE = 8e9;

    /** About what looking ahead adds to a release. */
    private static final double WORK_TO_LOOK_AHEAD = 4e7;

    private static final double SHARE_TO_LEARN = 0.8;
    private static final int BATCHES = 10;

    /** Student's t for 95% and nine degrees of freedom. */
    private static final double MARGIN_IN_ERRORS = 2.262;

    private final StockingTask task;
    private final List<String> notes = new ArrayList<>();
    private final Catalogue catalogue;
    private final Saw saw;

    private StockAdvisor(StockingTask task) {
        this.task = task;
        saw = task.history().setting().saw();
        catalogue = Catalogue.of(task.history().setting().stock(), task.offered(), notes);
    }

    /**
     * The same task gives the same advice on any machine and with any number of threads. The work is bounded whatever the
     * history and the offer. Where no advice can be given, there are no options, and a note says why.
     *
     * @throws CancellationException if the calling thread is interrupted; its interrupt flag stays set
     */
    public static StockAdvice advise(StockingTask task, int threads, Progress progress) {
        if (threads < 1) {
            throw new BadInputException("threads is " + threads + "; give 1 or more");
        }
        return new StockAdvisor(task).advise(threads, progress);
    }

    private StockAdvice advise(int threads, Progress progress) {
        if (catalogue.now().isEmpty() || catalogue.all().size() < 2) {
            return none("There is no choice of lengths: the material needs new bars, and an offer of others.");
        }
        OrderGroups orders = orders();
        List<List<Piece>> jobs = orders.joined();
        Optional<Length> longest =
                jobs.stream().flatMap(List::stream).map(Piece::length).max(Length::compareTo);
        if (orders.size() < FEWEST_PLANS || longest.isEmpty()) {
            return none("Choosing lengths takes " + FEWEST_PLANS + " or more "
                    + (task.history().schedule() == null ? "orders" : "due dates") + " with pieces to cut.");
        }
        int half = orders.size() / 2;
        try (Trials trials = new Trials(task, catalogue, threads)) {
            LengthRace race = new LengthRace(
                    trials,
                    catalogue,
                    jobs.subList(0, half),
                    bar -> saw.fits(bar, longest.get(), 1),
                    WORK_TO_LEARN,
                    share -> progress.report("choosing lengths to stock", SHARE_TO_LEARN * share));
            List<Trial> judged = Stream.concat(Stream.of(catalogue.now()), race.best().stream())
                    .map(trials::of)
                    .toList();
            if (race.skippedLengths()) {
                notes.add("There were too many lengths to try each, so an even selection was tried.");
            }
            double workAPlan = trials.workAPlan() + (orders.cutAheadDays() > 0 ? WORK_TO_LOOK_AHEAD : 0);
            int affordable = (int) Math.max(BATCHES, WORK_TO_JUDGE / judged.size() / workAPlan);
            OrderGroups unseen = orders.part(Math.max(half, orders.size() - affordable), orders.size());
            trials.run(judged, trial -> trial.cutAll(unseen));
            progress.report("judging the lengths", 1);
            Double perYear = task.ordersPerYear() == null ? orders.ordersPerYear() : task.ordersPerYear();
            return advice(judged, orders.part(0, half).orders(), unseen.orders(), perYear);
        }
    }

    private OrderGroups orders() {
        Sequence history = task.history();
        Stock longestNow = catalogue.now().get(catalogue.now().size() - 1);
        Predicate<Piece> fits = piece -> saw.fits(longestNow, piece.length(), 1);
        if (!history.orders().stream().flatMap(List::stream).allMatch(fits)) {
            notes.add("Pieces that fit none of today's bars were left out of the choice of lengths.");
        }
        int last = task.ordersSinceShift() > 0
                ? task.ordersSinceShift()
                : history.orders().size();
        return OrderGroups.of(history, last, fits);
    }

    private StockAdvice advice(List<Trial> judged, int learned, int unseen, @Nullable Double perYear) {
        Trial now = judged.get(0);
        double scale = Objects.requireNonNullElse(perYear, (double) StockAdvice.ORDERS_WITHOUT_A_YEAR) / unseen;
        Double rate = catalogue.pricePerMetre();
        List<StockAdvice.Option> options = judged.stream()
                .skip(1)
                .map(trial -> new StockAdvice.Option(
                        trial.bars().stream().map(Stock::length).toList(),
                        trial.wastePercent(),
                        saving(now, trial, Trial.Loss::waste, scale),
                        rate == null
                                ? null
                                : saving(now, trial, loss -> loss.waste() + loss.surcharge(), scale * rate)))
                .toList();
        return new StockAdvice(options, now.wastePercent(), learned, unseen, perYear, notes);
    }

    /**
     * Plans in a row share their leftovers, so the uncertainty comes from the spread between batches of them. The rack's ups
     * and downs do not add up as waste does: only where it stands at the end counts, which is as uncertain as its level.
     */
    private static StockAdvice.Estimate saving(
            Trial now, Trial other, ToDoubleFunction<Trial.Loss> lost, double scale) {
        int plans = now.losses().size();
        double[] batches = new double[BATCHES];
        double[] racks = new double[BATCHES];
        double rack = 0;
        for (int plan = 0; plan < plans; plan++) {
            Trial.Loss before = now.losses().get(plan);
            Trial.Loss after = other.losses().get(plan);
            int batch = (int) ((long) plan * BATCHES / plans);
            batches[batch] += lost.applyAsDouble(before) - lost.applyAsDouble(after);
            rack += before.rack() - after.rack();
            racks[batch] = rack;
        }
        double error = Math.sqrt(BATCHES * variance(batches) + variance(racks));
        return new StockAdvice.Estimate(
                scale * (Arrays.stream(batches).sum() + rack), scale * MARGIN_IN_ERRORS * error);
    }

    private static double variance(double[] values) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1);
    }

    private static StockAdvice none(String why) {
        return new StockAdvice(List.of(), 0, 0, 0, null, List.of(why));
    }
}
