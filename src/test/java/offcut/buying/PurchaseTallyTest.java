package offcut.buying;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.solver.Planner;
import org.junit.jupiter.api.Test;

class PurchaseTallyTest {
    private static final Valuation STEEL = new Valuation(10.0, "EUR");
    private static final Length SIX_METRES = millimetres(6000);

    @Test
    void barsInStockServeTheEarliestNeedsAndTheRestAreBought() {
        Job job = job(new Stock(SIX_METRES, 3, false, 50.0), new Stock(SIX_METRES, Stock.UNLIMITED, false, 60.0));
        Plan twoBars = Planner.plan(job.withPieces(List.of(new Piece(millimetres(5400), 2))));
        LocalDate monday = LocalDate.of(2026, 3, 2);

        Purchase purchase = new PurchaseTally(job, STEEL)
                .add(twoBars, monday.plusDays(1))
                .add(twoBars, monday)
                .purchase();

        assertThat(purchase.lines())
                .extracting(
                        Purchase.Line::neededBy,
                        Purchase.Line::fromStock,
                        Purchase.Line::toBuy,
                        Purchase.Line::kilograms,
                        Purchase.Line::cost)
                .containsExactly(
                        tuple(monday, 2L, 0L, 0.0, new BigDecimal("0.00")),
                        tuple(monday.plusDays(1), 1L, 1L, 60.0, new BigDecimal("60.00")));
        assertThat(purchase.usage().materialYield()).isCloseTo(0.9, within(1e-12));
    }

    @Test
    void aPlanPaysForTheLeftoversThatItUsesAndNotForThoseThatItKeeps() {
        Job job = job(new Stock(SIX_METRES, Stock.UNLIMITED, false, 60.0), Stock.leftovers(millimetres(2000), 1))
                .withPolicy(Policy.keepFrom(millimetres(500)))
                .withPieces(List.of(new Piece(millimetres(5000), 1), new Piece(millimetres(1900), 1)));

        assertThat(Costs.ofPlan(job.stock(), Planner.plan(job))).isEqualTo("70.00");
    }

    @Test
    void sharesAddUpToTheCentAndNoneIsACentFromItsExactPart() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            BigDecimal sum = BigDecimal.valueOf(random.nextInt(random.nextBoolean() ? 20 : 10_000_000), 2);
            Map<String, Length> lengths = new LinkedHashMap<>();
            for (int order = random.nextInt(12); order >= 0; order--) {
                lengths.put("A" + order, millimetres(1 + random.nextInt(random.nextBoolean() ? 3 : 90_000)));
            }
            double whole =
                    lengths.values().stream().mapToDouble(Valuation::metres).sum();

            Map<String, BigDecimal> shares = Costs.shares(sum, lengths);

            assertThat(shares.values().stream().reduce(BigDecimal::add)).contains(sum);
            lengths.forEach((order, length) -> assertThat(
                            Math.abs(Objects.requireNonNull(shares.get(order)).doubleValue()
                                    - sum.doubleValue() * Valuation.metres(length) / whole))
                    .isLessThan(0.01));
        }
    }

    @Test
    void currenciesAreNotAddedToEachOther() {
        Job job = job(new Stock(SIX_METRES, Stock.UNLIMITED, false, 60.0))
                .withPieces(List.of(new Piece(millimetres(900), 1)));
        List<Purchase> materials = Stream.of("EUR", "CHF", "EUR")
                .map(currency -> new PurchaseTally(job, new Valuation(null, currency))
                        .add(Planner.plan(job), null)
                        .purchase())
                .toList();

        assertThat(new PurchaseList(materials).costs())
                .isEqualTo(Map.of("EUR", new BigDecimal("120.00"), "CHF", new BigDecimal("60.00")));
    }

    private static Job job(Stock... stock) {
        return Job.of(List.of(stock), List.of());
    }
}
