package offcut.files.columns;

import static offcut.files.columns.SectionColumns.flag;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.files.Field;
import offcut.files.words.ColumnHeading.Fit;
import offcut.files.words.Term;

/**
 * Finds the count that the table's own arithmetic shows to be the total of others.
 *
 * @param counts the columns that are headed as quantities
 * @param sets those that count members or assemblies
 * @param unknown those that hold whole numbers under a heading that says nothing
 */
record TotalCounts(
        SectionColumns columns,
        ColumnArithmetic arithmetic,
        int length,
        List<Integer> counts,
        List<Integer> sets,
        List<Integer> unknown) {
    /** A total of the counts beside it, as of those for each floor.  */
    Optional<Integer> sum() {
        for (int total : Stream.concat(counts.stream().filter(i -> fit(i) == Fit.TOTAL), bareTotals())
                .toList()) {
            List<Integer> parts = IntStream.iterate(total - 1, this::mayBePart, i -> i - 1)
                    .boxed()
                    .toList();
            if (parts.size() > 1
                    && counts.stream().allMatch(i -> i == total || parts.contains(i))
                    && arithmetic.isSum(total, parts)) {
                return Optional.of(total);
            }
        }
        return Optional.empty();
    }

    private Stream<Integer> bareTotals() {
        return unknown.stream()
                .filter(i -> columns.heading(i).term() == Term.TOTAL)
                .limit(QuantityChoice.MOST_COMPARED);
    }

    /** "Total" may count the pieces of all sets, unless it is their length or there is a price or a weight to add up. */
    void askAboutBareTotal(int quantity) {
        if (columns.chosen().has(Field.SETS)
                || fit(quantity) == Fit.TOTAL
                || counts.size() > 1
                || !columns.unused(Term.MEASURE).isEmpty()) {
            return;
        }
        bareTotals()
                .filter(i -> arithmetic.isMultiple(i, quantity)
                        && !arithmetic.agree(i, quantity)
                        && !arithmetic.isTotalLength(i, length, List.of(quantity)))
                .forEach(total -> columns.onlyOne(Field.QUANTITY, List.of(quantity, total)));
    }

    /** A count that is the product of two others is the total. */
    Optional<Integer> product() {
        List<Integer> all = Stream.of(
                        counts,
                        sets,
                        unknown.stream().limit(QuantityChoice.MOST_COMPARED).toList())
                .flatMap(List::stream)
                .toList();
        List<Integer> factors = all.stream().filter(arithmetic::exceedsOne).toList();
        for (int total : all) {
            for (int one : counts) {
                for (int other : factors) {
                    boolean three = total != one && total != other && one != other;
                    boolean counted =
                            counts.contains(total) || columns.heading(total).term() == Term.TOTAL;
                    if (three
                            && counted
                            && arithmetic.isProduct(total, one, other)
                            && countsPieces(total, one, other)) {
                        return Optional.of(total);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** "Qty" times "Each" makes "Total" in a list of prices too. */
    private boolean countsPieces(int total, int one, int other) {
        if (sets.contains(other)
                || fit(one) == Fit.EACH
                || fit(total) == Fit.TOTAL
                || arithmetic.makesTotalLength(length, List.of(total))) {
            return true;
        }
        boolean doubtful = !counts.contains(total) && !counts.contains(other);
        if (doubtful) {
            columns.fault(columns.name(total) + " is " + columns.name(one) + " times " + columns.name(other) + "; pass "
                    + flag(Field.QUANTITY, total) + " if it counts the pieces, or else " + flag(Field.QUANTITY, one));
        }
        return doubtful;
    }

    private boolean mayBePart(int column) {
        return column >= 0
                && column != length
                && (counts.contains(column)
                        || (columns.heading(column).term() == Term.UNKNOWN
                                && columns.holdsWhereFilled(
                                        column, cell -> cell.anyCount().isPresent())));
    }

    private Fit fit(int column) {
        return columns.heading(column).fit();
    }
}
