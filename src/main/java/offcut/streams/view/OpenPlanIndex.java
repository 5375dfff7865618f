package offcut.streams.view;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanId;
import offcut.shop.store.Table;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import org.jspecify.annotations.Nullable;

/** The open plans of all materials, in memory, so that reading the queue never touches a finished one. */
final class OpenPlanIndex {
    private final Map<String, NavigableMap<String, OpenPlan>> byMaterial = new HashMap<>();

    /** Follows a change of the table of plans. The value is null for a deletion. */
    void follow(EntryKey key, byte @Nullable [] value) {
        OpenPlan plan =
                value == null ? null : OpenPlan.of(StateCodec.of(Table.PLANS).read(value));
        byMaterial.computeIfAbsent(key.owner(), material -> new TreeMap<>()).compute(key.id(), (id, old) -> plan);
    }

    @Nullable
    OpenPlan find(PlanId id) {
        return byMaterial
                .getOrDefault(id.material(), Collections.emptyNavigableMap())
                .get(Table.id(id.number()));
    }

    List<OpenPlan> of(String material) {
        return List.copyOf(byMaterial
                .getOrDefault(material, Collections.emptyNavigableMap())
                .values());
    }
}
