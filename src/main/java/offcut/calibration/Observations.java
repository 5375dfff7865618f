package offcut.calibration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Numbers from independent runs. */
record Observations(List<Double> values) {
    static <T> Observations of(List<T> items, ToDoubleFunction<T> value) {
        return new Observations(items.stream().map(value::applyAsDouble).toList());
    }

    /** The differences, run by run. Runs on the same orders share most of their noise, and it cancels. */
    Observations minus(Observations other) {
        return new Observations(IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i) - other.values.get(i))
                .toList());
    }

    double mean() {
        return values.stream().mapToDouble(value -> value).average().orElse(0);
    }

    double deviation() {
        double mean = mean();
        double squares = values.stream()
                .mapToDouble(value -> (value - mean) * (value - mean))
                .sum();
        return Math.sqrt(squares / Math.max(1, values.size() - 1));
    }

    /** The standard error of the mean. */
    double error() {
        return deviation() / Math.sqrt(values.size());
    }

    /** The margin of the mean at the normal distribution's point z, widened to Student's t by Fisher's expansion. */
    double margin(double z) {
        double freedom = Math.max(1, values.size() - 1);
        double square = z * z;
        double widening =
                (square + 1) / (4 * freedom) + (5 * square * square + 16 * square + 3) / (96 * freedom * freedom);
        return z * (1 + widening) * error();
    }
}
