package offcut.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.shop.material.Bars;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.material.LotBars;
import offcut.shop.order.BarSources;
import offcut.shop.order.LotUse;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;

/** The topics do not tell of a lot that changes, so this looks at the stored state. */
final class LotAudit {
    /** The lot that leftovers are given by hand, whatever their bars say. */
    static final String CORRECTED = "by hand";

    private LotAudit() {}

    static void check(Tables tables, String material, String where) {
        Map<String, Leftover> leftovers = new HashMap<>(tables.all(Table.RACK, material));
        Map<String, Claim> claims = tables.all(Table.CLAIMS, material);
        claims.forEach((id, claim) -> leftovers.put(id, claim.leftover()));
        Map<String, LotUse> trace = tables.all(Table.TRACE, material);
        for (PlanState plan : tables.all(Table.PLANS, material).values()) {
            String as = where + ", " + plan.plan().id();
            assertThat(trace.values().stream().filter(use -> use.plan() == plan.number()))
                    .as(as)
                    .containsExactlyInAnyOrderElementsOf(LotUse.of(plan).values());
            if (plan.status() != PlanState.Status.WITHDRAWN) {
                plan.sources().barsOf(plan.cuts()).forEach(bar -> check(plan, bar, leftovers, claims, as));
            }
        }
        Bars bars = tables.get(Table.BARS, material, Table.ONLY);
        tables.all(Table.LOTS, material).values().stream()
                .collect(Collectors.groupingBy(LotBars::length, Collectors.summingInt(LotBars::free)))
                .forEach((length, free) -> assertThat(free)
                        .as(where)
                        .isBetween(1, bars.find(length).orElseThrow().quantity()));
    }

    private static void check(
            PlanState plan, BarSources.Bar bar, Map<String, Leftover> leftovers, Map<String, Claim> claims, String as) {
        Stream<Leftover> fetched = bar.cut().fetch().stream()
                .map(claims::get)
                .filter(claim -> claim != null && claim.plan() == plan.number())
                .map(Claim::leftover);
        Stream<Leftover> made = bar.cut().outputs().stream()
                .map(output -> leftovers.get(output.id()))
                .filter(leftover -> leftover != null
                        && leftover.madeBy() == plan.number()
                        && !leftover.lot().equals(CORRECTED));
        assertThat(Stream.concat(fetched, made))
                .as(as)
                .allMatch(leftover -> leftover.lot().equals(bar.lot().lot()));
        if (plan.status() == PlanState.Status.PLANNED
                && !plan.demandedLot().isEmpty()
                && !bar.lot().reported()) {
            assertThat(bar.lot().lot()).as(as).isEqualTo(plan.demandedLot());
        }
    }
}
