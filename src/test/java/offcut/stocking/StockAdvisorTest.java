package offcut.stocking;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import offcut.buying.BarLine;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.calibration.Progress;
import offcut.calibration.Schedule;
import offcut.calibration.Sequence;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class StockAdvisorTest {
    private static final Job SIX_METRES = Job.of(List.of(Stock.unlimited(millimetres(6000))), List.of());
    private static final List<Stock> OFFERED = offered(null);

    @Test
    void theLengthThatFitsTheOrdersIsFoundWithWhatItSavesAYear() {
        StockAdvice advice = advise(history(40, i -> 3300), OFFERED, 500.0);

        StockAdvice.Option one = advice.options().get(0);
        assertThat(one.lengths()).containsExactly(millimetres(6600));
        assertThat(advice.wastePercentNow()).isCloseTo(45, within(1e-9));
        assertThat(one.wastePercent()).isZero();
        assertThat(one.metres().value()).isCloseTo(500 * 2 * 2.7, within(1e-6));
        assertThat(one.money()).isNull();
        assertThat(advice.best()).contains(one);
    }

    @Test
    void twoLengthsServeTwoKindsOfOrderButOneThatSavesMostOfThatIsAdvised() {
        StockAdvice advice = advise(history(40, i -> i % 2 == 0 ? 3300 : 3700), OFFERED, null);

        assertThat(advice.options().get(1).lengths()).containsExactly(millimetres(6600), millimetres(7400));
        assertThat(advice.options().get(1).wastePercent()).isZero();
        assertThat(advice.best().orElseThrow().lengths()).containsExactly(millimetres(7400));
    }

    @Test
    void lengthsThatSuitOnlyTheOlderOrdersAreNotAdvised() {
        StockAdvice advice = advise(history(40, i -> i < 20 ? 3300 : 3000), OFFERED, null);

        assertThat(advice.options().get(0).lengths()).containsExactly(millimetres(6600));
        assertThat(advice.options().get(0).metres().value()).isCloseTo(-1000 * 0.6, within(1e-6));
        assertThat(advice.best()).isEmpty();
    }

    @Test
    void aDearerLengthSavesWhatIsLeftAfterItsPrice() {
        Sequence history = history(40, i -> 3300)
                .withSetting(SIX_METRES.withStock(List.of(new Stock(millimetres(6000), Stock.UNLIMITED, false, 60.0))));

        StockAdvice.Option one = advise(history, offered(new Price(12, Price.Per.METRE)), 100.0)
                .options()
                .get(0);

        assertThat(one.saving().value()).isCloseTo(100 * (2 * 60 - 6.6 * 12), within(1e-6));
    }

    @Test
    void aPooledHistoryIsJudgedByItsReleasesAndTellsItsOwnYear() {
        LocalDate start = LocalDate.of(2026, 1, 5);
        List<Schedule.Entry> dates = IntStream.range(0, 48)
                .mapToObj(i -> new Schedule.Entry("A" + i, start.plusDays(i / 2 - 3), start.plusDays(i / 2)))
                .toList();
        Sequence singles = new Sequence(
                SIX_METRES, Collections.nCopies(48, List.of(new Piece(millimetres(3300), 1))), new Schedule(2, dates));

        StockAdvice advice = advise(singles, OFFERED, null);

        assertThat(advice.options().get(0).lengths()).containsExactly(millimetres(6600));
        assertThat(advice.ordersPerYear()).isCloseTo(2 * 365.25, within(1e-9));
        assertThat(advice.options().get(0).metres().value()).isCloseTo(2 * 365.25 * 2.7, within(1e-6));
    }

    @Test
    void theAdviceIsTheSameWithAnyNumberOfThreadsAndOwnsUpToItsNoise() {
        Random random = new Random(4);
        Sequence history = history(24, i -> 1500 + 100 * random.nextInt(25))
                .withSetting(SIX_METRES.withPolicy(Policy.keepFrom(millimetres(1500))));
        StockingTask task = new StockingTask(history, Method.ECOLA, 0, OFFERED, null);

        StockAdvice advice = StockAdvisor.advise(task, 1, Progress.NONE);

        assertThat(StockAdvisor.advise(task, 3, Progress.NONE)).isEqualTo(advice);
        assertThat(advice.options())
                .hasSize(3)
                .allMatch(option -> option.metres().margin() > 0);
    }

    @Test
    void aShortHistoryOrNoOfferGetsANoteAndNoAdvice() {
        assertThat(advise(history(19, i -> 3300), OFFERED, null).notes())
                .singleElement()
                .asString()
                .contains("20 or more orders");
        assertThat(advise(history(40, i -> 3300), List.of(), null).options()).isEmpty();
    }

    @Test
    void anInterruptStopsIt() {
        Thread.currentThread().interrupt();

        assertThatThrownBy(() -> advise(history(40, i -> 3300), OFFERED, null))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static List<Stock> offered(@Nullable Price price) {
        return new BarLine(millimetres(6200), millimetres(8000), millimetres(200), Stock.UNLIMITED, price)
                .bars(Valuation.NONE);
    }

    /** Each order has two pieces of one length. */
    private static Sequence history(int orders, IntUnaryOperator length) {
        return new Sequence(
                SIX_METRES,
                IntStream.range(0, orders)
                        .mapToObj(i -> List.of(new Piece(millimetres(length.applyAsInt(i)), 2)))
                        .toList());
    }

    private static StockAdvice advise(Sequence history, List<Stock> offered, @Nullable Double ordersPerYear) {
        return StockAdvisor.advise(
                new StockingTask(history, Method.ECOLA, 0, offered, ordersPerYear), 2, Progress.NONE);
    }
}
