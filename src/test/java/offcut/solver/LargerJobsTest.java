package offcut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import offcut.bench.GeneratedJobs;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Stock;
import org.junit.jupiter.api.Test;

/** Jobs beyond brute force. Quality and effort are judged by bounds and by counted work, never by the clock. */
class LargerJobsTest {
    private static final int JOBS = Integer.getInteger("jobs", 1500) / 10;

    @Test
    void ecolaIsNeverWorseThanClassicAndNoBoundPassesAnyPlan() {
        for (int seed = 0; seed < JOBS; seed++) {
            compareMethods(Jobs.random(seed, 25, 30), seed);
        }
    }

    @Test
    void theSameHoldsUnderTheSawsRules() {
        for (int seed = 0; seed < JOBS / 3; seed++) {
            compareMethods(Jobs.withRules(seed, 25, 12), seed);
        }
    }

    private static void compareMethods(Job job, int seed) {
        Plan classic = checked(job, Method.ECOLA_CLASSIC, 1);
        List<Plan> plans = List.of(checked(job, Method.ECOLA, 0.0005), checked(job, Method.ECOLA, 0.01));
        for (Plan plan : plans) {
            assertThat(better(job, classic, plan)).as("seed %d", seed).isFalse();
            for (Plan other : List.of(checked(job, Method.COLA, 1), classic, plans.get(0), plans.get(1))) {
                assertThat(other.totals().optimal() && better(job, plan, other))
                        .as("seed %d", seed)
                        .isFalse();
                if (cut(job, other) <= cut(job, plan)) {
                    assertThat(other.totals().lowerBound())
                            .as("seed %d", seed)
                            .isLessThanOrEqualTo(plan.totals().objective() + 0.01);
                }
            }
        }
    }

    @Test
    void findsAPlantedPlanWithNoWaste() {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            List<Piece> pieces = new ArrayList<>();
            for (int bar = 0; bar < 40; bar++) {
                int first = 380 + random.nextInt(111);
                int second = 250 + random.nextInt((1000 - first) / 2 - 249);
                pieces.addAll(Jobs.pieces(first, 1, second, 1, 1000 - first - second, 1));
            }
            Job job = Job.of(List.of(Stock.unlimited(Length.millimetres(1000))), pieces);

            assertThat(checked(job, Method.ECOLA, 1).totals().bars()).isEqualTo(40);
        }
    }

    @Test
    void fineGridsLargeRacksAndManyLengthsComeCloseToTheirBounds() {
        GeneratedJobs jobs = new GeneratedJobs(3);
        for (Job job : List.of(
                jobs.fineMetric(60, 40),
                jobs.mixedInches(60, 40),
                jobs.largeRack(20, 30),
                jobs.manyLengths(0.2, 0.4))) {
            Plan plan = checked(job, Method.ECOLA, 0.3);
            double pieces = job.unit().number(plan.pieceLength()).doubleValue();

            assertThat(plan.totals().objective() - plan.totals().lowerBound())
                    .as(job.name())
                    .isLessThan(0.002 * pieces);
        }
    }

    @Test
    void jobsAtTheLimitsGetAValidPlanForABoundedAmountOfWork() {
        for (Supplier<Job> extreme : new GeneratedJobs(3).extremes()) {
            Job job = extreme.get();

            Planner.Outcome outcome = Planner.solve(job, Method.ECOLA, Effort.work(0.2));

            assertThat(PlanChecker.faults(job, outcome.plan())).as(job.name()).isEmpty();
            assertThat(outcome.work()).as(job.name()).isLessThan(Effort.STANDARD_WORK);
        }
    }

    private static boolean better(Job job, Plan plan, Plan other) {
        return cut(job, plan) == cut(job, other)
                ? plan.totals().objective() < other.totals().objective() - 0.01
                : cut(job, plan) > cut(job, other);
    }

    private static long cut(Job job, Plan plan) {
        return OptimalityTest.orderedLengthCut(job, plan);
    }

    private static Plan checked(Job job, Method method, double work) {
        Plan plan = Planner.plan(job, method, Effort.work(work));
        assertThat(PlanChecker.faults(job, plan)).as(job.name()).isEmpty();
        return plan;
    }
}
