package offcut.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import offcut.solver.mitre.Shapes;
import offcut.solver.mitre.Shapes.Lie;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Prices loads with mitres or a limit on pieces by laying pieces one behind the other, on exact lengths, always trying first the one of which the
 * {@link SequenceTable} promises most.
 */
final class SequencePricer implements Pricer {
    private static final int WORK_A_STEP = 7;
    private static final int STEPS_A_SEARCH = 6000;
    private static final int STEPS_ONCE_FOUND = 1500;

    /** So many searches in a row may find nothing before a round that has some columns ends. */
    private static final int MOST_FAILURES = 8;

    /** A size is withheld once the columns of this round could cut it this many times over. */
    private static final long CLAIMS = 2;

    private final Problem problem;
    private final Shapes shapes;
    private final SequenceTable table;

    // Every size in every way that it may lie, by start; those with the start s begin at firstWithStart[s].
    private final int[] sizeOf;
    private final Lie[] lieOf;
    private final int[] firstWithStart;

    private double[] prices = new double[0];
    private int[] wholeOpen = new int[0];
    private long mostRoom;

    // The open pieces, less the sizes that this round withholds and the pieces in hand.
    private int[] open = new int[0];
    private final long[] claimed;
    private boolean anyWithheld;

    /** Lists each load once, where this search would find it in every order. */
    private @Nullable RulePricer lister;

    private boolean listerPrepared;

    // The search in progress: it reports loads that earn more than the floor.
    private final int[] path;
    private final long[][] choices;
    private double floor;
    private long stepsLeft;
    private long stepsDone;
    private int[] best = new int[0];

    SequencePricer(Problem problem) {
        this.problem = problem;
        shapes = problem.rules.shapes();
        table = new SequenceTable(problem, shapes);
        record Choice(int size, Lie lie) {}
        List<Choice> all = new ArrayList<>();
        firstWithStart = new int[shapes.ends() + 1];
        for (int size = 0; size < problem.sizes(); size++) {
            for (Lie lie : shapes.lies(problem.kind(size).shape())) {
                all.add(new Choice(size, lie));
                firstWithStart[lie.start() + 1]++;
            }
        }
        all.sort(Comparator.comparingInt(choice -> choice.lie().start()));
        for (int start = 0; start < shapes.ends(); start++) {
            firstWithStart[start + 1] += firstWithStart[start];
        }
        sizeOf = all.stream().mapToInt(Choice::size).toArray();
        lieOf = all.stream().map(Choice::lie).toArray(Lie[]::new);
        claimed = new long[problem.sizes()];
        path = new int[(int) SequenceTable.mostPieces(problem) + 1];
        choices = new long[path.length][sizeOf.length];
    }

    @Override
    public void prepare(double[] newPrices, int[] newOpen, long room, Budget budget) {
        prepareForAll(newPrices, newOpen, room, budget);
        open = newOpen.clone();
        Arrays.fill(claimed, 0);
        anyWithheld = false;
        table.fill(prices, open, room, budget);
    }

    @Override
    public void prepareForAll(double[] newPrices, int[] newOpen, long room, Budget budget) {
        prices = newPrices;
        wholeOpen = newOpen;
        mostRoom = room;
        listerPrepared = false;
    }

    @Override
    public double rounding() {
        return table.rounding();
    }

    @Override
    public double leastNet(int bar) {
        double most = Double.NEGATIVE_INFINITY;
        for (int start = 1; start < shapes.ends(); start++) {
            most = Math.max(
                    most, table.from(0, start, problem.bars[bar].capacity() - shapes.mismatch(Shapes.BAR_END, start)));
        }
        return problem.bars[bar].cost() - most;
    }

    /** Takes the best load that it finds for each of several first pieces, which gives columns that differ. */
    @Override
    public boolean addBest(int bar, double limit, int wanted, List<Column> columns, Budget budget) {
        long capacity = problem.bars[bar].capacity();
        double needed = problem.bars[bar].cost() - limit + table.rounding() / 2;
        floor = needed;
        boolean complete = !anyWithheld;
        int found = 0;
        int failures = 0;
        for (int r = rank(0, Shapes.BAR_END, capacity, 0) - 1; r >= 0 && found < wanted; r--) {
            int first = (int) choices[0][r];
            floor = needed;
            best = new int[0];
            stepsLeft = STEPS_A_SEARCH;
            if (open[sizeOf[first]] > 0) {
                lay(first, 0, Shapes.BAR_END, capacity, 0);
                failures = best.length > 0 ? 0 : failures + 1;
            }
            complete &= stepsLeft > 0;
            if (best.length > 0) {
                columns.add(claim(bar));
                found++;
            }
            budget.spend(WORK_A_STEP * stepsDone + problem.rules.takeWork());
            stepsDone = 0;
            if (budget.over() || (found > 0 && failures > MOST_FAILURES)) {
                return false;
            }
        }
        return complete && found == 0;
    }

    /** Makes the best path a column, and withholds its sizes from later ones as the table's pricer does. */
    private Column claim(int bar) {
        Load.Builder pieces = new Load.Builder(problem);
        List<Lie> order = new ArrayList<>(best.length);
        for (int choice : best) {
            pieces.add(sizeOf[choice], 1);
            order.add(lieOf[choice]);
        }
        Load load = pieces.build(order);
        long times = Math.min(problem.bars[bar].supply(), load.timesWithin(wholeOpen));
        for (int j = 0; j < load.sizes.length; j++) {
            int size = load.sizes[j];
            claimed[size] += times * load.counts[j];
            if (claimed[size] >= CLAIMS * wholeOpen[size]) {
                open[size] = 0;
                anyWithheld = true;
            }
        }
        return Column.of(problem, bar, load);
    }

    /** Lists the pieces that could come next in a load that passes the floor, the most promising last. */
    private int rank(int depth, int end, long room, double earned) {
        long[] ranked = choices[depth];
        int count = 0;
        int steps = shapes.ends();
        for (int start = 1; start < shapes.ends(); start++) {
            long roomFromStart = room - shapes.mismatch(end, start);
            int last = earned + table.from(depth, start, roomFromStart) > floor ? firstWithStart[start + 1] : 0;
            for (int choice = last - 1;
                    choice >= firstWithStart[start] && problem.span[sizeOf[choice]] <= roomFromStart;
                    choice--) {
                int size = sizeOf[choice];
                double gain = open[size] == 0
                        ? 0
                        : earned
                                + prices[size]
                                + table.behind(depth, lieOf[choice].end(), roomFromStart - problem.span[size])
                                - floor;
                if (gain > 0) {
                    ranked[count++] = (long) Float.floatToIntBits((float) gain) << 32 | choice;
                }
                steps++;
            }
        }
        Arrays.sort(ranked, 0, count);
        stepsLeft -= steps + 3L * count;
        stepsDone += steps + 3L * count;
        return count;
    }

    private void lay(int choice, int depth, int endBefore, long roomBefore, double earnedBefore) {
        int size = sizeOf[choice];
        int end = lieOf[choice].end();
        long room = roomBefore - shapes.mismatch(endBefore, lieOf[choice].start()) - problem.span[size];
        double earned = earnedBefore + prices[size];
        path[depth] = choice;
        if (earned + table.behind(depth, end, room) <= floor || !withinLengths(depth + 1)) {
            return;
        }
        report(depth + 1, room - shapes.mismatch(end, Shapes.BAR_END), earned);
        if (depth + 1 < problem.rules.maxPieces()) {
            open[size]--;
            for (int r = rank(depth + 1, end, room, earned) - 1; r >= 0 && stepsLeft > 0; r--) {
                lay((int) choices[depth + 1][r], depth + 1, end, room, earned);
            }
            open[size]++;
        }
    }

    private boolean withinLengths(int pieces) {
        int lengths = 0;
        for (int j = 0; j < pieces && pieces > problem.rules.maxLengths(); j++) {
            int first = 0;
            while (problem.kind(sizeOf[path[first]]).length()
                    != problem.kind(sizeOf[path[j]]).length()) {
                first++;
            }
            lengths += first == j ? 1 : 0;
            stepsDone++;
        }
        return lengths <= problem.rules.maxLengths();
    }

    private void report(int pieces, long room, double earned) {
        long remainder = room - problem.overhang() - shapes.widening(lieOf[path[pieces - 1]].end());
        double total = earned + problem.credit.of(remainder);
        if (room >= 0 && room <= mostRoom && total > floor) {
            best = Arrays.copyOf(path, pieces);
            floor = total + table.rounding();
            stepsLeft = Math.min(stepsLeft, STEPS_ONCE_FOUND);
        }
    }

    @Override
    public boolean addAll(int bar, double limit, int mostColumns, List<Column> columns, Budget budget) {
        lister = lister == null ? new RulePricer(problem) : lister;
        if (!listerPrepared) {
            lister.prepare(prices, wholeOpen, mostRoom, budget);
            listerPrepared = true;
        }
        return lister.addAll(bar, limit, mostColumns, columns, budget);
    }
}
