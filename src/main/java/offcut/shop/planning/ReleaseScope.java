package offcut.shop.planning;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.pooling.OpenOrder;
import offcut.pooling.ReleaseJob;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Leftover;
import offcut.shop.material.Pooling;
import offcut.shop.material.ShopLimits;
import offcut.shop.order.BookEntry;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.Release;
import org.jspecify.annotations.Nullable;

/**
 * What one plan from the order book may count on: which leftovers, and which later orders.
 *
 * @param machine that of its due orders
 * @param alone true if no later pieces may join them
 * @param held true if its orders have waited for stock. Bars that were bought for them and for others go to no later order
 * @param unreported true if nobody reports this material's cuts
 */
record ReleaseScope(
        MaterialAggregate state,
        Release release,
        @Nullable String machine,
        boolean alone,
        boolean held,
        boolean unreported) {
    /** The day from which it looks ahead. */
    LocalDate day() {
        LocalDate today = pooling().dayOf(state.now());
        return release.day() == null || release.day().isBefore(today) ? today : release.day();
    }

    boolean mayFetch(Leftover leftover) {
        OpenPlan maker = state.plans().open(leftover.madeBy());
        return leftover.usable()
                && (maker == null
                        || countsAsCut(leftover)
                        || (!release.isRush() && pooling().usePlannedLeftovers())
                        || (release.day() != null && release.equals(maker.release())));
    }

    /** Where no cuts are reported, the plans of earlier days have been cut. */
    boolean countsAsCut(Leftover leftover) {
        OpenPlan maker = state.plans().open(leftover.madeBy());
        return unreported
                && maker != null
                && pooling().dayOf(maker.plannedAt()).isBefore(pooling().dayOf(state.now()));
    }

    boolean mayJoin(BookEntry entry) {
        int days = cutAheadDays();
        return days > 0 && entry.isDueBy(day().plusDays(days)) && Objects.equals(machine, entry.machine());
    }

    /**
     * The job for the due orders, with the book behind them.
     *
     * @param instead the pieces of later orders, where they are fewer than the book says
     */
    ReleaseJob job(Job setting, List<OpenOrder> due, Map<String, List<Piece>> instead) {
        LocalDate day = day();
        List<OpenOrder> later = state.book().all().stream()
                .limit(held ? 0 : ShopLimits.LATER_ORDERS)
                .map(this::mayBeCutEarly)
                .map(entry -> new OpenOrder(
                        entry.orderId(),
                        Math.max(daysAhead(day, entry), mayJoin(entry) ? 0 : cutAheadDays() + 1),
                        instead.getOrDefault(entry.orderId(), entry.pieces())))
                .filter(order -> !order.pieces().isEmpty())
                .sorted(Comparator.comparingInt(OpenOrder::daysAhead))
                .toList();
        return new ReleaseJob(setting, due, later, cutAheadDays());
    }

    /** With only those of its pieces that any bar can yield. */
    BookEntry mayBeCutEarly(BookEntry entry) {
        return entry.withPieces(
                LotPlanner.ofAnyLot(Objects.requireNonNull(state.definition()).possible(entry.pieces())));
    }

    static int daysAhead(LocalDate day, BookEntry entry) {
        return entry.dueDate() == null ? 0 : (int) ChronoUnit.DAYS.between(day, entry.dueDate());
    }

    private int cutAheadDays() {
        return alone ? 0 : pooling().cutAheadDays();
    }

    private Pooling pooling() {
        return Objects.requireNonNull(state.pooling());
    }
}
