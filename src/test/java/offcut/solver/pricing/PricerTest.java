package offcut.solver.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import offcut.cutting.Job;
import offcut.cutting.Policy;
import offcut.cutting.Worth;
import offcut.solver.Jobs;
import offcut.solver.model.Budget;
import offcut.solver.model.Load;
import offcut.solver.model.Problem;
import org.junit.jupiter.api.Test;

/** Tiny jobs never reach the table, so it is held against the list here, on exact grids and on coarse ones. */
class PricerTest {
    private static final int ALL = 1_000_000;

    private final Budget budget = Budget.of(Budget.ENDLESS);

    @Test
    void theTableNeverOverratesABarAndMissesNoLoad() {
        int coarse = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = Problem.of(Jobs.random(seed, 6, 4));
            if (problem.sizes() > 0) {
                compare(problem, new TablePricer(problem), new Random(seed), "seed " + seed);
                coarse += new KnapsackTable(problem, KnapsackTable.MOST_EXACT_ENTRIES).coarse() ? 1 : 0;
            }
        }
        assertThat(coarse).isGreaterThan(100);
    }

    @Test
    void norDoThePricersForLimitsAndMitres() {
        int mitred = 0;
        for (int seed = 0; seed < 600; seed++) {
            // With a worth curve, a looser order of mitres than the list's may earn more.
            Job job = Jobs.withRules(seed, 5, 3);
            Problem problem = Problem.of(job.withPolicy(new Policy(job.policy().threshold(), 2, Worth.NONE)));
            if (problem.sizes() > 0 && !problem.rules.none()) {
                compare(problem, new RulePricer(problem), new Random(seed), "seed " + seed);
            }
            if (problem.sizes() > 0
                    && SequenceTable.suits(problem)
                    && job.saw().endTrim().ticks() == 0) {
                compare(problem, new SequencePricer(problem), new Random(seed), "seed " + seed);
                mitred++;
            }
        }
        assertThat(mitred).isGreaterThan(100);
    }

    private void compare(Problem problem, Pricer table, Random random, String which) {
        double[] prices = new double[problem.sizes()];
        int[] open = new int[problem.sizes()];
        double spread = random.nextBoolean() ? 0.01 : 2;
        for (int size = 0; size < prices.length; size++) {
            prices[size] = problem.span[size] * (2 + spread * random.nextGaussian());
            open[size] = random.nextInt(problem.demand[size] + 1);
        }
        // The list measures a mitred load's room behind its mismatch, and a table before it.
        long room = problem.rules.arranger() != null || random.nextBoolean()
                ? problem.largestCapacity()
                : random.nextLong(problem.largestCapacity());
        Pricer list = ListPricer.ifAtMost(problem, ALL, budget);
        list.prepare(prices, open, room, budget);
        for (int bar = 0; bar < problem.bars.length; bar++) {
            table.prepare(prices, open, room, budget);
            double least = list.leastNet(bar);
            double limit = least + random.nextDouble() * problem.largestCapacity();

            assertThat(table.leastNet(bar)).as(which).isLessThanOrEqualTo(least + 1e-6);
            assertThat(loads(table, bar, limit)).as(which).containsExactlyInAnyOrderElementsOf(loads(list, bar, limit));
            if (least < Double.POSITIVE_INFINITY) {
                List<Column> best = new ArrayList<>();
                assertThat(table.addBest(bar, limit, 1, best, budget)).as(which).isFalse();
                assertThat(best).as(which).hasSize(1);
            }
        }
    }

    private List<Load> loads(Pricer pricer, int bar, double limit) {
        List<Column> columns = new ArrayList<>();
        assertThat(pricer.addAll(bar, limit, ALL, columns, budget)).isTrue();
        return columns.stream().map(column -> column.load).toList();
    }
}
