package offcut.pooling;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import offcut.calibration.Shop;
import offcut.cutting.Angles;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.PlanChecker;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Unmet;
import offcut.solver.Effort;
import offcut.solver.Jobs;
import offcut.solver.Method;
import offcut.solver.Planner;
import org.junit.jupiter.api.Test;

class ReleasePlannerTest {
    private static final Effort EFFORT = Effort.work(0.01);

    @Test
    void aLaterPieceFillsWhatWouldBeScrap() {
        ReleaseJob release = new ReleaseJob(
                Job.of(List.of(Stock.unlimited(millimetres(6000))), List.of()),
                List.of(order("a", 0, 4000)),
                List.of(order("b", 2, 1900), order("c", 3, 2000)),
                2);

        assertThat(release.cutEarly(plan(release).patterns()))
                .containsExactly(new Piece(millimetres(1900), 1).withOrderId("b"));
    }

    @Test
    void theOrderDueFirstIsServedFirstThoughAnotherWouldFillTheBarBetter() {
        ReleaseJob release = new ReleaseJob(
                Job.of(List.of(Stock.bars(millimetres(6000), 1)), List.of()),
                List.of(order("a", -1, 3500), order("b", 0, 6000), order("c", 0, 2000)),
                List.of(order("d", 1, 2500)),
                5);

        assertThat(plan(release).unmet())
                .containsExactly(
                        new Unmet(new Piece(millimetres(6000), 1).withOrderId("b"), Unmet.Reason.NO_STOCK_LEFT));
    }

    @Test
    void everyReleaseIsValidAndCutsEarlyOnlyWhatItMay() {
        for (int seed = 0; seed < 400; seed++) {
            ReleaseJob release = random(seed);
            Method method = seed % 8 < 6 ? Method.ECOLA : Method.values()[seed % 2];

            Plan plan = ReleasePlanner.solve(release, method, EFFORT).plan();

            assertThat(PlanChecker.faults(release.jobOf(plan), plan))
                    .as("seed %d", seed)
                    .isEmpty();
            List<Piece> allowed = release.later().stream()
                    .filter(order -> release.cutAheadDays() > 0 && order.daysAhead() <= release.cutAheadDays())
                    .flatMap(order -> order.pieces().stream())
                    .filter(piece -> !piece.optional())
                    .toList();
            assertThat(PieceCounts.of(allowed, release.setting().saw()).takeFrom(release.cutEarly(plan.patterns())))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(ReleasePlanner.solve(release, method, EFFORT).plan()).isEqualTo(plan);
        }
    }

    @Test
    void whenStockIsShortTheOrdersThatFitTogetherFromTheFirstOnAreCutWhole() {
        int shortages = 0;
        for (int seed = 0; seed < 400; seed++) {
            ReleaseJob release = random(seed);
            Plan plan = plan(release);
            List<String> held = plan.unmet().stream()
                    .filter(unmet -> unmet.reason() == Unmet.Reason.NO_STOCK_LEFT)
                    .map(unmet -> unmet.piece().orderId())
                    .toList();
            if (!held.isEmpty()) {
                List<Piece> upToFirstHeld = release.dueJob().pieces().stream()
                        .filter(piece -> piece.orderId().compareTo(Collections.min(held)) <= 0)
                        .toList();
                assertThat(Planner.plan(release.setting().withPieces(upToFirstHeld))
                                .unmet())
                        .as("seed %d", seed)
                        .anyMatch(unmet -> unmet.reason() == Unmet.Reason.NO_STOCK_LEFT);
                assertThat(release.cutEarly(plan.patterns())).isEmpty();
                shortages++;
            }
        }
        assertThat(shortages).isGreaterThan(20);
    }

    @Test
    void aLargeReleaseOfPiecesThatCombineEasilyKeepsFewOrdersOpen() {
        List<List<Piece>> pieces = Shop.WINDOWS.sequence(80, 1).orders();
        List<OpenOrder> due = new ArrayList<>();
        pieces.forEach(order -> due.add(new OpenOrder("o" + due.size(), 0, order)));
        due.set(5, order("too long", 0, 9000));
        ReleaseJob release = new ReleaseJob(Shop.WINDOWS.setting(), due, List.of(), 0);
        Plan mixed = OpenStacks.sequence(
                Planner.plan(release.dueJob()), release.setting().saw());

        Plan plan =
                ReleasePlanner.solve(release, Method.ECOLA, Effort.standard()).plan();

        assertThat(PlanChecker.faults(release.dueJob(), plan)).isEmpty();
        assertThat(plan.totals().objective()).isLessThan(mixed.totals().objective() + 150);
        assertThat(OpenStacks.most(plan.patterns())).isLessThan(OpenStacks.most(mixed.patterns()) / 2);
    }

    @Test
    void largeReleasesAreValidWithMitresLimitsOptionalPiecesAndCountedStock() {
        for (int seed = 0; seed < 16; seed++) {
            ReleaseJob release = large(seed);
            Plan plan = ReleasePlanner.solve(release, Method.ECOLA, Effort.work(0.1))
                    .plan();

            assertThat(PlanChecker.faults(release.jobOf(plan), plan))
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    /** Sixty orders that are due and forty later ones. Each bit of the seed turns a rule on. */
    private static ReleaseJob large(int seed) {
        Random random = new Random(seed * 0x94D049BB133111EBL);
        Job setting = Shop.WINDOWS.setting();
        Saw saw = setting.saw()
                .withSection(new Section(millimetres(70), Symmetry.FULL))
                .withLimits((seed & 1) == 0 ? 0 : 6, 0);
        List<Stock> stock = List.of(
                Stock.bars(millimetres(6500), (seed & 2) == 0 ? 200 : 100 + 4 * seed),
                Stock.leftovers(millimetres(2500), 9));
        List<OpenOrder> orders = new ArrayList<>();
        for (List<Piece> order : Shop.WINDOWS.sequence(100, seed).orders()) {
            List<Piece> pieces = order.stream()
                    .map(piece -> (seed & 4) > 0 && random.nextBoolean() ? piece.withAngles(new Angles(45, 45)) : piece)
                    .map(piece -> piece.withOptional((seed & 8) > 0 && random.nextInt(8) == 0))
                    .toList();
            orders.add(new OpenOrder("o" + orders.size(), Math.max(0, orders.size() / 10 - 5), pieces));
        }
        return new ReleaseJob(
                setting.withSaw(saw).withStock(stock), orders.subList(0, 60), orders.subList(60, 100), seed % 3);
    }

    /** A job with every rule on or off by chance, whose lines are dealt to three due orders and three later ones. */
    private static ReleaseJob random(long seed) {
        Job job = seed % 2 == 0 ? Jobs.random(seed, 10, 3) : Jobs.withRules(seed, 10, 3);
        Random random = new Random(seed * 0x94D049BB133111EBL);
        List<List<Piece>> dealt = new ArrayList<>();
        for (int order = 0; order < 6; order++) {
            dealt.add(new ArrayList<>());
        }
        job.pieces().forEach(piece -> dealt.get(random.nextInt(6)).add(piece));
        List<OpenOrder> orders = new ArrayList<>();
        for (int order = 0; order < 6; order++) {
            orders.add(new OpenOrder("o" + order, order - 2, dealt.get(order)));
        }
        return new ReleaseJob(job.withPieces(List.of()), orders.subList(0, 3), orders.subList(3, 6), random.nextInt(4));
    }

    private static Plan plan(ReleaseJob release) {
        return ReleasePlanner.solve(release, Method.ECOLA, EFFORT).plan();
    }

    private static OpenOrder order(String orderId, int daysAhead, int length) {
        return new OpenOrder(orderId, daysAhead, List.of(new Piece(millimetres(length), 1)));
    }
}
