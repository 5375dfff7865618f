package offcut.streams.backup;

import java.util.HashMap;
import java.util.Map;
import offcut.shop.store.Table;
import offcut.text.Plain;

/** Counts what an export or an import moved. */
final class BackupSummary {
    private final Map<Table<?>, Long> counts = new HashMap<>();
    private long tokens;

    void count(Table<?> table) {
        counts.merge(table, 1L, Long::sum);
    }

    void countToken() {
        tokens++;
    }

    @Override
    public String toString() {
        return Plain.count(counts.getOrDefault(Table.MATERIALS, 0L), "material") + ", "
                + Plain.count(counts.getOrDefault(Table.RACK, 0L), "leftover") + ", "
                + Plain.count(counts.getOrDefault(Table.HEADERS, 0L), "order") + " and "
                + Plain.count(counts.getOrDefault(Table.PLANS, 0L), "plan")
                + (tokens == 0 ? "" : ", with " + Plain.count(tokens, "token"));
    }
}
