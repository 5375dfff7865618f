package offcut.calibration;

import static java.util.Objects.requireNonNull;
import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.PlanChecker;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Unmet;
import offcut.pooling.PieceCounts;
import offcut.solver.Effort;
import offcut.solver.Jobs;
import offcut.solver.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PooledSimulationTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 1, 12);
    private static final Effort EFFORT = Effort.work(0.01);

    @Test
    void everyPieceIsCutOnceOrUnmetOnItsDayAndNoneTooEarly() {
        long early = 0;
        for (int seed = 0; seed < 400; seed++) {
            early += audit(random(seed), "seed " + seed);
        }
        assertThat(early).as("pieces cut early").isGreaterThan(100);
    }

    @Test
    void aLeftoverIsMadeToFitAnOrderThatMayNotBeCutEarly() {
        Job setting = Job.of(List.of(Stock.unlimited(millimetres(4100)), Stock.unlimited(millimetres(6000))), List.of())
                .withPolicy(Policy.keepFrom(millimetres(500)));
        List<List<Piece>> orders =
                List.of(List.of(new Piece(millimetres(4000), 1)), List.of(new Piece(millimetres(2000), 1)));
        Schedule.Entry first = new Schedule.Entry("a", MONDAY, MONDAY);
        LocalDate tuesday = MONDAY.plusDays(1);
        Schedule known = new Schedule(0, List.of(first, new Schedule.Entry("b", MONDAY, tuesday)));
        Schedule unknown = new Schedule(0, List.of(first, new Schedule.Entry("b", tuesday, tuesday)));

        assertThat(cut(new Sequence(setting, orders, known)).newLength()).isEqualTo(6000);
        assertThat(cut(new Sequence(setting, orders, unknown)).newLength()).isEqualTo(8200);
    }

    @Test
    void cuttingAheadTakesUnderAQuarterOfTheLengthAndWastesLessThanEachDayAlone() {
        Sequence book = Shop.TIMBER.book(48, 4, 5, 1);
        List<Schedule.Entry> unannounced = requireNonNull(book.schedule()).orders().stream()
                .map(order -> new Schedule.Entry(order.orderId(), order.dueDate(), order.dueDate()))
                .toList();
        Map<String, LocalDate> due =
                unannounced.stream().collect(Collectors.toMap(Schedule.Entry::orderId, Schedule.Entry::dueDate));
        Simulator simulator = new Simulator(book.setting(), Method.ECOLA, Effort.work(0.2));
        List<Piece> early = new ArrayList<>();

        simulator.cutAll(
                book,
                step -> PieceCounts.pieces(step.plan().patterns()).stream()
                        .filter(piece ->
                                !requireNonNull(due.get(piece.orderId())).equals(step.release()))
                        .forEach(early::add));

        assertThat(Workload.size(early) / millimetres(1).ticks())
                .isBetween(1.0, simulator.outcome().pieceLength() / 4);
        assertThat(simulator.outcome().criterion())
                .isLessThan(0.8
                        * cut(book.withSchedule(new Schedule(0, unannounced))).criterion());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2})
    void topLearnsFromReleasesAndGivesTheSameAnswerOnAnyThreads(int cutAheadDays) {
        Shop small = new Shop(Shop.STEEL.setting(), 700, 7000, 1, 2, List.of(1));
        CalibrationTask task = CalibrationTask.of(small.book(40, 2, cutAheadDays, 1), Method.ECOLA);

        Calibration calibration = Top.calibrate(task, 6, 1, Progress.NONE);

        assertThat(calibration.notes()).anyMatch(note -> note.contains("fresh runs of 12 orders"));
        assertThat(calibration.ordersUsed()).isEqualTo(40);
        assertThat(Top.calibrate(task, 6, 3, Progress.NONE)).isEqualTo(calibration);
    }

    /** Checks each release against the orders, and counts the pieces that are cut early. */
    private static long audit(Sequence book, String name) {
        Schedule schedule = requireNonNull(book.schedule());
        Symmetry symmetry = book.setting().saw().section().symmetry();
        Function<Piece, Piece> kind = piece -> piece.withQuantity(1).withAngles(symmetry.canonical(piece.angles()));
        Map<String, Schedule.Entry> dates = new HashMap<>();
        Map<Piece, Integer> open = new HashMap<>();
        for (Schedule.Entry order : schedule.orders()) {
            book.orders()
                    .get(dates.size())
                    .forEach(piece ->
                            open.merge(kind.apply(piece.withOrderId(order.orderId())), piece.quantity(), Integer::sum));
            dates.put(order.orderId(), order);
        }
        long[] early = {0};
        new Simulator(book.setting(), Method.ECOLA, EFFORT).cutAll(book, step -> {
            assertThat(PlanChecker.faults(step.job(), step.plan())).as(name).isEmpty();
            LocalDate day = requireNonNull(step.release());
            for (Piece piece : PieceCounts.pieces(step.plan().patterns())) {
                Schedule.Entry order = requireNonNull(dates.get(piece.orderId()));
                assertThat(day)
                        .as(name)
                        .isAfterOrEqualTo(order.received())
                        .isBetween(order.release().minusDays(schedule.cutAheadDays()), order.release());
                open.merge(kind.apply(piece), -piece.quantity(), Integer::sum);
                early[0] += day.isBefore(order.release()) ? piece.quantity() : 0;
            }
            for (Unmet unmet : step.plan().unmet()) {
                assertThat(day)
                        .as(name)
                        .isEqualTo(requireNonNull(dates.get(unmet.piece().orderId()))
                                .release());
                open.merge(kind.apply(unmet.piece()), -unmet.piece().quantity(), Integer::sum);
            }
        });
        assertThat(open.entrySet())
                .as(name)
                .allMatch(left -> left.getKey().optional() ? left.getValue() >= 0 : left.getValue() == 0);
        return early[0];
    }

    /** A job with every rule on or off by chance, whose lines are dealt to orders, some twice. A few come after their date. */
    private static Sequence random(long seed) {
        Job job = seed % 3 == 0 ? Jobs.random(seed, 12, 3) : Jobs.withRules(seed, 12, 3);
        Random random = new Random(seed * 0x94D049BB133111EBL);
        List<List<Piece>> orders = new ArrayList<>();
        List<Schedule.Entry> dates = new ArrayList<>();
        for (int order = 0; order < 7; order++) {
            orders.add(random.ints(random.nextInt(4), 0, job.pieces().size())
                    .mapToObj(job.pieces()::get)
                    .toList());
            LocalDate due = MONDAY.plusDays(random.nextInt(5));
            dates.add(new Schedule.Entry("o" + order, due.minusDays(random.nextInt(6) - 1), due));
        }
        return new Sequence(job.withPieces(List.of()), orders, new Schedule(random.nextInt(4), dates));
    }

    private static Outcome cut(Sequence book) {
        Simulator simulator = new Simulator(book.setting(), Method.ECOLA, EFFORT);
        simulator.cutAll(book, step -> {});
        return simulator.outcome();
    }
}
