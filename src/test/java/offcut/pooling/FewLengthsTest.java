package offcut.pooling;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.solver.Effort;
import offcut.solver.Method;
import org.junit.jupiter.api.Test;

class FewLengthsTest {
    @Test
    void aReleaseKeepsTheLimitOnLengthsWhileItLooksAheadAndWhenStockIsShort() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            int quantity = seed % 2 == 0 ? Stock.UNLIMITED : 2;
            List<Stock> stock = IntStream.range(0, 6)
                    .mapToObj(i ->
                            new Stock(millimetres(4000 + 500L * i), quantity, false, 40.0 + 5 * i + random.nextInt(3)))
                    .toList();
            Job setting = Job.of(stock, List.of())
                    .withPolicy(Policy.keepFrom(millimetres(800)))
                    .withMaxStockLengths(1 + seed % 3);
            ReleaseJob release = new ReleaseJob(
                    setting, List.of(order("A", 0, random), order("B", 0, random)), List.of(order("C", 1, random)), 2);

            Plan plan = ReleasePlanner.solve(release, Method.ECOLA, Effort.work(0.02))
                    .plan();

            assertThat(PlanChecker.faults(release.jobOf(plan), plan))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(plan.unmet().isEmpty() || quantity == 2).isTrue();
        }
    }

    private static OpenOrder order(String id, int daysAhead, Random random) {
        return new OpenOrder(
                id,
                daysAhead,
                IntStream.range(0, 3)
                        .mapToObj(i -> new Piece(millimetres(700 + 10L * random.nextInt(300)), 1 + random.nextInt(3)))
                        .toList());
    }
}
