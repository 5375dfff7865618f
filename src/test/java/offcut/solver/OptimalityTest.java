package offcut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import org.junit.jupiter.api.Test;

/** Tiny jobs with every mix of rules and settings, against brute force. {@code -Djobs=N} tries more of them. */
class OptimalityTest {
    private static final int JOBS = Integer.getInteger("jobs", 1500);

    private static final int JOBS_WITH_RULES = JOBS / 3;

    /** A proof holds to one tick for each bar, in millimetres. */
    private static final double TOLERANCE = 1e-3;

    @Test
    void theDefaultMethodFindsAndProvesTheOptimum() {
        for (int seed = 0; seed < JOBS; seed++) {
            Job job = Jobs.random(seed, 5, 4);
            Plan plan = Planner.plan(job);

            assertHonest(job, plan, BruteForce.of(job), "seed " + seed);
            assertThat(plan.totals().optimal()).as("seed %d", seed).isTrue();
        }
    }

    @Test
    void noMethodClaimsTooMuchHoweverLittleItMayWork() {
        for (int seed = -JOBS; seed < 0; seed++) {
            Job job = Jobs.random(seed, 5, 4);
            BruteForce.Optimum optimum = BruteForce.of(job);
            for (Method method : Method.values()) {
                Effort effort = Effort.work(1e-5 * (1 + -seed % 20));
                assertHonest(job, Planner.plan(job, method, effort), optimum, method + ", seed " + seed);
            }
        }
    }

    @Test
    void underTheSawsRulesItFindsTheOptimumAndProvesMost() {
        int atOptimum = 0;
        int proven = 0;
        for (int seed = 0; seed < JOBS_WITH_RULES; seed++) {
            Job job = Jobs.withRules(seed, 4, 4);
            Plan plan = Planner.plan(job, Method.ECOLA, Effort.work(0.005));
            BruteForce.Optimum optimum = BruteForce.of(job);

            assertHonest(job, plan, optimum, "seed " + seed);
            atOptimum += orderedLengthCut(job, plan) == optimum.length()
                            && plan.totals().objective() < optimum.objective() + TOLERANCE
                    ? 1
                    : 0;
            proven += plan.totals().optimal() ? 1 : 0;
        }
        // Out of reach are a worth curve that pays for a loose order of mitres, and set-ups with short stock.
        assertThat(atOptimum).isGreaterThan(JOBS_WITH_RULES * 97 / 100);
        assertThat(proven).isGreaterThan(JOBS_WITH_RULES * 85 / 100);
    }

    @Test
    void underTheSawsRulesNoMethodClaimsTooMuch() {
        for (int seed = -JOBS_WITH_RULES; seed < 0; seed++) {
            Job job = Jobs.withRules(seed, 4, 4);
            BruteForce.Optimum optimum = BruteForce.of(job);
            for (Method method : Method.values()) {
                Effort effort = Effort.work(1e-5 * (1 + -seed % 40));
                assertHonest(job, Planner.plan(job, method, effort), optimum, method + ", seed " + seed);
            }
        }
    }

    @Test
    void whenNothingIsKeptTiesGoToTheLeastWasteThenFewerBarsThenTheLongestRemainder() {
        int complete = 0;
        int longest = 0;
        for (int seed = 0; seed < JOBS_WITH_RULES; seed++) {
            Job job = (seed % 2 == 0 ? Jobs.random(seed, 4, 4) : Jobs.withRules(seed, 4, 4))
                    .withPolicy(Policy.KEEP_NOTHING);
            job = job.withSaw(job.saw().withSetups(Length.ZERO, 0));
            Plan plan = Planner.plan(job);
            if (plan.unmet().isEmpty()) {
                BruteForce.Optimum optimum = BruteForce.of(job);
                assertThat(plan.totals().waste().ticks()).as("seed %d", seed).isEqualTo(optimum.waste());
                assertThat(plan.totals().bars()).as("seed %d", seed).isEqualTo(optimum.bars());
                complete++;
                longest += plan.patterns().stream()
                                        .mapToLong(
                                                pattern -> pattern.remainder().ticks())
                                        .max()
                                        .orElse(0)
                                == optimum.longestRemainder()
                        ? 1
                        : 0;
            }
        }
        // It keeps the bars and the optional pieces that it has, where others of equal waste might leave more.
        assertThat(longest).isGreaterThan(complete * 97 / 100);
    }

    static long orderedLengthCut(Job job, Plan plan) {
        Mitres mitres = new Mitres(job.saw(), job.unit());
        long length = 0;
        for (Pattern pattern : plan.patterns()) {
            for (Piece piece : pattern.pieces()) {
                length +=
                        piece.optional() ? 0 : mitres.centreLength(piece).ticks() * piece.quantity() * pattern.count();
            }
        }
        return length;
    }

    static void assertHonest(Job job, Plan plan, BruteForce.Optimum optimum, String which) {
        assertThat(PlanChecker.faults(job, plan)).as(which).isEmpty();
        assertThat(plan.totals().lowerBound()).as(which).isLessThanOrEqualTo(optimum.objective() + TOLERANCE);
        if (plan.totals().optimal()) {
            assertThat(orderedLengthCut(job, plan)).as(which).isEqualTo(optimum.length());
            assertThat(plan.totals().objective()).as(which).isCloseTo(optimum.objective(), within(TOLERANCE));
        }
    }
}
