package offcut.shop.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanId;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/**
 * What an open plan waits for.
 *
 * @param missing the leftovers that it fetches and that do not exist yet
 */
public record Readiness(List<Missing> missing) {
    /** A leftover, and the plan that is to make it. That is null for the moment in which it is being replaced. */
    public record Missing(String leftoverId, @Nullable PlanId maker) {}

    public static Readiness read(Tables tables, OpenPlan plan) {
        String material = plan.id().material();
        List<Missing> missing = new ArrayList<>();
        for (String id : plan.fetches()) {
            Claim claim = tables.get(Table.CLAIMS, material, id);
            if (claim == null || claim.plan() != plan.id().number() || claim.cut() || claim.assumed()) {
                continue;
            }
            long maker = claim.leftover().madeBy();
            if (claim.leftover().promised()) {
                missing.add(new Missing(id, null));
            } else if (maker != Leftover.FOUND && tables.openPlan(new PlanId(material, maker)) != null) {
                missing.add(new Missing(id, new PlanId(material, maker)));
            }
        }
        return new Readiness(missing);
    }

    public boolean ready() {
        return missing.isEmpty();
    }

    /** The plans to finish first. */
    public List<PlanId> makers() {
        return missing.stream()
                .flatMap(leftover -> Stream.ofNullable(leftover.maker()))
                .distinct()
                .toList();
    }
}
