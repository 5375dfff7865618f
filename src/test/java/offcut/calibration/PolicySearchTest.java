package offcut.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import offcut.cutting.Policy;
import org.junit.jupiter.api.Test;

/** The choices among runs, on made-up results. */
class PolicySearchTest {
    private static final List<Integer> SMALL = Collections.nCopies(40, 10);
    private static final List<Integer> LARGE = Collections.nCopies(40, 30);
    private static final List<Integer> GROWING = IntStream.range(0, 40).boxed().toList();

    @Test
    void ofSettingsEqualWithinNoiseTheSmallerRackWins() {
        PolicyResults small = runs(SMALL, 96, 207, 300);

        assertThat(PolicySearch.best(List.of(runs(LARGE, 100, 200, 300), small)))
                .isSameAs(small);
    }

    @Test
    void aSteadyGainOnCommonOrdersWinsHoweverMuchTheOrdersDiffer() {
        PolicyResults cheap = runs(LARGE, 100, 200, 300);

        assertThat(PolicySearch.best(List.of(runs(SMALL, 103, 204, 305), cheap)))
                .isSameAs(cheap);
    }

    @Test
    void aProposalMustBeSurelyCheaperToReplaceTheSettingsInForce() {
        PolicyResults inForce = runs(SMALL, 100, 200, 300);

        assertThat(new PolicyComparison(runs(SMALL, 80, 215, 290), inForce).verdict(null))
                .isEqualTo(PolicyComparison.Verdict.KEEP);
        assertThat(new PolicyComparison(runs(SMALL, 95, 194, 295), inForce).verdict(null))
                .isEqualTo(PolicyComparison.Verdict.CHEAPER);
    }

    @Test
    void aDearerProposalWinsIfOnlyItFitsOrOnlyItSettles() {
        PolicyResults dear = runs(SMALL, 150, 250, 350);

        assertThat(new PolicyComparison(dear, runs(LARGE, 100, 200, 300)).verdict(null))
                .isEqualTo(PolicyComparison.Verdict.KEEP);
        assertThat(new PolicyComparison(dear, runs(LARGE, 100, 200, 300)).verdict(20))
                .isEqualTo(PolicyComparison.Verdict.FITS);
        assertThat(new PolicyComparison(dear, runs(GROWING, 100, 200, 300)).verdict(null))
                .isEqualTo(PolicyComparison.Verdict.SETTLES);
    }

    @Test
    void aCheaperProposalLosesIfItOverfillsTheRack() {
        assertThat(new PolicyComparison(runs(LARGE, 50, 100, 150), runs(SMALL, 100, 200, 300)).verdict(20))
                .isEqualTo(PolicyComparison.Verdict.OVERFILLS)
                .matches(verdict -> !verdict.replaces());
    }

    private static PolicyResults runs(List<Integer> counts, double... costs) {
        Outcome outcome = new Outcome(
                counts.size(),
                0,
                0,
                0,
                0,
                0,
                0,
                0,
                Observations.of(counts, count -> count).mean(),
                0,
                0);
        return new PolicyResults(
                Policy.KEEP_NOTHING,
                DoubleStream.of(costs)
                        .mapToObj(cost -> new SimulatedSequence(cost, outcome, counts, List.of()))
                        .toList());
    }
}
