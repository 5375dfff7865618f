package offcut.shop.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.shop.material.Leftover;
import offcut.shop.material.LotBars;
import offcut.shop.material.Material;
import offcut.shop.order.LotUse;
import offcut.shop.order.OpenPlan;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;

/**
 * Where one lot of one material went, and what is left of it.
 *
 * @param uses newest first
 * @param bars those that are in no plan
 * @param leftovers on the rack, or there and waiting for the plan that fetches them
 */
public record LotTrace(String material, Unit unit, List<LotUse> uses, List<LotBars> bars, List<Place> leftovers) {
    /** A leftover, and the number of the plan that is to fetch it, or 0. */
    public record Place(Leftover leftover, long fetchedBy, boolean exists) {}

    /** Upper and lower case are the same here. Empty if the material has never had the lot. */
    public static Optional<LotTrace> read(Tables tables, String material, String lot) {
        List<LotUse> uses = new ArrayList<>(tables.withPrefix(Table.TRACE, material, LotUse.prefix(lot)));
        uses.sort(Comparator.comparingLong(LotUse::plan).reversed());
        Predicate<String> same = other -> LotUse.prefix(other).equals(LotUse.prefix(lot));
        List<OpenPlan> open = tables.openPlans(material);
        Set<Long> uncut = open.stream().map(plan -> plan.id().number()).collect(Collectors.toSet());
        List<Place> leftovers = new ArrayList<>();
        ObjLongConsumer<Leftover> note = (leftover, plan) -> {
            if (same.test(leftover.lot())) {
                leftovers.add(new Place(leftover, plan, !leftover.promised() && !uncut.contains(leftover.madeBy())));
            }
        };
        tables.forEach(Table.RACK, material, (id, leftover) -> note.accept(leftover, 0));
        open.stream()
                .flatMap(plan -> plan.fetches().stream())
                .flatMap(id -> Stream.ofNullable(tables.get(Table.CLAIMS, material, id)))
                .filter(claim -> !claim.cut())
                .forEach(claim -> note.accept(claim.leftover(), claim.plan()));
        List<LotBars> bars = tables.all(Table.LOTS, material).values().stream()
                .filter(each -> same.test(each.lot()))
                .toList();
        Material definition = tables.get(Table.MATERIALS, material, Table.ONLY);
        return uses.isEmpty() && bars.isEmpty() && leftovers.isEmpty()
                ? Optional.empty()
                : Optional.of(new LotTrace(
                        material, definition == null ? Unit.MM : definition.unit(), uses, bars, leftovers));
    }
}
