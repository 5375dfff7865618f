package offcut.shop.tuning;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import offcut.calibration.CalibrationTask;
import offcut.calibration.Sequence;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Material;
import offcut.shop.material.PastOrder;
import offcut.shop.store.Table;
import offcut.shop.store.Tables;
import offcut.shop.view.MaterialState;
import org.jspecify.annotations.Nullable;

/**
 * What TOP is to learn from: a material's recent orders, on new bars without end.
 *
 * @param shiftAfterOrder the last order before the latest known shift, or 0
 */
public record CalibrationInput(MaterialState material, long shiftAfterOrder, CalibrationTask task) {
    /**
     * Throws {@link BadInputException} if there is nothing to simulate with.
     *
     * @param driftAfterOrder the monitor's estimate, if it found a drift; it serves only if the orders show no change
     */
    public static CalibrationInput prepare(Tables tables, MaterialState material, @Nullable Long driftAfterOrder) {
        List<PastOrder> history = tables.all(Table.HISTORY, material.id()).values().stream()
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
        Job setting =
                material.setup().job(material.id(), material.bars().restocked(material.material()), material.rack());
        Material definition = material.material();
        return new CalibrationInput(
                material,
                shift,
                new CalibrationTask(
                        new Sequence(
                                setting, history.stream().map(PastOrder::pieces).toList()),
                        definition.method(),
                        sinceShift == history.size() ? 0 : sinceShift,
                        definition.thresholdPinned(),
                        definition.rackCapacity()));
    }

    private static List<PastOrder> since(List<PastOrder> history, long position) {
        return history.stream().filter(order -> order.position() > position).toList();
    }
}
