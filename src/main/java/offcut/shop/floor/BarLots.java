package offcut.shop.floor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Stock;
import offcut.shop.aggregate.LotStock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.LotBars;
import offcut.shop.material.ShopLimits;
import offcut.shop.order.BarSources.BarLot;
import offcut.shop.order.BookEntry;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanState;
import offcut.shop.order.WaitingOrder;
import offcut.text.Plain;

/** Gives each new bar of a plan a lot, and keeps the count of each lot true. */
public final class BarLots {
    private final MaterialAggregate state;
    private final LotStock lots;

    public BarLots(MaterialAggregate state) {
        this.state = state;
        lots = state.lots();
    }

    /** For a plan that is about to be booked: takes its bars from their lots. */
    public List<BarLot> allocate(PlanState plan) {
        if (lots.all().isEmpty()) {
            return List.of();
        }
        Map<Length, Iterator<String>> byLength = new HashMap<>();
        plan.newBars()
                .forEach((length, count) -> byLength.put(
                        length, take(length, count, plan.demandedLot()).iterator()));
        return plan.newBarLengths().stream()
                .map(length ->
                        new BarLot(Objects.requireNonNull(byLength.get(length)).next(), false))
                .toList();
    }

    /** The plan is withdrawn. */
    void giveBack(PlanState plan) {
        forEachLot(plan, lots::giveBack);
    }

    /** The withdrawn plan was cut as its sheet says. */
    void takeAgain(PlanState plan) {
        Map<Kind, Integer> wanted = new LinkedHashMap<>();
        forEachLot(plan, (length, lot) -> wanted.merge(new Kind(length, lot), 1, Integer::sum));
        wanted.forEach((kind, count) -> takeFromAnywhere(kind.length(), kind.lot(), count, plan.number()));
    }

    /** The saw says which lots it took: one for each new bar, or one for all. */
    void report(PlanState plan, List<String> reported) {
        List<Length> lengths = plan.newBarLengths();
        if (lengths.isEmpty() || (reported.size() != 1 && reported.size() != lengths.size())) {
            throw new BadInputException(
                    "lots has " + Plain.count(reported.size(), "lot") + ", but plan "
                            + plan.plan().id() + " cuts "
                            + Plain.count(lengths.size(), "new bar")
                            + "; give one for each new bar, or one for all. A leftover's lot is corrected with a MEASURED stock movement");
        }
        List<BarLot> bars = new ArrayList<>();
        Map<Kind, Integer> wanted = new LinkedHashMap<>();
        for (int i = 0; i < lengths.size(); i++) {
            String lot = reported.get(reported.size() == 1 ? 0 : i);
            BarLot planned = plan.sources().newBar(i);
            boolean asPlanned = LotBars.same(lot, planned.lot());
            bars.add(lot.isEmpty() ? planned : new BarLot(asPlanned ? planned.lot() : lot, true));
            if (!lot.isEmpty() && !asPlanned) {
                lots.giveBack(lengths.get(i), planned.lot());
                wanted.merge(new Kind(lengths.get(i), lot), 1, Integer::sum);
            }
        }
        new LeftoverLots(state).changeNewBars(plan, bars);
        wanted.forEach((kind, count) -> takeFromAnywhere(kind.length(), kind.lot(), count, plan.number()));
        state.stockGrew();
    }

    /** A receipt or a correction, before it changes the count of its length. Plans that have not started give way. */
    void count(String field, Length length, String lot, int change) {
        String bars = "bars of " + state.unit().text(length) + " of lot " + lot;
        new PlanLifecycle(state)
                .freeBars(
                        length,
                        plan -> holds(plan, length, lot),
                        () -> lots.free(length, lot) + (long) change >= 0,
                        "its " + bars + " are not in stock");
        if (lots.free(length, lot) + (long) change < 0) {
            throw new BadInputException(field + ".quantity is " + change + ", but only " + lots.free(length, lot) + " "
                    + bars + " are on record outside started plans; check the lot, or leave it out");
        }
        lots.add(length, lot, change, state.version());
        if (change > 0 && lots.all().size() > ShopLimits.LOTS) {
            throw new BadInputException(field + ".lot would pass the limit of " + ShopLimits.LOTS
                    + " lots with free bars in a material; correct the counts of those that are used up");
        }
    }

    /** After each event. If a count has fallen without naming a lot, bars of no known lot have gone, and then the oldest. */
    public void settle() {
        for (Length length : lots.all().stream().map(LotBars::length).distinct().toList()) {
            long over = -withoutLot(length);
            for (LotBars bars : over > 0 ? lots.ofLength(length) : List.<LotBars>of()) {
                long gone = Math.min(over, bars.free());
                if (gone > 0) {
                    lots.take(length, bars.lot(), gone);
                }
                over -= gone;
            }
        }
    }

    /** Counted bars of no known lot go first, as they are the oldest. Lots that other orders wait for go last. */
    private List<String> take(Length length, int count, String demanded) {
        List<String> taken = new ArrayList<>();
        if (demanded.isEmpty()
                && state.bars().find(length).filter(Stock::counted).isPresent()) {
            taken.addAll(Collections.nCopies((int) Math.max(0, Math.min(count, withoutLot(length))), ""));
        }
        List<LotBars> choice = new ArrayList<>(lots.ofLength(length));
        choice.removeIf(bars -> !demanded.isEmpty() && !LotBars.same(bars.lot(), demanded));
        if (choice.size() > 1) {
            Set<String> awaited = awaitedLots();
            choice.sort(Comparator.comparing(bars -> awaited.contains(bars.lot())));
        }
        for (Iterator<LotBars> next = choice.iterator(); next.hasNext() && taken.size() < count; ) {
            LotBars bars = next.next();
            int some = Math.min(bars.free(), count - taken.size());
            lots.take(length, bars.lot(), some);
            taken.addAll(Collections.nCopies(some, bars.lot()));
        }
        taken.addAll(Collections.nCopies(count - taken.size(), ""));
        return taken;
    }

    /** Bars that are cut. If their lot has too few free, they were those of other plans, newest first. */
    private void takeFromAnywhere(Length length, String lot, int count, long cutBy) {
        int left = count;
        for (OpenPlan other = state.plans().openBefore(Long.MAX_VALUE);
                other != null && lots.free(length, lot) < left;
                other = state.plans().openBefore(other.id().number())) {
            if (other.id().number() != cutBy && holds(other, length, lot)) {
                PlanState plan = state.plans().get(other.id().number());
                if (plan.demandedLot().isEmpty()) {
                    left -= reallocate(plan, length, lot, left - lots.free(length, lot));
                } else if (!other.started()) {
                    new PlanLifecycle(state)
                            .withdraw(plan, "plan " + state.planId(cutBy) + " has cut its bars of lot " + lot);
                }
            }
        }
        lots.take(length, lot, left);
    }

    /** Gives up to so many of its bars another lot, and returns how many. */
    private int reallocate(PlanState plan, Length length, String lot, int most) {
        List<Length> lengths = plan.newBarLengths();
        List<BarLot> bars = new ArrayList<>(plan.sources().newBars());
        int changed = 0;
        for (int i = bars.size() - 1; i >= 0 && changed < most; i--) {
            if (lengths.get(i).equals(length)
                    && !bars.get(i).reported()
                    && LotBars.same(bars.get(i).lot(), lot)) {
                String instead = lots.ofLength(length).stream()
                        .map(LotBars::lot)
                        .filter(other -> !LotBars.same(lot, other))
                        .findFirst()
                        .orElse("");
                lots.take(length, instead, 1);
                bars.set(i, new BarLot(instead, false));
                changed++;
            }
        }
        new LeftoverLots(state).changeNewBars(plan, bars);
        return changed;
    }

    private boolean holds(OpenPlan open, Length length, String lot) {
        if (lot.isEmpty() || !open.newBars().containsKey(length)) {
            return false;
        }
        PlanState plan = state.plans().get(open.id().number());
        List<Length> lengths = plan.newBarLengths();
        List<BarLot> bars = plan.sources().newBars();
        return IntStream.range(0, bars.size())
                .anyMatch(i -> lengths.get(i).equals(length)
                        && LotBars.same(bars.get(i).lot(), lot));
    }

    /** Negative if the lots add up to more than the count. */
    private long withoutLot(Length length) {
        return state.bars().find(length).map(Stock::quantity).orElse(0)
                - lots.ofLength(length).stream().mapToLong(LotBars::free).sum();
    }

    private Set<String> awaitedLots() {
        return Stream.concat(
                        state.waiting().all().stream().map(WaitingOrder::pieces),
                        state.book().all().stream().map(BookEntry::pieces))
                .flatMap(List::stream)
                .map(Piece::lot)
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
    }

    private static void forEachLot(PlanState plan, BiConsumer<Length, String> action) {
        List<BarLot> bars = plan.sources().newBars();
        List<Length> lengths = bars.isEmpty() ? List.of() : plan.newBarLengths();
        for (int i = 0; i < bars.size(); i++) {
            if (!bars.get(i).lot().isEmpty()) {
                action.accept(lengths.get(i), bars.get(i).lot());
            }
        }
    }

    private record Kind(Length length, String lot) {}
}
