package offcut.cutting;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanCheckerTest {
    private static final Stock LEFTOVER = Stock.leftovers(millimetres(1840), 1);
    private static final Piece RAIL = new Piece(millimetres(1250), 1, "rail");
    private static final Job JOB = Job.of(List.of(LEFTOVER), List.of(RAIL))
            .withSaw(new Saw(millimetres(3), millimetres(10), Length.ZERO))
            .withPolicy(Policy.keepFrom(millimetres(500)));
    private static final Pattern PATTERN = new Pattern(LEFTOVER, 1, List.of(RAIL), millimetres(587), true);

    private static List<String> faults(Job job, Pattern pattern, double lowerBound, boolean optimal) {
        var totals = new Totals(1, millimetres(3), millimetres(-1253), -1247, -1247, lowerBound, optimal);
        return PlanChecker.faults(job, new Plan("", Unit.MM, List.of(pattern), List.of(), totals));
    }

    private static String faults(Job job) {
        return String.join("\n", faults(job, PATTERN, -1247, true));
    }

    @Test
    void aRightPlanPasses() {
        assertThat(faults(JOB)).isEmpty();
    }

    @Test
    void piecesMustFitBeforeTheEndTrim() {
        assertThat(faults(JOB.withSaw(new Saw(millimetres(3), Length.ZERO, millimetres(590)))))
                .isEmpty();
        assertThat(faults(JOB.withSaw(new Saw(millimetres(3), Length.ZERO, millimetres(591)))))
                .contains("do not fit");
    }

    @Test
    void quantitiesAndLabelsAreMetExactly() {
        assertThat(faults(JOB.withPieces(List.of(RAIL.withQuantity(2))))).contains("1 too few");
        assertThat(faults(JOB.withPieces(List.of(new Piece(millimetres(1250), 1)))))
                .contains("1 too many");
    }

    @Test
    void stockIsNotOverdrawn() {
        assertThat(faults(JOB.withStock(List.of(LEFTOVER.withQuantity(0))))).contains("than are in stock");
    }

    @Test
    void aRemainderIsKeptFromTheThresholdOn() {
        assertThat(faults(JOB.withPolicy(Policy.keepFrom(millimetres(587))))).isEmpty();
        assertThat(faults(JOB.withPolicy(Policy.keepFrom(millimetres(588))))).contains("kept false", "waste is");
    }

    @Test
    void worthCountsInTheObjective() {
        var half = new Worth(List.of(new Worth.Point(millimetres(1000), millimetres(500))));
        assertThat(faults(JOB.withPolicy(new Policy(millimetres(500), 2, half))))
                .contains("patterns give -620.5");
    }

    @Test
    void aBoundMustHoldAndAProofMustCloseTheGap() {
        assertThat(faults(JOB, PATTERN, -1300, false)).isEmpty();
        assertThat(faults(JOB, PATTERN, -1300, true)).hasSize(1);
        assertThat(faults(JOB, PATTERN, -1200, false)).hasSize(1);
    }

    /** Two frame pieces that share a cut: 1000 + 5.7 - 60 + 1000 long, and 5.7 for the last cut. */
    private static String faultsOfNested(UnaryOperator<Saw> change, int bar, Piece... more) {
        Piece frame = new Piece(millimetres(1000), 1).withAngles(new Angles(45, 45));
        Stock stock = Stock.unlimited(millimetres(bar));
        Saw saw = new Saw(millimetres(4), Length.ZERO, Length.ZERO)
                .withSection(new Section(millimetres(60), Symmetry.FULL));
        Job job = Job.of(
                        List.of(stock),
                        Stream.concat(Stream.of(frame.withQuantity(4)), Stream.of(more))
                                .toList())
                .withSaw(change.apply(saw));
        List<Piece> pieces = List.of(frame, frame.withAngles(new Angles(-45, -45)));
        Pattern pattern = new Pattern(
                stock, 2, pieces, Unit.MM.length(Math.max(0, bar * 10 - 19_514) / 10.0), false, millimetres(120));
        int waste = 2 * (bar - 1880);
        Totals totals = new Totals(2, millimetres(waste), Length.ZERO, waste, waste, 0, false, 1);
        return String.join("\n", PlanChecker.faults(job, new Plan("", Unit.MM, List.of(pattern), List.of(), totals)));
    }

    @Test
    void mitresMustFitAsTheyNest() {
        assertThat(faultsOfNested(saw -> saw, 2000)).isEmpty();
        assertThat(faultsOfNested(saw -> saw, 1946)).isEmpty();
        assertThat(faultsOfNested(saw -> saw, 1945)).contains("do not fit");
        assertThat(faultsOfNested(saw -> saw.withSection(new Section(Length.ZERO, Symmetry.FULL)), 2000))
                .contains("do not fit", "mitreLoss should be 0");
    }

    @Test
    void aPieceIsTurnedOnlyAsItsSectionAllows() {
        assertThat(faultsOfNested(saw -> saw.withSection(new Section(millimetres(60), Symmetry.TOP_BOTTOM)), 2000))
                .isEmpty();
        assertThat(faultsOfNested(saw -> saw.withSection(new Section(millimetres(60), Symmetry.FRONT_BACK)), 2000))
                .contains("2 too few", "2 too many");
    }

    @Test
    void limitsHoldOnEachBar() {
        assertThat(faultsOfNested(saw -> saw.withLimits(2, 1), 2000)).isEmpty();
        assertThat(faultsOfNested(saw -> saw.withLimits(1, 0), 2000)).contains("more than 1 pieces");
        Pattern two = new Pattern(LEFTOVER, 1, List.of(RAIL, new Piece(millimetres(100), 1)), millimetres(484), false);
        assertThat(faults(JOB.withSaw(JOB.saw().withLimits(0, 1)), two, 0, false))
                .anyMatch(fault -> fault.contains("more than 1 lengths"));
    }

    @Test
    void setUpsAreCountedAndPriced() {
        assertThat(faultsOfNested(saw -> saw.withSetups(Length.ZERO, 1), 2000))
                .isEqualTo("setups is 1.0, but the patterns give 2.0");
        assertThat(faultsOfNested(saw -> saw.withSetups(millimetres(50), 0), 2000))
                .isEqualTo("objective is 240.0, but the patterns give 290.0");
    }

    @Test
    void onlyAnOptionalPieceMayBeLeftOut() {
        assertThat(faultsOfNested(saw -> saw, 2000, RAIL.withOptional(true))).isEmpty();
        assertThat(faultsOfNested(saw -> saw, 2000, RAIL)).contains("1 too few");
    }
}
