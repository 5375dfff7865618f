package offcut.solver;

import static offcut.cutting.Length.millimetres;
import static offcut.solver.Jobs.pieces;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import offcut.cutting.Angles;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.solver.greedy.Greedy;
import offcut.solver.model.Budget;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;
import offcut.solver.model.Solution;
import offcut.solver.search.Optimiser;
import org.junit.jupiter.api.Test;

/** One small job for each of the saw's rules, worked out by hand, and a few too large for brute force. */
class SawRulesTest {
    private static final Saw SAW = new Saw(millimetres(4), Length.ZERO, Length.ZERO);
    private static final Angles FRAME = new Angles(45, 45);

    private static Job job(int bar, Saw saw, List<Piece> pieces) {
        return Job.of(List.of(Stock.unlimited(millimetres(bar))), List.of())
                .withSaw(saw)
                .withPieces(pieces);
    }

    private static Saw section(int height, Symmetry symmetry) {
        return SAW.withSection(new Section(millimetres(height), symmetry));
    }

    private static Plan checked(Job job) {
        Plan plan = Planner.plan(job);
        assertThat(PlanChecker.faults(job, plan)).isEmpty();
        return plan;
    }

    @Test
    void aSlantedCutIsWiderThanTheKerf() {
        Piece square = new Piece(millimetres(1000), 2);

        assertThat(checked(job(2005, SAW, List.of(square))).totals().bars()).isEqualTo(1);
        assertThat(checked(job(2005, SAW, List.of(square.withAngles(FRAME))))
                        .totals()
                        .bars())
                .isEqualTo(2);
    }

    @Test
    void piecesNestOnlyWhereTheSectionMayBeTurned() {
        List<Piece> frame = List.of(new Piece(millimetres(1000), 3).withAngles(FRAME));

        Plan turned = checked(job(2900, section(60, Symmetry.FULL), frame));

        assertThat(turned.patterns()).singleElement().satisfies(pattern -> {
            assertThat(pattern.pieces()).extracting(Piece::angles).containsExactly(FRAME, new Angles(-45, -45), FRAME);
            // 2900 - (3000 - 2 × 60 + 3 × 5.7)
            assertThat(pattern.remainder()).isEqualTo(Unit.MM.length(2.9));
            assertThat(pattern.waste()).isEqualTo(millimetres(2900 - 3 * 940));
        });
        assertThat(checked(job(2900, section(60, Symmetry.NONE), frame))
                        .totals()
                        .bars())
                .isEqualTo(2);
        assertThat(checked(job(2900, section(0, Symmetry.FULL), frame)).totals().bars())
                .isEqualTo(2);
    }

    @Test
    void anEndWithASecondAngleDoesNotNest() {
        Piece parallel = new Piece(millimetres(1000), 2).withAngles(new Angles(45, -45));
        Saw saw = section(60, Symmetry.NONE);

        assertThat(checked(job(1950, saw, List.of(parallel))).totals().bars()).isEqualTo(1);
        assertThat(checked(job(1950, saw, List.of(parallel.withAngles(new Angles(45, -45, 10, -10)))))
                        .totals()
                        .bars())
                .isEqualTo(2);
    }

    @Test
    void limitsCountPiecesAndLengths() {
        assertThat(checked(job(6000, SAW.withLimits(2, 0), pieces(100, 5)))
                        .totals()
                        .bars())
                .isEqualTo(3);
        assertThat(checked(job(6000, SAW.withLimits(0, 2), pieces(100, 5, 200, 1, 300, 1)))
                        .totals()
                        .bars())
                .isEqualTo(2);
    }

    @Test
    void anOptionalPieceFillsScrapAndOpensNoNewBar() {
        List<Piece> pieces =
                List.of(new Piece(millimetres(600), 1), new Piece(millimetres(300), 5, "spare").withOptional(true));

        Plan plan = checked(job(1000, SAW, pieces));

        assertThat(plan.patterns())
                .singleElement()
                .satisfies(pattern -> assertThat(pattern.pieces())
                        .extracting(Piece::label, Piece::quantity)
                        .containsExactly(tuple("", 1), tuple("spare", 1)));
        assertThat(plan.unmet()).isEmpty();
        assertThat(checked(job(1000, SAW, pieces.subList(1, 2))).patterns()).isEmpty();
    }

    @Test
    void aDearSetUpIsPaidForWithMaterial() {
        Job job = job(1000, Saw.IDEAL, pieces(500, 5));

        assertThat(checked(job).totals())
                .extracting(Totals::bars, Totals::setups)
                .containsExactly(3L, 2L);
        assertThat(checked(job.withSaw(Saw.IDEAL.withSetups(millimetres(2001), 0)))
                        .totals())
                .extracting(Totals::bars, Totals::setups, Totals::objective)
                .containsExactly(5L, 1L, 2500.0 + 2001);
    }

    @Test
    void handlingLeavesSmallLeftoversOnTheRack() {
        Job job = Job.of(
                        List.of(Stock.unlimited(millimetres(6000)), Stock.leftovers(millimetres(1100), 4)),
                        pieces(1000, 4))
                .withPolicy(Policy.keepFrom(millimetres(500)));

        assertThat(checked(job).totals().bars()).isEqualTo(4);
        assertThat(checked(job.withSaw(Saw.IDEAL.withSetups(millimetres(2500), 1)))
                        .totals()
                        .bars())
                .isEqualTo(1);
    }

    @Test
    void findsAPlantedPlanOfNestedPieces() {
        for (Symmetry symmetry : List.of(Symmetry.NONE, Symmetry.FULL)) {
            Random random = new Random(1);
            List<Piece> pieces = new ArrayList<>();
            for (int bar = 0; bar < 10; bar++) {
                // Each of the three joints gives 100 - 5.7 back, so the bar is full to within 20.
                int left = 6000 + 3 * 94 - random.nextInt(20);
                int start = 0;
                for (int i = 0; i < 4; i++) {
                    int length = i == 3 ? left : 1000 + random.nextInt(700);
                    int end = random.nextBoolean() ? 45 : -45;
                    pieces.add(new Piece(millimetres(length), 2).withAngles(new Angles(start, end)));
                    left -= length;
                    start = -end;
                }
            }

            assertThat(checked(job(6000, section(100, symmetry), pieces))
                            .totals()
                            .bars())
                    .isEqualTo(20);
        }
    }

    @Test
    void findsAboutAsFewPatternsAsAJobWasMadeFrom() {
        Random random = new Random(1);
        List<Piece> pieces = new ArrayList<>();
        int bars = 0;
        for (int pattern = 0; pattern < 8; pattern++) {
            int count = 5 + random.nextInt(30);
            int first = 1500 + 5 * random.nextInt(200);
            int second = 1500 + 5 * random.nextInt(200);
            pieces.addAll(pieces(first, count, second, count, 6000 - first - second - random.nextInt(30), count));
            bars += count;
        }
        Job job = job(6000, Saw.IDEAL.withSetups(millimetres(500), 0), pieces);

        Totals totals = Planner.plan(job, Method.ECOLA, Effort.work(0.2)).totals();

        assertThat(totals.bars()).isEqualTo(bars);
        assertThat(totals.setups()).isLessThanOrEqualTo(9);
    }

    @Test
    void largeJobsUnderEveryRuleGetAValidPlanForABoundedAmountOfWork() {
        Saw saw = section(20, Symmetry.FULL).withSetups(millimetres(100), 4);
        for (Job job : List.of(
                job(12_000, saw.withLimits(6, 3), manyShapes(3000, 3, 3000)),
                job(5_000_000, saw, manyShapes(30, 2000, 100)),
                job(6000, saw, manyShapes(150, 30, 300)))) {
            for (Method method : List.of(Method.ECOLA_CLASSIC, Method.ECOLA)) {
                Planner.Outcome outcome = Planner.solve(job, method, Effort.work(0.1));

                assertThat(PlanChecker.faults(job, outcome.plan())).isEmpty();
                assertThat(outcome.plan().unmet()).isEmpty();
                assertThat(outcome.work()).isLessThan(Effort.STANDARD_WORK);
            }
        }
    }

    private static List<Piece> manyShapes(int lines, int quantity, int spread) {
        Random random = new Random(2);
        return Stream.generate(() -> new Piece(
                        millimetres(100 + random.nextInt(spread)),
                        quantity,
                        "",
                        new Angles(random.nextInt(121) - 60, random.nextInt(121) - 60),
                        random.nextInt(9) == 0))
                .limit(lines)
                .toList();
    }

    @Test
    void theRelaxationsBoundStandsWhenALaterSearchMissesAnOrderOfMitres() {
        Job job = job(6000, section(60, Symmetry.NONE), List.of(new Piece(millimetres(3100), 6).withAngles(FRAME)));
        Problem problem = Problem.of(job);
        Objects.requireNonNull(problem.rules.arranger()).noteMissedOrders();
        Budget budget = Budget.of(10_000_000);

        Solution solution = Optimiser.solve(problem, Greedy.firstFit(Residual.whole(problem), budget), budget);

        // Lengths alone would allow four bars.
        assertThat(solution.bound()).isEqualTo(millimetres(6 * 6000).ticks());
        assertThat(solution.optimal()).isTrue();
    }
}
