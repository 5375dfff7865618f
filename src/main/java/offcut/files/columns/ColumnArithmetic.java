package offcut.files.columns;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.files.table.Cell;
import offcut.files.words.Term;
import offcut.text.DecimalMark;
import offcut.text.WrittenLength;

/** Tests a reading against the table itself: which columns are products or multiples of which others. */
final class ColumnArithmetic {
    /** Totals and slips need not add up. */
    private static final double SHARE_OF_ROWS = 0.75;

    /** The scales of a total to its lengths where the headings do not tell: mm or cm to m, and inches to feet. */
    private static final List<Double> SCALES = List.of(1.0, 0.001, 0.01, 1.0 / 12);

    private static final int MOST_TOTALS = 3;
    private static final int MOST_SETS = 9;

    private final SectionColumns columns;
    private final Map<Integer, double[]> counts = new HashMap<>();

    ColumnArithmetic(SectionColumns columns) {
        this.columns = columns;
    }

    boolean holdsCounts(int column) {
        return columns.holds(column, cell -> cell.anyCount().isPresent());
    }

    boolean exceedsOne(int column) {
        return IntStream.range(0, counts(column).length).anyMatch(row -> counts(column)[row] > 1);
    }

    boolean agree(int one, int other) {
        return inEveryRow(one, row -> counts(one)[row] == counts(other)[row]);
    }

    boolean isAtLeast(int column, int other) {
        return inEveryRow(column, row -> !(counts(column)[row] < counts(other)[row]));
    }

    boolean isMultiple(int column, int of) {
        return inEveryRow(column, row -> !(counts(column)[row] % counts(of)[row] > 0));
    }

    boolean isProduct(int column, int one, int other) {
        return inMostRows(row -> counts(column)[row] == counts(one)[row] * counts(other)[row]);
    }

    /** A blank counts nothing here. */
    boolean isSum(int column, List<Integer> parts) {
        return inMostRows(row -> counts(column)[row]
                == parts.stream()
                        .filter(i -> !columns.sample().get(row).cell(i).isBlank())
                        .mapToDouble(i -> counts(i)[row])
                        .sum());
    }

    /** Whether some column of total lengths is this length times these counts. */
    boolean makesTotalLength(int length, List<Integer> factors) {
        return totals().anyMatch(total -> isTotalLength(total, length, factors));
    }

    boolean isTotalLength(int total, int length, List<Integer> factors) {
        return addsUp(total, length, row -> DoubleStream.of(product(factors, row)));
    }

    /** A column of total lengths that is, in most rows, two or more whole times this length times these counts. */
    Optional<Integer> largerTotalLength(int length, List<Integer> factors) {
        if (makesTotalLength(length, factors)) {
            return Optional.empty();
        }
        return totals().filter(total -> addsUp(
                        total,
                        length,
                        row -> IntStream.rangeClosed(2, MOST_SETS).mapToDouble(sets -> sets * product(factors, row))))
                .findFirst();
    }

    private Stream<Integer> totals() {
        return columns.unused(Term.TOTAL_LENGTH).stream().limit(MOST_TOTALS);
    }

    /** Whether the total is, in most rows, the length times one of the row's counts. */
    private boolean addsUp(int total, int length, IntFunction<DoubleStream> countsOfRow) {
        List<Cell> lengths = columns.cells(length);
        List<Cell> totals = columns.cells(total);
        return SCALES.stream()
                .anyMatch(scale -> inMostRows(row -> countsOfRow
                        .apply(row)
                        .anyMatch(count -> isTotal(totals.get(row), total, lengths.get(row), length, count, scale))));
    }

    private double product(List<Integer> factors, int row) {
        return factors.stream().mapToDouble(i -> counts(i)[row]).reduce(1, (a, b) -> a * b);
    }

    /** The unit in the cell, or else the only one in its heading. */
    Optional<Unit> unit(WrittenLength written, int column) {
        Set<Unit> named = columns.heading(column).units();
        return Optional.ofNullable(written.unit())
                .or(() -> named.stream().filter(any -> named.size() == 1).findFirst());
    }

    private boolean isTotal(Cell totalCell, int total, Cell lengthCell, int length, double count, double guessedScale) {
        for (DecimalMark mark : DecimalMark.values()) {
            WrittenLength sum = totalCell.length(mark).orElse(null);
            WrittenLength one = lengthCell.length(mark).orElse(null);
            if (sum != null && one != null) {
                double scale = unit(one, length)
                        .flatMap(from -> unit(sum, total)
                                .map(to -> (double) from.one().ticks()
                                        / (double) to.one().ticks()))
                        .orElse(guessedScale);
                double expected = one.number().doubleValue() * count * scale;
                double rounding = Math.min(0.02 * expected, sum.number().ulp().doubleValue());
                if (Math.abs(sum.number().doubleValue() - expected) < Math.max(0.001 * expected, rounding)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A blank cell takes the count above, as under a merged one; any other that is no count is NaN. */
    private double[] counts(int column) {
        return counts.computeIfAbsent(column, unused -> {
            List<Cell> cells = columns.cells(column);
            double[] numbers = new double[cells.size()];
            for (int row = 0; row < numbers.length; row++) {
                numbers[row] = cells.get(row).isBlank() && row > 0
                        ? numbers[row - 1]
                        : cells.get(row).anyCount().map(BigDecimal::doubleValue).orElse(Double.NaN);
            }
            return numbers;
        });
    }

    private boolean inEveryRow(int column, IntPredicate test) {
        return IntStream.range(0, counts(column).length)
                .allMatch(row -> Double.isNaN(counts(column)[row]) || test.test(row));
    }

    private boolean inMostRows(IntPredicate test) {
        int rows = columns.sample().size();
        return rows > 0 && IntStream.range(0, rows).filter(test).count() >= SHARE_OF_ROWS * rows;
    }
}
