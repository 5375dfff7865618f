package offcut.solver;

import static offcut.cutting.Length.millimetres;
import static offcut.solver.Jobs.bars;
import static offcut.solver.Jobs.pieces;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Unmet;
import offcut.cutting.Worth;
import offcut.solver.model.BarBatch;
import offcut.solver.model.Budget;
import offcut.solver.model.Problem;
import offcut.solver.paper.Cola;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
    @Test
    void provesThePapersSteelOrder() {
        Plan plan = checked(Jobs.pylonSteel());

        assertThat(plan.totals().criterion()).isEqualTo(22_300);
        assertThat(plan.totals().optimal()).isTrue();
    }

    @Test
    void colaCutsTheLengthsWithMostPiecesOpenOnTheBarWithLeastRemainder() {
        // 100 would fill a bar with the 900, but it is only the fifth most wanted length.
        Job job = Job.of(List.of(bars(1000, 1), bars(950, 1)), pieces(900, 5, 910, 4, 920, 3, 930, 2, 100, 1));
        Problem problem = Problem.of(job);

        BarBatch first = Cola.solve(problem, Budget.of(0)).cuts().get(0);

        assertThat(problem.bars[first.bar()].length())
                .isEqualTo(millimetres(950).ticks());
        assertThat(first.load().fill).isEqualTo(millimetres(930).ticks());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void saysWhyEachUnmetPieceIsUnmet(Method method) {
        Job job = Job.of(List.of(bars(1000, 1)), pieces(1001, 1, 995, 2, 900, 3))
                .withSaw(new Saw(Length.ZERO, millimetres(10), Length.ZERO));

        assertThat(Planner.plan(job, method, Effort.standard()).unmet())
                .containsExactly(
                        new Unmet(new Piece(millimetres(1001), 1), Unmet.Reason.LONGER_THAN_ANY_BAR),
                        new Unmet(new Piece(millimetres(995), 2), Unmet.Reason.TRIMS),
                        new Unmet(new Piece(millimetres(900), 2), Unmet.Reason.NO_STOCK_LEFT));
    }

    @Test
    void aJobWithNoStockOrNoPiecesHasAnEmptyPlan() {
        assertThat(checked(Job.of(List.of(), pieces(10, 1))).unmet())
                .extracting(Unmet::reason)
                .containsExactly(Unmet.Reason.NO_STOCK_LEFT);
        assertThat(checked(Job.of(List.of(bars(10, 1)), List.of())).patterns()).isEmpty();
    }

    @Test
    void shortStockGoesToTheMostLengthAndNotTheLongestPiece() {
        Plan plan = checked(Job.of(List.of(bars(100, 1)), pieces(90, 1, 49, 2)));

        assertThat(plan.pieceLength()).isEqualTo(millimetres(98));
        assertThat(plan.totals().optimal()).isTrue();
    }

    @Test
    void labelsAndStockLinesAreHandedOutInTheOrderGiven() {
        Length half = millimetres(500);
        Piece left = new Piece(half, 5, "left");
        Piece right = new Piece(half, 3, "right");

        Plan plan = checked(Job.of(List.of(bars(1000, 1), bars(1000, 3)), List.of(left, right)));

        assertThat(plan.patterns())
                .extracting(Pattern::stock, Pattern::count, Pattern::pieces)
                .containsExactly(
                        tuple(bars(1000, 1), 1, List.of(left.withQuantity(2))),
                        tuple(bars(1000, 3), 1, List.of(left.withQuantity(2))),
                        tuple(bars(1000, 3), 1, List.of(left.withQuantity(1), right.withQuantity(1))),
                        tuple(bars(1000, 3), 1, List.of(right.withQuantity(2))));
    }

    @Test
    void worthSparesALongLeftover() {
        Job job = Job.of(
                List.of(Stock.leftovers(millimetres(3000), 1), Stock.leftovers(millimetres(1050), 1)), pieces(1000, 1));
        Worth longOnes = new Worth(List.of(
                new Worth.Point(millimetres(2000), Length.ZERO), new Worth.Point(millimetres(3000), millimetres(500))));

        Plan without = checked(job.withPolicy(Policy.keepFrom(millimetres(500))));
        Plan with = checked(job.withPolicy(new Policy(millimetres(500), 2, longOnes)));

        assertThat(without.patterns().get(0).stock().length()).isEqualTo(millimetres(3000));
        assertThat(with.patterns().get(0).stock().length()).isEqualTo(millimetres(1050));
    }

    @Test
    void betweenEqualPlansFewerLeftoversWin() {
        Plan gathered = checked(
                Job.of(List.of(bars(1000, 2)), pieces(500, 2, 300, 2)).withPolicy(Policy.keepFrom(millimetres(100))));

        assertThat(gathered.patterns())
                .filteredOn(Pattern::remainderKept)
                .extracting(Pattern::count, Pattern::remainder)
                .containsExactly(tuple(1, millimetres(400)));
    }

    @Test
    void betweenEqualPlansFewerBarsWin() {
        Plan plan = checked(Job.of(List.of(bars(1000, 9), bars(3000, 9)), pieces(1000, 7)));

        assertThat(plan.totals().bars()).isEqualTo(3);
    }

    @Test
    void betweenEqualPlansFewerPatternsWin() {
        Plan plan = checked(
                Job.of(List.of(bars(1000, 9)), pieces(500, 2, 400, 2)).withPolicy(Policy.keepFrom(millimetres(400))));

        assertThat(plan.patterns()).extracting(Pattern::count).containsExactly(2);
    }

    @Test
    void whenNothingIsKeptTheLongestRemainderComesBeforeFewerPatterns() {
        Plan plan = checked(Job.of(List.of(bars(1000, 9)), pieces(500, 2, 400, 2)));

        assertThat(plan.patterns())
                .extracting(Pattern::remainder)
                .containsExactlyInAnyOrder(Length.ZERO, millimetres(200));
    }

    @Test
    void whenNothingIsKeptTheFewestAndShortestLeftoversAreCutInto() {
        List<Stock> rack = List.of(Stock.leftovers(millimetres(5000), 3), Stock.leftovers(millimetres(3100), 1));

        assertThat(checked(Job.of(rack.subList(0, 1), pieces(1000, 3))).totals().waste())
                .isEqualTo(millimetres(2000));
        assertThat(checked(Job.of(rack, pieces(1000, 3))).totals().waste()).isEqualTo(millimetres(100));
    }

    @Test
    void theSameJobGivesTheSamePlanAndWorkOnAnyThread() {
        Job job = Jobs.random(2, 15, 20);

        List<Planner.Outcome> outcomes = IntStream.range(0, 4)
                .parallel()
                .mapToObj(run -> Planner.solve(job, Method.ECOLA, Effort.work(0.02)))
                .toList();

        assertThat(outcomes).containsOnly(outcomes.get(0));
    }

    @Test
    void aTimeLimitThatHasAlreadyPassedStillGivesAValidPlan() {
        Job job = Jobs.random(2, 15, 20);

        Plan plan = Planner.plan(job, Method.ECOLA, Effort.timeLimit(Duration.ofNanos(1)));

        assertThat(PlanChecker.faults(job, plan)).isEmpty();
        assertThat(plan.unmet()).isEmpty();
    }

    @Test
    void whatIsOutOfRangeIsRefusedWithTheRemedy() {
        List<Piece> tooMany = Collections.nCopies(2, new Piece(millimetres(1), Limits.PIECES));

        assertThatThrownBy(() -> Job.of(List.of(), tooMany)).hasMessageContaining("split the job");
        assertThatThrownBy(() -> Method.of("best")).hasMessageContaining("use ecola, ecola-classic or cola");
        assertThatThrownBy(() -> Effort.work(Double.NaN)).isInstanceOf(BadInputException.class);
        assertThatThrownBy(() -> Effort.timeLimit(Duration.ZERO)).isInstanceOf(BadInputException.class);
    }

    private static Plan checked(Job job) {
        Plan plan = Planner.plan(job);
        assertThat(PlanChecker.faults(job, plan)).isEmpty();
        return plan;
    }
}
