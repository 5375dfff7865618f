package offcut.solver;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import org.junit.jupiter.api.Test;

/** Jobs that may cut only a few of their lengths of new bar, against brute force. {@code -Djobs=N} tries more of them. */
class StockLengthsTest {
    private static final int JOBS = Integer.getInteger("jobs", 400);
    private static final double TOLERANCE = 1e-3;

    @Test
    void theDefaultMethodFindsAndProvesTheOptimum() {
        for (int seed = 0; seed < JOBS; seed++) {
            Job job = limited(Jobs.random(seed, 4, 4), seed);

            Plan plan = Planner.plan(job);

            OptimalityTest.assertHonest(job, plan, BruteForce.of(job), "seed " + seed);
            assertThat(plan.totals().optimal()).as("seed %d", seed).isTrue();
        }
    }

    @Test
    void withManyUnlimitedLengthsTheBoundsRuleOutNoOptimum() {
        for (int seed = 0; seed < JOBS / 2; seed++) {
            Random random = new Random(seed);
            List<Stock> range = IntStream.range(0, 8)
                    .mapToObj(i -> Stock.unlimited(millimetres(75 + 5 * i + random.nextInt(3))))
                    .toList();
            Job job = Jobs.random(seed, 3, 9).withStock(range).withMaxStockLengths(1 + seed % 3);
            job = seed % 4 == 0 ? job : job.withPolicy(Policy.KEEP_NOTHING);
            BruteForce.Optimum optimum = BruteForce.of(job);

            Plan plan = Planner.plan(job);

            OptimalityTest.assertHonest(job, plan, optimum, "seed " + seed);
            assertThat(plan.totals().objective()).as("seed %d", seed).isLessThan(optimum.objective() + TOLERANCE);
            for (double effort : new double[] {3e-4, 1e-3, 3e-3}) {
                OptimalityTest.assertHonest(
                        job, Planner.plan(job, Method.ECOLA, Effort.work(effort)), optimum, "seed " + seed);
            }
        }
    }

    @Test
    void underTheSawsRulesItFindsTheOptimumOfMost() {
        int atOptimum = 0;
        for (int seed = 0; seed < JOBS / 2; seed++) {
            Job job = limited(Jobs.withRules(seed, 3, 4), seed);
            BruteForce.Optimum optimum = BruteForce.of(job);

            Plan plan = Planner.plan(job, Method.ECOLA, Effort.work(0.02));

            OptimalityTest.assertHonest(job, plan, optimum, "seed " + seed);
            boolean cutsMost = OptimalityTest.orderedLengthCut(job, plan) == optimum.length();
            atOptimum += cutsMost && plan.totals().objective() < optimum.objective() + TOLERANCE ? 1 : 0;
        }
        assertThat(atOptimum).isGreaterThan(JOBS / 2 * 96 / 100);
    }

    @Test
    void noMethodBreaksTheLimitOrClaimsTooMuchHoweverLittleItMayWork() {
        for (int seed = 1; seed <= JOBS; seed++) {
            Job job = limited(seed % 2 == 0 ? Jobs.random(-seed, 4, 4) : Jobs.withRules(-seed, 3, 4), seed);
            BruteForce.Optimum optimum = BruteForce.of(job);
            for (Method method : Method.values()) {
                Plan plan = Planner.plan(job, method, Effort.work(1e-5 * Math.pow(1.3, seed % 25)));

                OptimalityTest.assertHonest(job, plan, optimum, method + ", seed " + seed);
            }
        }
    }

    @Test
    void eachLimitGetsItsOwnBestPlan() {
        List<Stock> range = IntStream.rangeClosed(60, 120)
                .mapToObj(i -> Stock.unlimited(millimetres(100L * i)))
                .toList();
        Job job = Job.of(range, Jobs.pieces(7000, 3, 9100, 3, 11_300, 3)).withMaxStockLengths(2);

        SortedMap<Integer, Plan> plans = Planner.planEachLimit(job, Effort.standard());

        assertThat(plans.values()).map(plan -> plan.totals().objective()).containsExactly(19_500.0, 6300.0, 0.0);
        plans.forEach((limit, plan) -> assertThat(PlanChecker.faults(job.withMaxStockLengths(limit), plan))
                .isEmpty());
        assertThat(PlanChecker.faults(job, plans.get(plans.lastKey())))
                .containsExactly("the plan cuts 3 lengths of new bar, and the job allows 2");
    }

    @Test
    void aLargeJobKeepsItsLimitAndBeatsItsLongestBar() {
        List<Stock> range = IntStream.rangeClosed(60, 120)
                .mapToObj(i -> Stock.unlimited(millimetres(100L * i)))
                .toList();
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            List<Piece> pieces = IntStream.range(0, 30)
                    .mapToObj(i -> new Piece(millimetres(1500 + 10L * random.nextInt(700)), 1 + random.nextInt(5)))
                    .toList();
            List<Stock> stock = new ArrayList<>(range);
            stock.addAll(
                    seed % 3 == 0
                            ? List.of(Stock.leftovers(millimetres(4000), 3), Stock.bars(millimetres(7050), 4))
                            : List.of());
            Job job = Job.of(stock, pieces)
                    .withSaw(Saw.IDEAL.withSetups(millimetres(seed % 4 == 1 ? 50 : 0), 0))
                    .withPolicy(seed % 2 == 0 ? Policy.keepFrom(millimetres(1500)) : Policy.KEEP_NOTHING)
                    .withMaxStockLengths(2 + seed % 2);
            Effort effort = Effort.work(seed < 6 ? 0.01 : 0.06);

            SortedMap<Integer, Plan> plans = Planner.planEachLimit(job, effort);

            plans.forEach((limit, plan) -> assertThat(PlanChecker.faults(job.withMaxStockLengths(limit), plan))
                    .isEmpty());
            assertThat(plans.values()).map(plan -> -plan.totals().objective()).isSorted();
            Job longestOnly = job.withStock(List.of(range.get(range.size() - 1)));
            assertThat(Planner.plan(job, Method.ECOLA, effort).totals().objective())
                    .as("seed %d", seed)
                    .isLessThan(Planner.plan(longestOnly, Method.ECOLA, effort)
                            .totals()
                            .objective());
        }
    }

    /** The job with a few more lengths, priced and counted like its own, of which it may cut one or two. */
    private static Job limited(Job job, int seed) {
        Random random = new Random(seed * 31L);
        List<Stock> stock = new ArrayList<>(job.stock());
        boolean priced = stock.get(0).price() != null;
        for (int line = 1 + random.nextInt(3); line > 0; line--) {
            Length length = millimetres(30 + random.nextInt(80));
            if (stock.stream().noneMatch(bar -> bar.length().equals(length))) {
                int quantity = random.nextBoolean() ? Stock.UNLIMITED : random.nextInt(4);
                stock.add(new Stock(
                        length, quantity, false, priced ? Double.valueOf(5 + random.nextInt(40) / 4.0) : null));
            }
        }
        return job.withStock(stock).withMaxStockLengths(1 + random.nextInt(2));
    }
}
