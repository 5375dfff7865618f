package offcut.stocking;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Piece;
import offcut.cutting.Stock;

/**
 * Finds the best one, two and three lengths for some jobs. It adds the best length, and then tries to replace each of the
 * earlier ones. Each such step is a race by successive halving: all sets cut a few jobs, and the better ones go on to more.
 */
final class LengthRace {
    private static final int MOST_LENGTHS = 3;

    /** One race for the first length, two for the second and three for the third. */
    private static final int RACES = 6;

    private static final int MOST_ENTRIES = 250;
    private static final int FEWEST_JOBS = 6;

    /** One in so many goes on to the next round. */
    private static final int THINNING = 3;

    private static final int MOST_ROUNDS = 4;
    private static final long SEED = 13;

    private final Trials trials;
    private final Catalogue catalogue;
    private final List<List<Piece>> jobs;
    private final Predicate<Stock> holdsEveryPiece;
    private final double work;
    private final DoubleConsumer progress;
    private int races;
    private boolean skippedLengths;

    LengthRace(
            Trials trials,
            Catalogue catalogue,
            List<List<Piece>> jobs,
            Predicate<Stock> holdsEveryPiece,
            double work,
            DoubleConsumer progress) {
        this.trials = trials;
        this.catalogue = catalogue;
        this.jobs = new ArrayList<>(jobs);
        this.holdsEveryPiece = holdsEveryPiece;
        this.work = work;
        this.progress = progress;
        // The first rounds see only a few jobs, and those must not all be from one week.
        Collections.shuffle(this.jobs, new Random(SEED));
    }

    /** One set for each number of lengths. */
    List<List<Stock>> best() {
        trials.run(
                List.of(trials.of(catalogue.now())), pilot -> pilot.cutUpTo(jobs, Math.min(FEWEST_JOBS, jobs.size())));
        List<List<Stock>> best = new ArrayList<>();
        List<Stock> bars = List.of();
        while (bars.size() < Math.min(MOST_LENGTHS, catalogue.all().size())) {
            List<Stock> earlier = bars;
            bars = race(earlier, catalogue.now().size() == earlier.size() + 1 ? catalogue.now() : List.of());
            for (Stock old : earlier) {
                List<Stock> others =
                        bars.stream().filter(bar -> !bar.equals(old)).toList();
                bars = others.size() < bars.size() ? race(others, bars) : bars;
            }
            best.add(bars);
        }
        return best;
    }

    /** Whether there were more lengths than the work allowed to try. */
    boolean skippedLengths() {
        return skippedLengths;
    }

    /** The best of the kept bars with one more. The holder, unless it is empty, runs in every round. */
    private List<Stock> race(List<Stock> kept, List<Stock> holder) {
        double plansARound = Math.max(0, work - trials.work()) / (RACES - races) / MOST_ROUNDS / trials.workAPlan();
        List<List<Stock>> entries = catalogue.all().stream()
                .filter(bar -> !kept.contains(bar))
                .map(bar -> Stream.concat(kept.stream(), Stream.of(bar))
                        .sorted(Comparator.comparing(Stock::length))
                        .toList())
                .filter(bars -> holdsEveryPiece.test(bars.get(bars.size() - 1)) && !bars.equals(holder))
                .toList();
        int affordable = (int) Math.max(THINNING, Math.min(MOST_ENTRIES, 2 * plansARound / FEWEST_JOBS));
        List<Trial> running =
                spread(entries, affordable).stream().map(trials::of).toList();
        List<Trial> holding = holder.isEmpty() ? List.of() : List.of(trials.of(holder));
        List<Trial> ranked = holding;
        int cut = 0;
        for (int round = 0; round < MOST_ROUNDS && cut < jobs.size(); round++) {
            List<Trial> all = Stream.concat(holding.stream(), running.stream()).toList();
            int count = (int) Math.min(jobs.size(), Math.max(FEWEST_JOBS, cut + plansARound / all.size()));
            trials.run(all, trial -> trial.cutUpTo(jobs, count));
            cut = count;
            ranked = all.stream()
                    .sorted(Comparator.comparingDouble(Trial::score))
                    .toList();
            running = ranked.stream()
                    .filter(trial -> !holding.contains(trial))
                    .limit(Math.max(2, running.size() / THINNING))
                    .toList();
        }
        progress.accept((double) ++races / RACES);
        return ranked.get(0).bars();
    }

    /** At most so many, evenly spaced, with the first and the last. */
    private List<List<Stock>> spread(List<List<Stock>> entries, int most) {
        if (entries.size() <= most) {
            return entries;
        }
        skippedLengths = true;
        return IntStream.range(0, most)
                .mapToObj(i -> entries.get((int) ((long) i * (entries.size() - 1) / (most - 1))))
                .toList();
    }
}
