package offcut.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import offcut.cutting.Angles;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;

/** The optimum of a tiny job, by trying every load in every order on every bar. It shares no code with the solver. */
final class BruteForce {
    /**
     * The ordered length cut, the waste and the longest remainder are in ticks, and the objective in millimetres. Ties go as
     * they do when nothing is kept.
     */
    record Optimum(long length, double objective, long waste, long bars, long longestRemainder) {
        private static final Comparator<Optimum> TIES = Comparator.comparingLong(Optimum::waste)
                .thenComparingLong(Optimum::bars)
                .thenComparingLong(optimum -> -optimum.longestRemainder);

        Optimum or(Optimum other) {
            if (other.length != length) {
                return other.length > length ? other : this;
            }
            boolean tie = Math.abs(other.objective - objective) < 1e-9;
            return (tie ? TIES.compare(other, this) < 0 : other.objective < objective) ? other : this;
        }

        Optimum plus(Optimum bar, int times, double setups) {
            return new Optimum(
                    length,
                    objective + times * bar.objective + setups,
                    waste + times * bar.waste,
                    bars + times,
                    Math.max(longestRemainder, bar.longestRemainder));
        }
    }

    /** Some pieces in one order: from the first long point to the last, and how the last piece lies. */
    private record Order(long span, Angles last) {}

    /** Pieces that fit a bar, as one integer and by kind, and what one such bar comes to. */
    private record Fitting(int pieces, List<Integer> counts, Optimum bar) {}

    private static final double MILLIMETRE = (double) Length.millimetres(1).ticks();

    private final Job job;
    private final Mitres mitres;
    private final int pieces;
    private final double lowestPricePerTick;
    private final int[] supplies;

    // The pieces that the saw can tell apart, with all that may be cut of each and the part of that which is optional.
    private final List<Piece> kinds = new ArrayList<>();
    private final int[] most;
    private final int[] optional;

    // A number of pieces of each kind is written as one integer, with these weights.
    private final int[] weights;

    private final Map<Integer, Set<Order>> orders = new HashMap<>();
    private final List<List<Fitting>> loadsOfLine = new ArrayList<>();
    private final Map<Long, Optimum> known = new HashMap<>();

    private BruteForce(Job job) {
        this.job = job;
        mitres = new Mitres(job.saw(), job.unit());
        supplies = new int[job.stock().size()];
        most = new int[job.pieces().size()];
        optional = new int[most.length];
        for (Piece piece : job.pieces()) {
            Piece kind = new Piece(piece.length(), 1)
                    .withAngles(job.saw().section().symmetry().canonical(piece.angles()));
            if (!kinds.contains(kind)) {
                kinds.add(kind);
            }
            most[kinds.indexOf(kind)] += piece.quantity();
            optional[kinds.indexOf(kind)] += piece.optional() ? piece.quantity() : 0;
        }
        pieces = Arrays.stream(most).sum();
        weights = new int[kinds.size() + 1];
        Arrays.setAll(weights, i -> i == 0 ? 1 : weights[i - 1] * (most[i - 1] + 1));
        lowestPricePerTick = job.stock().stream()
                .filter(stock -> stock.price() != null && stock.quantity() > 0)
                .mapToDouble(stock -> stock.price() / stock.length().ticks())
                .min()
                .orElse(1);
        job.stock().forEach(bar -> loadsOfLine.add(loads(bar)));
    }

    static Optimum of(Job job) {
        BruteForce search = new BruteForce(job);
        List<Length> lengths = job.stock().stream()
                .filter(bar -> !bar.leftover())
                .map(Stock::length)
                .distinct()
                .toList();
        int allowed = job.maxStockLengths() == 0 ? lengths.size() : Math.min(lengths.size(), job.maxStockLengths());
        return IntStream.range(0, 1 << lengths.size())
                .filter(set -> Integer.bitCount(set) == allowed)
                .mapToObj(set -> search.with(bar -> bar.leftover() || (set >> lengths.indexOf(bar.length()) & 1) == 1))
                .reduce(Optimum::or)
                .orElseThrow();
    }

    private Optimum with(Predicate<Stock> allowed) {
        known.clear();
        Arrays.setAll(
                supplies,
                line -> allowed.test(job.stock().get(line))
                        ? job.stock().get(line).quantity()
                        : 0);
        return fromLine(0, weights[kinds.size()] - 1);
    }

    private int count(int number, int kind) {
        return number / weights[kind] % (most[kind] + 1);
    }

    private int[] counts(int number) {
        int[] counts = new int[kinds.size()];
        Arrays.setAll(counts, kind -> count(number, kind));
        return counts;
    }

    private Optimum fromLine(int line, int open) {
        if (line < job.stock().size()) {
            return best(line, supplies[line], open);
        }
        long length = 0;
        for (int kind = 0; kind < kinds.size(); kind++) {
            length += (most[kind] - Math.max(optional[kind], count(open, kind)))
                    * mitres.centreLength(kinds.get(kind)).ticks();
        }
        return new Optimum(length, 0, 0, 0, 0);
    }

    private Optimum best(int line, int barsLeft, int open) {
        // A supply that cannot run out stays as it is, so that it makes no further states.
        int bars = Math.min(barsLeft, pieces);
        long state = (line * 1000L + bars) * weights[kinds.size()] + open;
        Optimum best = known.get(state);
        if (best == null) {
            int[] counts = counts(open);
            best = fromLine(line + 1, open);
            int mostAlike = job.saw().setupCost().ticks() == 0 ? Math.min(1, bars) : bars;
            for (Fitting load : loadsOfLine.get(line)) {
                for (int times = 1;
                        times <= mostAlike && load.pieces() <= open && within(load.counts(), times, counts);
                        times++) {
                    Optimum rest = best(line, bars == pieces ? bars : bars - times, open - times * load.pieces());
                    best = best.or(rest.plus(load.bar(), times, setups(times)));
                }
            }
            known.put(state, best);
        }
        return best;
    }

    private static boolean within(List<Integer> load, int times, int[] open) {
        for (int kind = 0; kind < open.length; kind++) {
            if (times * load.get(kind) > open[kind]) {
                return false;
            }
        }
        return true;
    }

    private double setups(int bars) {
        double setups = job.saw().bundle() == 0
                ? 1
                : Math.ceil((double) bars / job.saw().bundle());
        return setups * job.saw().setupCost().ticks() / MILLIMETRE;
    }

    /** Every load that fits the bar, in its best order. */
    private List<Fitting> loads(Stock bar) {
        Map<Integer, Optimum> loads = new HashMap<>();
        long usable = bar.length().minus(job.saw().front(bar)).ticks();
        for (int load = 1; load < weights[kinds.size()]; load++) {
            for (Order order : orders(load)) {
                if (order.span() + job.saw().endTrim().ticks() <= usable) {
                    long lastCut = mitres.cutWidth(
                                    order.last().end(), order.last().secondEnd())
                            .ticks();
                    loads.merge(
                            load,
                            oneBar(bar, load, new Length(Math.max(0, usable - order.span() - lastCut))),
                            Optimum::or);
                }
            }
        }
        return loads.entrySet().stream()
                .map(load -> new Fitting(
                        load.getKey(),
                        IntStream.of(counts(load.getKey())).boxed().toList(),
                        load.getValue()))
                .toList();
    }

    /** Every order of these pieces that keeps the limits and is not far longer than any bar. */
    private Set<Order> orders(int load) {
        Set<Order> all = orders.get(load);
        if (all == null) {
            all = new HashSet<>();
            for (int kind = 0; kind < kinds.size() && withinLimits(load); kind++) {
                if (count(load, kind) > 0) {
                    append(kinds.get(kind), load - weights[kind], all);
                }
            }
            all.removeIf(order -> job.stock().stream()
                    .allMatch(bar -> order.span() > bar.length().ticks()));
            orders.put(load, all);
        }
        return all;
    }

    private void append(Piece piece, int before, Set<Order> all) {
        for (Angles angles : job.saw().section().symmetry().turns(piece.angles())) {
            if (before == 0) {
                all.add(new Order(piece.length().ticks(), angles));
            }
            for (Order order : before == 0 ? Set.<Order>of() : orders(before)) {
                all.add(new Order(
                        order.span()
                                + mitres.joint(order.last(), angles)
                                        .plus(piece.length())
                                        .ticks(),
                        angles));
            }
        }
    }

    private boolean withinLimits(int load) {
        int onBar = 0;
        Set<Length> lengths = new HashSet<>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            onBar += count(load, kind);
            if (count(load, kind) > 0) {
                lengths.add(kinds.get(kind).length());
            }
        }
        Saw saw = job.saw();
        return (saw.maxPieces() == 0 || onBar <= saw.maxPieces())
                && (saw.maxLengths() == 0 || lengths.size() <= saw.maxLengths());
    }

    private Optimum oneBar(Stock bar, int load, Length remainder) {
        Policy policy = job.policy();
        Length kept = policy.keeps(remainder) ? remainder : Length.ZERO;
        Length used = bar.leftover() ? bar.length() : Length.ZERO;
        Length waste = bar.length().minus(kept);
        for (int kind = 0; kind < kinds.size(); kind++) {
            waste = waste.minus(mitres.centreLength(kinds.get(kind)).times(count(load, kind)));
        }
        double surcharge = bar.price() == null
                ? 0
                : bar.price() / lowestPricePerTick - bar.length().ticks();
        double ticks = policy.wasteFactor() * waste.ticks()
                + kept.minus(used).ticks()
                + policy.worth().of(used).minus(policy.worth().of(kept)).ticks()
                + surcharge;
        return new Optimum(0, ticks / MILLIMETRE, waste.ticks(), 1, remainder.ticks());
    }
}
