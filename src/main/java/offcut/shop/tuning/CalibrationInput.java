package offcut.shop.tuning;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.calibration.Calibration;
import offcut.calibration.CalibrationTask;
import offcut.calibration.Sequence;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Material;
import offcut.shop.material.PastOrder;
import offcut.shop.material.PlanningSettings;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.MaterialState;
import offcut.stocking.StockingTask;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * What TOP is to learn from: a material's recent orders, on the new bars that can be had.
 *
 * @param shiftAfterOrder the last order before the latest known shift, or 0
 * @param ordersPerYear null if that is not known
 */
public record CalibrationInput(
        MaterialState material,
        long shiftAfterOrder,
        CalibrationTask task,
        @Nullable Double ordersPerYear) {
    /** Orders that came within less time than this say nothing of a year. */
    private static final Duration SHORTEST_SPAN = Duration.ofDays(7);

    /**
     * Throws {@link BadInputException} if there is nothing to simulate with.
     *
     * @param driftAfterOrder the monitor's estimate, if it found a drift; it serves only if the orders show no change
     */
    public static CalibrationInput prepare(Tables tables, MaterialState material, @Nullable Long driftAfterOrder) {
        List<PastOrder> history = tables.all(Table.HISTORY, material.id()).values().stream()
                .map(order -> order.withPieces(order.pieces().stream()
                        .filter(piece ->
                                material.material().whyImpossible(piece).isEmpty())
                        .map(piece -> piece.withLot(""))
                        .toList()))
                .filter(order -> !order.pieces().isEmpty())
                .sorted(Comparator.comparingLong(PastOrder::position))
                .toList();
        if (history.isEmpty() || material.bars().lines().isEmpty()) {
            throw new BadInputException(
                    "material " + material.id() + " has no " + (history.isEmpty() ? "orders" : "standard bars")
                            + " to simulate with; ask again when it has some");
        }
        long known = material.calibrations()
                .mapToLong(CalibrationResult::shiftAfterOrder)
                .max()
                .orElse(0);
        OptionalLong clear =
                driftAfterOrder != null || known > 0 ? Shift.latest(since(history, known)) : OptionalLong.empty();
        long shift = clear.orElse(driftAfterOrder == null ? known : Math.max(known, driftAfterOrder));
        if (clear.isPresent()) {
            // TOP would make up a short history with older orders. A cautious answer from the new ones is better.
            history = since(history, shift);
        }
        int sinceShift = since(history, shift).size();
        Material definition = material.material();
        double ordered = history.stream()
                .flatMap(order -> order.pieces().stream())
                .mapToDouble(piece -> (double) piece.totalLength().ticks())
                .sum();
        List<Stock> bars = material.bars().obtainable(definition, new Length((long) (ordered / history.size())));
        Job setting = material.settings()
                .job(material.id(), bars, PlanningSettings.lines(material.usableLeftovers().stream()), List.of());
        return new CalibrationInput(
                material,
                shift,
                new CalibrationTask(
                        new Sequence(
                                setting,
                                history.stream().map(PastOrder::pieces).toList(),
                                definition.pooling() == null ? null : PastSchedule.of(history, definition.pooling())),
                        definition.method(),
                        sinceShift == history.size() ? 0 : sinceShift,
                        definition.thresholdPinned(),
                        definition.rackCapacity()),
                definition.supply().ordersPerYear() == null
                        ? ordersPerYear(history)
                        : definition.supply().ordersPerYear());
    }

    /** The question of which lengths to stock, if the material lists an offer. */
    public Optional<StockingTask> stocking(Calibration found) {
        List<Stock> offered = material.material().supply().offeredBars();
        return offered.isEmpty()
                ? Optional.empty()
                : Optional.of(StockingTask.after(task, found, offered, ordersPerYear));
    }

    /** TOP's answer, with a note on the lengths that it was not given. */
    public Calibration annotate(Calibration found) {
        Set<Length> simulated = task.history().setting().stock().stream()
                .filter(bar -> !bar.leftover())
                .map(Stock::length)
                .collect(Collectors.toSet());
        List<String> leftOut = material.material().stock().stream()
                .map(Stock::length)
                .filter(length -> !simulated.contains(length))
                .sorted()
                .map(material.material().unit()::text)
                .toList();
        if (leftOut.isEmpty()) {
            return found;
        }
        List<String> notes = new ArrayList<>(found.notes());
        notes.add("Bars of " + Plain.shorten(String.join(", ", leftOut), 200)
                + " were left out, since too few are in stock. Calibrate again when they have come.");
        return new Calibration(
                found.threshold(),
                found.worth(),
                found.optimalLeftovers(),
                found.band(),
                found.deadBelow(),
                found.trials(),
                found.forecast(),
                found.changed(),
                found.ordersUsed(),
                notes);
    }

    private static List<PastOrder> since(List<PastOrder> history, long position) {
        return history.stream().filter(order -> order.position() > position).toList();
    }

    private static @Nullable Double ordersPerYear(List<PastOrder> history) {
        LongSummaryStatistics times = history.stream()
                .mapToLong(PastOrder::receivedAt)
                .filter(at -> at > 0)
                .summaryStatistics();
        long span = times.getCount() < 2 ? 0 : times.getMax() - times.getMin();
        return span < SHORTEST_SPAN.toMillis()
                ? null
                : (times.getCount() - 1.0) * ChronoUnit.YEARS.getDuration().toMillis() / span;
    }
}
