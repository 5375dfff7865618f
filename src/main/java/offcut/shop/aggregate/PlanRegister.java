package offcut.shop.aggregate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import offcut.cutting.Length;
import offcut.shop.order.BarSources;
import offcut.shop.order.LotUse;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.store.ChangeSet;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** One material's plans, with an index of the open ones and of the new bars that they hold. */
public final class PlanRegister {
    private final ChangeSet changes;
    private final OrderRegister orders;
    private final NavigableMap<Long, OpenPlan> open = new TreeMap<>();
    private final Map<Length, Long> reserved = new HashMap<>();

    PlanRegister(ChangeSet changes, OrderRegister orders, List<OpenPlan> stored) {
        this.changes = changes;
        this.orders = orders;
        stored.forEach(plan -> index(plan.id().number(), plan));
    }

    public @Nullable PlanState find(long number) {
        return changes.get(Table.PLANS, Table.id(number));
    }

    public PlanState get(long number) {
        return changes.require(Table.PLANS, Table.id(number));
    }

    /** Those in force. */
    public List<PlanState> of(OrderPart order) {
        List<PlanState> plans = new ArrayList<>(order.plans().size());
        order.plans().forEach(number -> plans.add(get(number)));
        return plans;
    }

    /** Null if there is no such plan, or nothing of it is left to cut. */
    public @Nullable OpenPlan open(long number) {
        return open.get(number);
    }

    /** Oldest first. */
    public Collection<OpenPlan> open() {
        return Collections.unmodifiableCollection(open.values());
    }

    /** The newest open plan before the one with this number. */
    public @Nullable OpenPlan openBefore(long number) {
        Map.Entry<Long, OpenPlan> entry = open.lowerEntry(number);
        return entry == null ? null : entry.getValue();
    }

    /** The new bars of this length that open plans hold. */
    public long reserved(Length length) {
        return reserved.getOrDefault(length, 0L);
    }

    /** Those of its orders that are not archived, the one due first in front. */
    public List<OrderPart> ordersOf(PlanState plan) {
        List<OrderPart> found = new ArrayList<>(1);
        for (String orderId : plan.plan().orderIds()) {
            Optional.ofNullable(orders.find(orderId)).ifPresent(found::add);
        }
        return found;
    }

    /** Stores a plan, and keeps its orders' lists of plans in force right. */
    public void save(PlanState plan) {
        changes.put(Table.PLANS, Table.id(plan.number()), plan);
        index(plan.number(), OpenPlan.of(plan));
        if (!plan.sources().isEmpty()) {
            trace(plan, plan.sources().lots());
        }
        boolean inForce = plan.status() != PlanState.Status.WITHDRAWN;
        for (OrderPart order : ordersOf(plan)) {
            if (inForce != order.plans().contains(plan.number())) {
                List<Long> numbers = new ArrayList<>(order.plans());
                if (!numbers.remove((Long) plan.number())) {
                    numbers.add(plan.number());
                }
                Collections.sort(numbers);
                orders.save(order.withPlans(numbers));
            }
            orders.touch(order.orderId());
        }
    }

    /** Stores it with other lots or locations. */
    public void save(PlanState plan, BarSources sources) {
        if (!sources.equals(plan.sources())) {
            trace(plan.withSources(sources), plan.sources().lots());
            save(plan.withSources(sources));
        }
    }

    /** What it has cut from each lot stays on record. */
    public void delete(long number) {
        changes.delete(Table.PLANS, Table.id(number));
        index(number, null);
    }

    private void trace(PlanState plan, Set<String> lots) {
        Map<String, LotUse> uses = LotUse.of(plan);
        for (String lot : lots) {
            LotUse use = uses.get(lot);
            if (use == null) {
                changes.deleteIfThere(Table.TRACE, LotUse.id(lot, plan.number()));
            } else {
                changes.put(Table.TRACE, LotUse.id(lot, plan.number()), use);
            }
        }
    }

    private void index(long number, @Nullable OpenPlan plan) {
        reserve(plan == null ? open.remove(number) : open.put(number, plan), -1);
        reserve(plan, 1);
    }

    private void reserve(@Nullable OpenPlan plan, long sign) {
        if (plan != null) {
            plan.newBars().forEach((length, count) -> reserved.merge(length, sign * count, Long::sum));
        }
    }
}
