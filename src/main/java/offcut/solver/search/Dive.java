package offcut.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import offcut.solver.greedy.Greedy;
import offcut.solver.lp.FractionalBatch;
import offcut.solver.lp.Prices;
import offcut.solver.lp.Relaxation;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Residual;
import offcut.solver.pricing.Column;

/**
 * Turns the relaxation into whole bars: cut the pattern that it favours, solve again for the rest, and so on down. A
 * dive may take a limited number of second choices (Harvey and Ginsberg 1995), and hands its last bars to the
 * {@link ExactSearch}.
 */
final class Dive {
    private static final int DEEPEST = 1500;
    private static final int LAST_BARS = 8;
    private static final long WORK_ON_LAST_BARS = 100_000;
    private static final long WORK_A_SIZE_TO_FINISH = 3000;
    private static final int DETOURS = 1;

    /** How much noise a repeated dive adds to each pattern's number of bars, and its chance to hold a whole bar back. */
    private static final double SHAKE = 0.3;

    /** So many choices at one point may fail at once before that counts as a detour. */
    private static final int RETRIES = 3;

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final int[] barOrder;
    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Column> tried = new ArrayList<>();
    private double chance;

    Dive(Relaxation relaxation, int[] barOrder) {
        this.barOrder = barOrder;
        this.relaxation = relaxation;
        incumbent = relaxation.incumbent;
    }

    /** One dive that always takes the first choice. */
    void straight(Residual rest, Prices prices, Budget budget) {
        chance = 0;
        descend(rest, prices, 0, 0, budget);
    }

    /** Dives with shaken choices, again and again until the work is spent or nothing better can be found from here. */
    void repeatedly(Residual rest, Prices prices, Budget budget) {
        chance = SHAKE;
        boolean promising = true;
        while (promising && incumbent.open(budget)) {
            promising = descend(rest, prices, DETOURS, 0, budget);
        }
    }

    /** False if the bound rules this point out at once. */
    private boolean descend(Residual rest, Prices known, int detours, int level, Budget budget) {
        if (rest.pieces() == 0) {
            incumbent.offer(rest.cuts());
            return true;
        }
        if (level > 0 && !relaxation.pricer.listsAll()) {
            finishGreedily(rest, budget);
        }
        Prices prices = relaxation.solve(rest, known, budget);
        if (prices.bound(rest, incumbent) > incumbent.cutoff()) {
            return false;
        }
        List<FractionalBatch> shares = ranked(relaxation.shares());
        budget.spend(200 + 60L * shares.size());
        if (budget.over() || shares.isEmpty() || level == DEEPEST) {
            int depth = rest.depth();
            takeWholeBars(rest, shares, 0);
            finishGreedily(rest, budget);
            rest.backTo(depth);
        } else if (level == 0 || !searchLastBars(rest, prices, shares, budget)) {
            branch(rest, prices, shares, detours, level, budget);
        }
        return true;
    }

    private boolean searchLastBars(Residual rest, Prices prices, List<FractionalBatch> shares, Budget budget) {
        double bars = 0;
        for (FractionalBatch share : shares) {
            bars += share.bars();
        }
        return chance > 0
                && bars <= LAST_BARS
                && ExactSearch.run(relaxation, rest, prices, budget.part(WORK_ON_LAST_BARS));
    }

    private void branch(
            Residual rest, Prices prices, List<FractionalBatch> shares, int detours, int level, Budget budget) {
        int depth = rest.depth();
        int triedBefore = tried.size();
        int detoursLeft = detours;
        int retries = chance > 0 ? RETRIES : 0;
        if (takeWholeBars(rest, shares, level == 0 ? chance : 0)) {
            descend(rest, prices, detours, level + 1, budget);
            rest.backTo(depth);
            return;
        }
        for (FractionalBatch share : shares) {
            if (detoursLeft < 0 || !incumbent.open(budget)) {
                break;
            }
            Column column = share.column();
            if (tried.stream().noneMatch(other -> other.bar == column.bar && other.load.equals(column.load))) {
                rest.take(column.times(1));
                boolean open = descend(rest, prices, detoursLeft, level + 1, budget);
                rest.backTo(depth);
                tried.add(column);
                detoursLeft -= open || retries-- <= 0 ? 1 : 0;
            }
        }
        tried.subList(triedBefore, tried.size()).clear();
    }

    /** Cuts every whole bar of the solution, but holds one of a pattern back with this chance. */
    private boolean takeWholeBars(Residual rest, List<FractionalBatch> shares, double holdBack) {
        int depth = rest.depth();
        for (FractionalBatch share : shares) {
            Column column = share.column();
            int wanted = share.wholeBars() - (holdBack > 0 && random.nextDouble() < holdBack ? 1 : 0);
            int count = Math.min(Math.min(wanted, rest.most[column.bar]), column.load.timesWithin(rest.open));
            if (count > 0) {
                rest.take(column.times(count));
            }
        }
        return rest.depth() > depth;
    }

    /** Runs even when the work is spent, since a dive that ends with nothing has wasted all of it. */
    private void finishGreedily(Residual rest, Budget budget) {
        Budget finish = Budget.of(WORK_A_SIZE_TO_FINISH * rest.open.length);
        incumbent.offer(Greedy.fullest(rest, barOrder, finish));
        budget.spend(finish.spent());
    }

    private List<FractionalBatch> ranked(List<FractionalBatch> shares) {
        record Ranked(FractionalBatch share, double rank) {}
        List<Ranked> ranks = new ArrayList<>(shares.size());
        for (FractionalBatch share : shares) {
            ranks.add(new Ranked(share, share.bars() + chance * random.nextDouble()));
        }
        ranks.sort(Comparator.comparingDouble(ranked -> -ranked.rank()));
        shares.clear();
        ranks.forEach(ranked -> shares.add(ranked.share()));
        return shares;
    }
}
