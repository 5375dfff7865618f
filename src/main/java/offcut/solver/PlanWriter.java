package offcut.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offcut.cutting.Angles;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.cutting.Unmet;
import offcut.solver.model.BarBatch;
import offcut.solver.model.BarKind;
import offcut.solver.model.Layout;
import offcut.solver.model.Load;
import offcut.solver.model.PieceKind;
import offcut.solver.model.Problem;
import offcut.solver.model.Solution;

/** Turns an answer into the user's plan: hands out the labels and the stock lines, lists what is unmet, and adds up. */
final class PlanWriter {
    /** The pieces of one length, shape, label and order that are not yet on a bar. */
    private static final class Line {
        final Piece ordered;
        Piece piece;
        int left;

        Line(Piece piece) {
            this.piece = piece;
            ordered = piece;
        }

        /** Patterns in a row mostly ask for the same number, and then share one object. */
        Piece lying(int quantity, Angles angles) {
            if (piece.quantity() != quantity || !piece.angles().equals(angles)) {
                piece = new Piece(piece.length(), quantity, piece.label(), angles, piece.optional(), piece.orderId());
            }
            return piece;
        }
    }

    private final Job job;
    private final Problem problem;
    private final Map<Piece, Line> lines = new LinkedHashMap<>();
    private final List<Deque<Line>> linesOfSize = new ArrayList<>();
    private final int[] stockLine;
    private final int[] takenOfStockLine;
    private final List<Pattern> patterns = new ArrayList<>();

    // Sums over the cuts, in ticks.
    private long waste;
    private long leftoverChange;
    private double beyondCriterion;
    private long setupsOfCuts;

    /** What the searches credited for remainders, beyond what the orders that fit their bars leave. */
    private double lostCredit;

    private PlanWriter(Job job, Problem problem) {
        this.job = job;
        this.problem = problem;
        stockLine = new int[problem.bars.length];
        takenOfStockLine = new int[problem.bars.length];
        for (Piece piece : job.pieces()) {
            lines.computeIfAbsent(piece.withQuantity(1), Line::new).left += piece.quantity();
        }
        for (int size = 0; size < problem.sizes(); size++) {
            linesOfSize.add(new ArrayDeque<>(1));
        }
        Map<PieceKind, Integer> sizeOfKind = new HashMap<>();
        for (int size = 0; size < problem.sizes() && !problem.plain(); size++) {
            sizeOfKind.put(problem.kind(size), size);
        }
        for (Line line : lines.values()) {
            long alone = line.piece.length().ticks() + problem.kerf;
            if (problem.sizes() > 0 && alone <= problem.largestCapacity()) {
                int size = problem.plain()
                        ? problem.longestWithin(alone)
                        : Objects.requireNonNull(sizeOfKind.get(PieceKind.of(line.piece, job, problem.rules)));
                linesOfSize.get(size).add(line);
            }
        }
    }

    static Plan write(Job job, Problem problem, Solution answer) {
        PlanWriter writer = new PlanWriter(job, problem);
        List<BarBatch> cuts = new ArrayList<>(answer.layout().cuts());
        cuts.sort(writer.sawOrder());
        cuts.forEach(writer::label);
        return new Plan(job.name(), job.unit(), writer.patterns, writer.unmet(), writer.totals(answer));
    }

    /** Leftovers first, then one kind of new bar after another, each with its most repeated patterns first. */
    private Comparator<BarBatch> sawOrder() {
        return Comparator.<BarBatch, Boolean>comparing(cut -> !problem.bars[cut.bar()].leftover())
                .thenComparingInt(cut -> -cut.bar())
                .thenComparingInt(cut -> -cut.count())
                .thenComparingInt(cut -> cut.load().sizes[0]);
    }

    /** One cut becomes several patterns where a label or a stock line runs out. */
    private void label(BarBatch cut) {
        int kind = cut.bar();
        BarKind bar = problem.bars[kind];
        Load load = cut.load();
        CuttingOrder order = CuttingOrder.of(problem, load, bar);
        long remainder = bar.remainder(order.used());
        Length mitreLoss = mitreLoss(load);
        addUp(cut, remainder);
        int left = cut.count();
        while (left > 0) {
            Stock stock = bar.lines().get(stockLine[kind]);
            int run = Math.min(left, stock.quantity() - takenOfStockLine[kind]);
            for (int j = 0; j < load.sizes.length; j++) {
                run = Math.min(run, Math.max(1, linesOfSize.get(load.sizes[j]).getFirst().left / load.counts[j]));
            }
            patterns.add(new Pattern(
                    stock, run, take(order, run), new Length(remainder), problem.credit.keeps(remainder), mitreLoss));
            left -= run;
            takenOfStockLine[kind] += run;
            if (takenOfStockLine[kind] == stock.quantity()) {
                stockLine[kind]++;
                takenOfStockLine[kind] = 0;
            }
        }
    }

    private Length mitreLoss(Load load) {
        long loss = 0;
        for (int j = 0; j < load.sizes.length && !problem.plain(); j++) {
            PieceKind kind = problem.kind(load.sizes[j]);
            loss += (kind.length() - kind.centre()) * load.counts[j];
        }
        return loss == 0 ? Length.ZERO : new Length(loss);
    }

    private void addUp(BarBatch cut, long remainder) {
        BarKind bar = problem.bars[cut.bar()];
        Load load = cut.load();
        long kept = problem.credit.keeps(remainder) ? remainder : 0;
        long used = bar.leftover() ? bar.length() : 0;
        double material = bar.cost() - problem.setups.perBar();
        waste += cut.count() * (bar.length() - kept - load.length(problem, false) - load.length(problem, true));
        leftoverChange += cut.count() * (kept - used);
        beyondCriterion +=
                cut.count() * (material - problem.wasteFactor * bar.length() + used - problem.credit.worth(kept));
        setupsOfCuts += problem.setups.count(cut.count());
        lostCredit += cut.count() * (problem.credit.of(bar.remainder(load.used)) - problem.credit.of(remainder));
    }

    private List<Piece> take(CuttingOrder order, int bars) {
        List<Piece> pieces = new ArrayList<>(order.rows().size());
        for (CuttingOrder.Row row : order.rows()) {
            Deque<Line> queue = linesOfSize.get(row.size());
            int wanted = row.count();
            while (wanted > 0) {
                Line line = queue.getFirst();
                int taken = Math.min(wanted, line.left);
                pieces.add(line.lying(taken, row.angles()));
                wanted -= taken;
                line.left -= taken * bars;
                if (line.left == 0) {
                    queue.removeFirst();
                }
            }
        }
        return pieces;
    }

    private List<Unmet> unmet() {
        long longestBar = 0;
        long longestPiece = 0;
        for (Stock stock : job.stock()) {
            long trims = job.saw().front(stock).plus(job.saw().endTrim()).ticks();
            longestBar = Math.max(longestBar, stock.length().ticks());
            longestPiece = Math.max(longestPiece, stock.length().ticks() - trims);
        }
        List<Unmet> unmet = new ArrayList<>();
        for (Line line : lines.values()) {
            if (line.left > 0 && !line.ordered.optional()) {
                long length = line.piece.length().ticks();
                Unmet.Reason tooLong = length > longestBar ? Unmet.Reason.LONGER_THAN_ANY_BAR : Unmet.Reason.TRIMS;
                boolean wouldFit = length <= longestPiece || job.stock().isEmpty();
                unmet.add(new Unmet(
                        line.ordered.withQuantity(line.left), wouldFit ? Unmet.Reason.NO_STOCK_LEFT : tooLong));
            }
        }
        return unmet;
    }

    private Totals totals(Solution answer) {
        Layout layout = answer.layout();
        long setups = problem.plain() && job.stock().stream().allMatch(line -> line.price() == null)
                ? setupsOfCuts
                : job.saw().setups(patterns);
        double unit = (double) job.unit().one().ticks();
        double criterion = (problem.wasteFactor * waste + leftoverChange) / unit;
        double objective = criterion + (beyondCriterion + problem.setups.cost() * setups) / unit;
        double aboveLayout = lostCredit + problem.setups.cost() * (setups - setupsOfCuts);
        boolean optimal = answer.optimal() && aboveLayout <= 0;
        double gap =
                optimal ? 0 : Math.max(0, aboveLayout + (answer.optimal() ? 0 : layout.cost() - answer.bound())) / unit;
        return new Totals(
                layout.bars(),
                new Length(waste),
                new Length(leftoverChange),
                criterion,
                objective,
                objective - gap,
                optimal,
                setups);
    }
}
