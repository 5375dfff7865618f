package offcut.shop.view;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.shop.material.BarLevel;
import offcut.shop.material.Bars;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.Counters;
import offcut.shop.material.Leftover;
import offcut.shop.material.LotBars;
import offcut.shop.material.Material;
import offcut.shop.material.PlanningSettings;
import offcut.shop.material.Target;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import org.jspecify.annotations.Nullable;

/**
 * A defined material as it stands, for readers.
 *
 * @param rack shortest first, with those that are not usable yet
 * @param calibration the one in force
 * @param proposed the one that waits for approval
 */
public record MaterialState(
        String id,
        Material material,
        Bars bars,
        List<Leftover> rack,
        @Nullable CalibrationResult calibration,
        @Nullable CalibrationResult proposed,
        Counters counters,
        List<WaitingOrder> waiting,
        List<LotBars> lots) {

    /** Empty if the material is not defined. */
    public static Optional<MaterialState> read(Tables tables, String id) {
        return Optional.ofNullable(tables.get(Table.MATERIALS, id, Table.ONLY))
                .map(material -> new MaterialState(
                        id,
                        material,
                        Objects.requireNonNullElse(tables.get(Table.BARS, id, Table.ONLY), Bars.NONE),
                        tables.all(Table.RACK, id).values().stream()
                                .sorted(Comparator.comparing(Leftover::length))
                                .toList(),
                        tables.get(Table.CALIBRATIONS, id, CalibrationResult.IN_FORCE),
                        tables.get(Table.CALIBRATIONS, id, CalibrationResult.PROPOSED),
                        Objects.requireNonNullElse(tables.get(Table.COUNTERS, id, Table.ONLY), Counters.ZERO),
                        List.copyOf(tables.all(Table.WAITING, id).values()),
                        List.copyOf(tables.all(Table.LOTS, id).values())));
    }

    /** Today's counts of the new bars. */
    public static List<BarLevel> levels(Bars bars, List<OpenPlan> open) {
        Map<Length, Long> reserved = new HashMap<>();
        open.forEach(
                plan -> plan.newBars().forEach((length, count) -> reserved.merge(length, (long) count, Long::sum)));
        return bars.lines().stream()
                .map(line -> BarLevel.of(bars, line, reserved.getOrDefault(line.length(), 0L)))
                .toList();
    }

    /** The threshold and the worth in force. */
    public Policy policy() {
        return settings().policy();
    }

    public Optional<Target> target() {
        return Optional.ofNullable(settings().target());
    }

    public List<Leftover> usableLeftovers() {
        return rack.stream().filter(Leftover::usable).toList();
    }

    public long heldPieces() {
        return waiting.stream().mapToLong(WaitingOrder::pieceCount).sum();
    }

    /** The share of the material used up so far that became pieces, from 0 to 1. */
    public double materialYield() {
        double pieces = (double) counters.get(Counter.PIECE_LENGTH);
        return pieces == 0 ? 0 : pieces / (pieces + counters.get(Counter.WASTE));
    }

    /** The one in force and the one that waits, as far as there are any. */
    public Stream<CalibrationResult> calibrations() {
        return Stream.concat(Stream.ofNullable(calibration), Stream.ofNullable(proposed));
    }

    public PlanningSettings settings() {
        return new PlanningSettings(material, calibration, counters);
    }
}
