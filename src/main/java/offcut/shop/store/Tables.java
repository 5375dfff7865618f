package offcut.shop.store;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import org.jspecify.annotations.Nullable;

/** Read access to stored entries. */
public interface Tables {
    <T> @Nullable T get(Table<T> table, String owner, String id);

    /** Visits each of one owner's entries, with its id. */
    <T> void forEach(Table<T> table, String owner, BiConsumer<String, T> visitor);

    /** Those of one owner's entries whose ids begin so. */
    <T> List<T> withPrefix(Table<T> table, String owner, String prefix);

    /** Every owner that has an entry, for a table with one entry an owner. */
    List<String> owners(Table<?> table);

    /** One owner's entries by id. */
    default <T> NavigableMap<String, T> all(Table<T> table, String owner) {
        NavigableMap<String, T> entries = new TreeMap<>();
        forEach(table, owner, entries::put);
        return entries;
    }

    /** Null if there is no such plan, or nothing of it is left to cut. */
    default @Nullable OpenPlan openPlan(PlanId id) {
        PlanState plan = get(Table.PLANS, id.material(), Table.id(id.number()));
        return plan == null ? null : OpenPlan.of(plan);
    }

    /** A material's plans that are work for a saw, oldest first. */
    default List<OpenPlan> openPlans(String material) {
        List<OpenPlan> open = new ArrayList<>();
        forEach(
                Table.PLANS,
                material,
                (id, plan) -> Optional.ofNullable(OpenPlan.of(plan)).ifPresent(open::add));
        return open;
    }
}
