package offcut.web.views;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import offcut.shop.material.Counter;
import offcut.shop.material.Reading;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.MaterialState;
import offcut.shop.view.MaterialValue;
import offcut.streams.Service;

/** Each material's figures, remembered until it changes, so that the overview does not read every rack each time. */
public final class MaterialIndex {
    private static final int RECENT_COUNTS = 60;

    /**
     * One material.
     *
     * @param pieceTicks the length of all pieces planned so far, as {@code wasteTicks} is that of the waste
     */
    public record Row(
            String id,
            String name,
            boolean retired,
            int leftovers,
            long held,
            long pieceTicks,
            long wasteTicks,
            MaterialValue value,
            ObjectNode json) {}

    private final Service service;
    private final Map<String, Row> rows = new ConcurrentHashMap<>();

    public MaterialIndex(Service service) {
        this.service = service;
        // The removal waits for a row that is being made, so a row made from the older state cannot stay.
        service.onChange(change -> rows.remove(change.owner()));
    }

    /** By id. */
    public List<Row> all() {
        return service.read(tables -> tables.owners(Table.MATERIALS)).stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .map(id -> rows.computeIfAbsent(id, unknown -> service.read(tables -> read(id, tables))))
                .toList();
    }

    /** Oldest first. */
    public static List<Reading> readings(String id, Tables tables) {
        Collection<Reading> ring = tables.all(Table.READINGS, id).values();
        // A release skips numbers, so not every old reading is overwritten in its turn.
        long latest = ring.stream().mapToLong(Reading::order).max().orElse(0);
        return ring.stream()
                .filter(reading -> reading.order() > latest - Reading.KEPT)
                .sorted(Comparator.comparingLong(Reading::order))
                .toList();
    }

    private static Row read(String id, Tables tables) {
        MaterialState state = MaterialState.read(tables, id).orElseThrow();
        List<Reading> readings = readings(id, tables);
        ObjectNode json = MaterialJson.figures(state);
        readings.stream()
                .skip(Math.max(0, readings.size() - RECENT_COUNTS))
                .mapToInt(Reading::count)
                .forEach(json.putArray("recentCounts")::add);
        return new Row(
                id,
                state.material().name(),
                state.material().retired(),
                state.usableLeftovers().size(),
                state.heldPieces(),
                state.counters().get(Counter.PIECE_LENGTH),
                state.counters().get(Counter.WASTE),
                MaterialValue.of(state),
                json);
    }
}
