package offcut.stocking;

import java.util.List;
import offcut.calibration.Calibration;
import offcut.calibration.CalibrationTask;
import offcut.calibration.Sequence;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Stock;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/**
 * The question of which lengths to stock.
 *
 * @param history the material's orders, oldest first, with the policy to plan them with and the bars that it has now
 * @param ordersSinceShift how many of the last orders came after the order mix shifted, or 0 if no shift is known
 * @param offered the bars that could be bought; their quantities do not matter
 * @param ordersPerYear or null to take it from the history's dates, if it has any
 */
public record StockingTask(
        Sequence history,
        Method method,
        int ordersSinceShift,
        List<Stock> offered,
        @Nullable Double ordersPerYear) {
    private static final double MOST_ORDERS_A_YEAR = 1e10;

    public StockingTask {
        offered = List.copyOf(offered);
        checkOrdersPerYear("ordersPerYear", ordersPerYear);
    }

    /** For the history that TOP was given, under the policy that it found. */
    public static StockingTask after(
            CalibrationTask task, Calibration calibration, List<Stock> offered, @Nullable Double ordersPerYear) {
        Job setting = task.history().setting();
        Job calibrated = setting.withPolicy(calibration.policy(setting.policy().wasteFactor()));
        return new StockingTask(
                task.history().withSetting(calibrated), task.method(), task.ordersSinceShift(), offered, ordersPerYear);
    }

    /** Refuses a number out of range, under the name by which the user gave it. */
    public static void checkOrdersPerYear(String name, @Nullable Double value) {
        if (value != null && !(value > 0 && value <= MOST_ORDERS_A_YEAR)) {
            throw new BadInputException(name + " is " + value + "; give more than 0 and at most 1e10, or leave it out");
        }
    }
}
