package offcut.solver.lengths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import offcut.solver.model.Budget;
import offcut.solver.model.Layout;
import org.jspecify.annotations.Nullable;

/** Searches among sets of lengths, always where the bound is lowest. */
final class SetSearch {
    private static final int MOST_LISTED = 3000;
    private static final int MOST_REMEMBERED = 200_000;
    private static final int BISECTIONS = 10;

    /** The listing of sets recurses once for each length. */
    private static final int LARGEST_LISTED = 200;

    /** Of the distance from the bound to the cutoff. The sets with the lowest bounds are listed first. */
    private static final double[] LEVELS = {0.125, 0.25, 0.5, 1};

    private final StockLengths lengths;
    private final BestLayouts best;
    private final PriceBounds bounds;
    private final SetSolver solver;
    private final Map<List<Integer>, Candidate> known = new LinkedHashMap<>();

    SetSearch(StockLengths lengths, BestLayouts best, Budget budget) {
        this.lengths = lengths;
        this.best = best;
        bounds = new PriceBounds(lengths, budget);
        solver = new SetSolver(lengths, best, bounds);
    }

    /** Tries the set with each further length, and gives the one that did best. */
    List<Integer> addBest(List<Integer> set, Budget budget) {
        List<Candidate> larger = withOneMore(List.of(set), budget);
        race(larger, 1, budget);
        Layout rival = best.within(set.size() + 1);
        Layout won = null;
        List<Integer> winner = filled(lengths.of(rival), set.size() + 1);
        for (Candidate candidate : larger) {
            if (candidate.layout != null && (won == null || candidate.layout.beats(won))) {
                won = candidate.layout;
                winner = won.length() < rival.length() ? winner : candidate.set;
            }
        }
        return winner;
    }

    /** Replaces one length of the best set of this size at a time, while that gains. */
    void exchange(int size, Budget budget) {
        List<Integer> before = List.of();
        while (!budget.over()) {
            List<Integer> set = filled(lengths.of(best.within(size)), size);
            if (set.equals(before)) {
                return;
            }
            before = set;
            race(withOneMore(StockLengths.withoutEach(set), budget), 1, budget.share(0.6));
        }
    }

    /**
     * For a job whose searches are too dear to compare sets by: the set with the lowest relaxation among those that are
     * one of these and one more length.
     */
    List<Integer> screen(List<List<Integer>> sets, Budget budget) {
        PriorityQueue<Candidate> fresh = new PriorityQueue<>(Candidate.BY_BOUND);
        List<Candidate> all = withOneMore(sets, budget);
        all.stream()
                .filter(candidate -> !candidate.relaxed && solver.isOpen(candidate, budget))
                .forEach(fresh::add);
        Candidate leader = all.stream()
                .filter(candidate -> candidate.relaxed)
                .min(Comparator.comparingDouble(candidate -> candidate.bound))
                .orElse(null);
        // A relaxation that is cut short has too low a bound, so none is begun without the work for it.
        for (long work = 0; budget.left() > work; ) {
            Candidate next = first(fresh, budget);
            if (next == null || (leader != null && leader.bound <= next.bound)) {
                break;
            }
            long before = budget.left();
            solver.relax(fresh.remove(), budget);
            work = before - budget.left();
            next.relaxed = !budget.over() || leader == null;
            solver.isOpen(next, budget);
            leader = next.relaxed && !next.closed && (leader == null || next.bound < leader.bound) ? next : leader;
        }
        int size = sets.get(0).size() + 1;
        return leader == null ? filled(lengths.of(best.within(size)), size) : leader.set;
    }

    double lowestRelaxed(int size) {
        return known.values().stream()
                .filter(candidate -> candidate.relaxed && candidate.set.size() == size)
                .mapToDouble(candidate -> candidate.bound)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Searches the relaxed sets of this size with the lowest bounds, the first so many with an equal share of the work. */
    void searchLeaders(int size, int most, Budget budget) {
        List<Candidate> leaders = known.values().stream()
                .filter(candidate ->
                        candidate.relaxed && candidate.set.size() == size && solver.isOpen(candidate, budget))
                .sorted(Candidate.BY_BOUND)
                .toList();
        int left = Math.min(most, leaders.size());
        for (Candidate leader : leaders) {
            if (!budget.over() && solver.isOpen(leader, budget)) {
                solver.searchThoroughly(leader, budget.share(1.0 / Math.max(1, left--)));
            }
        }
    }

    /** Goes through all sets of this size that the bounds leave open. True once none is left. */
    boolean exhaust(int size, double bound, Budget budget) {
        for (int searches = 1; !budget.over() && size <= LARGEST_LISTED; searches++) {
            for (double share : LEVELS) {
                double cutoff = best.cutoff(size);
                double level = share == 1 || bound > cutoff ? cutoff : bound + share * (cutoff - bound);
                List<Candidate> open = new ArrayList<>();
                boolean all = list(size, level, searches, open, budget.share(0.3));
                race(open, searches, budget.share(share == 1 ? 1 : 0.5));
                if (!all && !open.isEmpty()) {
                    searches--;
                    break;
                }
                if (level == cutoff && all && open.stream().noneMatch(candidate -> solver.isOpen(candidate, budget))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Raises a bound on all sets of this size to the highest level at which none is found open. */
    double raise(int size, double bound, Budget budget) {
        double low = bound;
        double high = best.cutoff(size);
        for (int i = 0; i < BISECTIONS && low < high && Double.isFinite(high) && size <= LARGEST_LISTED; i++) {
            double level = (low + high) / 2;
            Budget work = budget.share(0.5);
            boolean none = new SetListing(lengths, bounds, size, level, work).list(set -> {
                Candidate candidate = candidate(set);
                return !solver.isOpen(candidate, work) || candidate.bound > level;
            });
            low = none ? level : low;
            high = none ? high : level;
        }
        return low;
    }

    /** False if it stopped short. Sets that have had their searches count as listed, and not toward the limit. */
    private boolean list(int size, double level, int searches, List<Candidate> open, Budget budget) {
        int[] waiting = {0};
        return new SetListing(lengths, bounds, size, level, budget).list(set -> {
            Candidate candidate = candidate(set);
            if (solver.isOpen(candidate, budget) && candidate.bound <= level) {
                open.add(remembered(candidate));
                waiting[0] += candidate.searches < searches ? 1 : 0;
            }
            return waiting[0] < MOST_LISTED;
        });
    }

    private List<Candidate> withOneMore(List<List<Integer>> sets, Budget budget) {
        Map<List<Integer>, Candidate> larger = new LinkedHashMap<>();
        for (List<Integer> set : sets) {
            for (int length = lengths.count() - 1; length >= 0 && !budget.over(); length--) {
                if (Collections.binarySearch(set, length) < 0) {
                    larger.computeIfAbsent(StockLengths.with(set, length), key -> remembered(candidate(key)));
                    budget.spend(200 + 20L * set.size());
                }
            }
        }
        return List.copyOf(larger.values());
    }

    /**
     * Relaxes the set with the lowest bound until that is one already relaxed, and searches it. Bounds of sets that are not
     * relaxed are too hopeful, so once a third of the work has gone into them, searches get their turn regardless.
     */
    private void race(List<Candidate> candidates, int searches, Budget budget) {
        PriorityQueue<Candidate> fresh = new PriorityQueue<>(Candidate.BY_BOUND);
        PriorityQueue<Candidate> relaxed = new PriorityQueue<>(Candidate.BY_BOUND);
        for (Candidate candidate : candidates) {
            if (candidate.searches < searches && !budget.over() && solver.isOpen(candidate, budget)) {
                (candidate.relaxed ? relaxed : fresh).add(candidate);
            }
        }
        long forRelaxing = budget.left() / 3;
        while (!budget.over()) {
            Candidate toRelax = first(fresh, budget);
            Candidate toSearch = first(relaxed, budget);
            long before = budget.spent();
            if (toSearch != null && (toRelax == null || toSearch.bound <= toRelax.bound || forRelaxing < 0)) {
                solver.search(relaxed.remove(), budget);
                forRelaxing += forRelaxing < 0 ? budget.spent() - before : 0;
            } else if (toRelax != null) {
                solver.relax(fresh.remove(), budget);
                relaxed.add(toRelax);
                forRelaxing -= budget.spent() - before;
            } else {
                return;
            }
        }
    }

    /** The open one with the lowest bound, which stays in the queue. Bounds only rise, so the others need no update. */
    private @Nullable Candidate first(PriorityQueue<Candidate> queue, Budget budget) {
        while (!queue.isEmpty()) {
            Candidate head = queue.element();
            if (head.cutsSeen == bounds.cuts().size() && solver.isOpen(head, budget)) {
                return head;
            }
            queue.remove();
            budget.spend(150);
            if (solver.isOpen(head, budget)) {
                queue.add(head);
            }
        }
        return null;
    }

    private Candidate candidate(List<Integer> set) {
        Candidate candidate = known.get(set);
        return candidate == null ? new Candidate(set) : candidate;
    }

    private Candidate remembered(Candidate candidate) {
        if (known.size() < MOST_REMEMBERED) {
            known.put(candidate.set, candidate);
        }
        return candidate;
    }

    /** The set with the longest other lengths, up to this size. */
    private List<Integer> filled(List<Integer> set, int size) {
        List<Integer> larger = set;
        for (int length = lengths.count() - 1; larger.size() < size; length--) {
            larger = set.contains(length) ? larger : StockLengths.with(larger, length);
        }
        return larger;
    }
}
