package offcut.solver.pricing;

import java.util.List;
import offcut.solver.model.Budget;
import offcut.solver.model.Problem;

/** Finds the loads of low net cost (see {@code Prices}) for every kind of bar, from one pass over the sizes. */
public sealed interface Pricer permits ListPricer, TablePricer, SequencePricer {
    /** Under mitres or limits a table only bounds what a load earns, so a longer list pays. */
    int MOST_LISTED_BY_RULES = 40_000;

    /** A list where the loads are few enough for that to be cheaper, and else a table. */
    static Pricer of(Problem problem, Budget budget) {
        long mostColumns = problem.rules.none() ? 1500 + KnapsackTable.work(problem) / 4 : MOST_LISTED_BY_RULES;
        Pricer list = ListPricer.ifAtMost(problem, mostColumns, budget);
        if (list != null) {
            return list;
        }
        if (SequenceTable.suits(problem)) {
            return new SequencePricer(problem);
        }
        return problem.rules.none() ? new TablePricer(problem) : new RulePricer(problem);
    }

    /** One whose {@link #leastNet} alone is asked. A coarse table lets loads pass that nearly fit, which spoils that. */
    static Pricer forBounds(Problem problem, Budget budget) {
        Pricer usual = of(problem, budget);
        return problem.rules.none() && !usual.listsAll()
                ? new TablePricer(problem, KnapsackTable.MOST_EXACT_ENTRIES_FOR_BOUNDS)
                : usual;
    }

    /** Whether it holds every load, so that it is exact and costs little to ask again. */
    default boolean listsAll() {
        return false;
    }

    /** Sets the prices, the pieces that a load may take, and the most room that it may leave. */
    void prepare(double[] prices, int[] open, long mostRoom, Budget budget);

    /** The same, for {@link #addAll} alone. */
    default void prepareForAll(double[] prices, int[] open, long mostRoom, Budget budget) {
        prepare(prices, open, mostRoom, budget);
    }

    /** A load that is below a limit by no more than this may be missed. */
    double rounding();

    /** No load on this bar has a lower net cost. */
    double leastNet(int bar);

    /**
     * Adds up to {@code wanted} of the best columns whose net cost is below the limit.
     *
     * @return true if it has shown that there is none, beyond what {@link #leastNet} knew
     */
    boolean addBest(int bar, double limit, int wanted, List<Column> columns, Budget budget);

    /**
     * Adds every column whose net cost is below the limit.
     *
     * @return false if it gave up, because the list would pass {@code mostColumns} or the work ran out
     */
    boolean addAll(int bar, double limit, int mostColumns, List<Column> columns, Budget budget);
}
