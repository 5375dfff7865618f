package offcut.cutting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Holds a plan against its job. It works the cutting rules out again from the raw numbers, and on purpose calls none of
 * the methods that the solvers use for them, so that one slip cannot pass both.
 */
public final class PlanChecker {
    /** Scores are sums in floating point, so they agree only to this share of the plan's size. */
    private static final double TOLERANCE = 1e-9;

    private final Job job;
    private final List<String> faults = new ArrayList<>();
    private final Map<Piece, Long> open = new HashMap<>();
    private final Map<Stock, Long> supply = new HashMap<>();
    private final Map<List<Object>, Long> alike = new HashMap<>();
    private double lowestPricePerTick = Double.POSITIVE_INFINITY;
    private long bars;
    private long waste;
    private long leftoverChange;
    private double beyondCriterion;
    private double size;

    private PlanChecker(Job job) {
        this.job = job;
        for (Piece piece : job.pieces()) {
            open.merge(kind(piece), (long) piece.quantity(), Long::sum);
        }
        for (Stock stock : job.stock()) {
            supply.merge(stock.withQuantity(1), (long) stock.quantity(), Long::sum);
            Double price = stock.price();
            if (price != null && stock.quantity() > 0) {
                lowestPricePerTick =
                        Math.min(lowestPricePerTick, price / stock.length().ticks());
            }
        }
    }

    /** Everything that is wrong with the plan; empty if it is valid. */
    public static List<String> faults(Job job, Plan plan) {
        PlanChecker checker = new PlanChecker(job);
        plan.patterns().forEach(checker::check);
        checker.checkStockLengths(plan.patterns());
        checker.checkQuantities(plan.unmet());
        checker.checkTotals(plan.totals());
        return List.copyOf(checker.faults);
    }

    private void check(Pattern pattern) {
        BarChecker laid = new BarChecker(job, pattern);
        for (Piece piece : pattern.pieces()) {
            open.merge(kind(piece), -(long) piece.quantity() * pattern.count(), Long::sum);
        }
        Stock stock = pattern.stock();
        supply.merge(stock.withQuantity(1), -(long) pattern.count(), Long::sum);
        if (laid.pieces == 0 || pattern.count() < 1) {
            faults.add("a pattern cuts nothing: " + pattern);
        }
        long bar = stock.length().ticks();
        long front = stock.leftover() ? 0 : job.saw().frontTrim().ticks();
        if (front + laid.span + job.saw().endTrim().ticks() > bar) {
            faults.add("the pieces do not fit: " + pattern);
        }
        long remainder = Math.max(0, bar - front - laid.span - laid.lastCut);
        Length threshold = job.policy().threshold();
        long kept = threshold != null && remainder >= threshold.ticks() ? remainder : 0;
        if (pattern.remainder().ticks() != remainder || pattern.remainderKept() != (kept > 0)) {
            faults.add("the remainder should be " + new Length(remainder) + ", kept " + (kept > 0) + ": " + pattern);
        }
        if (pattern.mitreLoss().ticks() != laid.longPoints - laid.centres) {
            faults.add("mitreLoss should be " + new Length(laid.longPoints - laid.centres) + ": " + pattern);
        }
        checkLimits(pattern, laid.pieces);
        alike.merge(List.of(bar, stock.leftover(), pattern.cuts()), (long) pattern.count(), Long::sum);
        add(stock, pattern.count(), laid.centres, kept);
    }

    /** One such piece, however it is turned. */
    private Piece kind(Piece piece) {
        Angles angles = job.saw().section().symmetry().canonical(piece.angles());
        return new Piece(piece.length(), 1, piece.label(), angles, piece.optional(), piece.orderId());
    }

    private void checkLimits(Pattern pattern, long pieces) {
        int maxPieces = job.saw().maxPieces();
        int maxLengths = job.saw().maxLengths();
        if (maxPieces > 0 && pieces > maxPieces) {
            faults.add("a bar has more than " + maxPieces + " pieces: " + pattern);
        }
        if (maxLengths > 0
                && pattern.pieces().stream().map(Piece::length).distinct().count() > maxLengths) {
            faults.add("a bar has more than " + maxLengths + " lengths: " + pattern);
        }
    }

    private void checkStockLengths(List<Pattern> patterns) {
        int most = job.maxStockLengths();
        long lengths = most == 0
                ? 0
                : patterns.stream()
                        .map(Pattern::stock)
                        .filter(bar -> !bar.leftover())
                        .map(Stock::length)
                        .distinct()
                        .count();
        if (lengths > most) {
            faults.add("the plan cuts " + lengths + " lengths of new bar, and the job allows " + most);
        }
    }

    private void add(Stock stock, int count, long pieceLength, long kept) {
        long bar = stock.length().ticks();
        long used = stock.leftover() ? bar : 0;
        Double price = stock.price();
        double surcharge = price == null ? 0 : price / lowestPricePerTick - bar;
        bars += count;
        waste += count * (bar - pieceLength - kept);
        leftoverChange += count * (kept - used);
        beyondCriterion += count * (surcharge + worth(used) - worth(kept));
        size += count * (job.policy().wasteFactor() * bar + surcharge);
    }

    private long worth(long leftover) {
        return leftover == 0 ? 0 : job.policy().worth().of(new Length(leftover)).ticks();
    }

    private void checkQuantities(List<Unmet> unmet) {
        for (Unmet line : unmet) {
            open.merge(kind(line.piece()), -(long) line.piece().quantity(), Long::sum);
            if (line.piece().optional()) {
                faults.add("an optional piece is listed as unmet: " + line);
            }
        }
        open.forEach((piece, left) -> {
            if (left < 0 || (left > 0 && !piece.optional())) {
                faults.add(Math.abs(left) + (left > 0 ? " too few" : " too many") + " of " + piece.length() + " \""
                        + piece.label() + "\"" + (piece.angles().square() ? "" : " with " + piece.angles())
                        + (piece.orderId().isEmpty() ? "" : " for order " + piece.orderId()));
            }
        });
        supply.forEach((stock, left) -> {
            if (left < 0) {
                faults.add(-left + " more bars of " + stock.length() + " are cut than are in stock");
            }
        });
    }

    private void checkTotals(Totals totals) {
        double unit = (double) job.unit().one().ticks();
        double bundle = job.saw().bundle();
        double setups = alike.values().stream()
                .mapToDouble(count -> bundle == 0 ? 1 : Math.ceil(count / bundle))
                .sum();
        double setupCosts = setups * job.saw().setupCost().ticks();
        double slack = TOLERANCE * (size + setupCosts) / unit;
        double criterion = (job.policy().wasteFactor() * waste + leftoverChange) / unit;
        double objective = criterion + (beyondCriterion + setupCosts) / unit;
        if (totals.setups() != 0 || setupCosts > 0) {
            compare("setups", (double) totals.setups(), setups, 0);
        }
        compare("bars", (double) totals.bars(), (double) bars, 0);
        compare("waste", totals.waste().ticks() / unit, waste / unit, 0);
        compare("leftoverChange", totals.leftoverChange().ticks() / unit, leftoverChange / unit, 0);
        compare("criterion", totals.criterion(), criterion, slack);
        compare("objective", totals.objective(), objective, slack);
        if (!(totals.lowerBound() <= objective + slack)) {
            faults.add("lowerBound " + totals.lowerBound() + " is above the objective " + objective);
        }
        if (totals.optimal()) {
            compare("the lowerBound of an optimal plan", totals.lowerBound(), objective, slack);
        }
    }

    private void compare(String figure, double stated, double found, double slack) {
        if (!(Math.abs(stated - found) <= slack)) {
            faults.add(figure + " is " + stated + ", but the patterns give " + found);
        }
    }
}
