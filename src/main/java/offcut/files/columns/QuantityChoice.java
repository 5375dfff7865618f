package offcut.files.columns;

import static offcut.files.columns.SectionColumns.flag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.words.ColumnHeading.Fit;
import offcut.files.words.Term;

/** Chooses the column of quantities, and that of the members or assemblies by which it must be multiplied. */
final class QuantityChoice {
    static final int MOST_COMPARED = 8;

    private final SectionColumns columns;
    private final ColumnArithmetic arithmetic;
    private final int length;
    private final List<Integer> counts;
    private final List<Integer> sets;
    private final List<Integer> unknown;

    QuantityChoice(SectionColumns columns) {
        this.columns = columns;
        this.arithmetic = new ColumnArithmetic(columns);
        this.length = columns.chosen().column(Field.LENGTH);
        List<Integer> headed = counts();
        // Beside "Qty per unit", "Units" is not the quantity.
        boolean each = headed.stream().anyMatch(i -> fit(i) == Fit.EACH);
        this.counts = headed.stream()
                .filter(i -> !each || !columns.heading(i).means(Term.SETS))
                .toList();
        this.sets = Stream.concat(
                        columns.unused(Term.SETS).stream(), headed.stream().filter(i -> !counts.contains(i)))
                .filter(i -> columns.holdsWhereFilled(i, cell -> cell.anyCount().isPresent()))
                .limit(MOST_COMPARED)
                .toList();
        this.unknown = columns.unused(Term.UNKNOWN, Term.NUMBER, Term.TOTAL, Term.KIND, Term.DATE).stream()
                .filter(i -> arithmetic.holdsCounts(i) && !numbersTheRows(i))
                .filter(i -> columns.heading(i).term() != Term.DATE
                        || (columns.heading(i).means(Term.DUE) && !columns.holdsDates(i)))
                .toList();
    }

    /** The list is needed this many times, by the user's word. */
    void choose(int wholeSets) {
        if (columns.isSettled(Field.QUANTITY)) {
            warnOfSets();
            return;
        }
        TotalCounts totals = new TotalCounts(columns, arithmetic, length, counts, sets, unknown);
        Optional<Integer> sum = sets.isEmpty() && !columns.chosen().has(Field.SETS) ? totals.sum() : Optional.empty();
        if (sum.isPresent()) {
            columns.choose(Field.QUANTITY, List.of(sum.get()));
            return;
        }
        if (counts.isEmpty()) {
            withoutQuantityHeading();
            return;
        }
        Optional<Integer> product = columns.chosen().has(Field.SETS) ? Optional.empty() : totals.product();
        int quantity = product.orElseGet(this::quantity);
        columns.choose(Field.QUANTITY, List.of(quantity));
        if (product.isEmpty()) {
            if (!columns.isSettled(Field.SETS)) {
                columns.choose(Field.SETS, multipliers(quantity));
                warnOfEach(quantity, wholeSets);
            }
            warnOfOtherCounts(quantity);
            totals.askAboutBareTotal(quantity);
        }
        if (columns.heading(quantity).text().matches("(?i).*[(\\[] ?(?:l?f?m|ml|mm|ft|lf|kg|м) ?[)\\]].*")) {
            columns.fault(columns.name(quantity)
                    + " is a measure, and no count; put the number of pieces in its place, or pass "
                    + flag(Field.QUANTITY, quantity) + " if it does count them");
        }
        warnOfTotalLength(quantity);
    }

    /** A total length that is a whole multiple of what is read shows a count that the list does not give. */
    private void warnOfTotalLength(int quantity) {
        List<Integer> factors = Stream.concat(Stream.of(quantity), columns.chosen().columns(Field.SETS).stream())
                .toList();
        arithmetic
                .largerTotalLength(length, factors)
                .ifPresent(
                        total -> columns.warn(
                                columns.name(total)
                                        + " is several times the quantity times the length; if that many sets are needed, pass --sets N or --column sets=NUMBER"));
    }

    /** The columns that are headed as quantities. Those that are empty count only if all are. */
    private List<Integer> counts() {
        List<Integer> headed = columns.unused(Term.QUANTITY);
        List<Integer> filled = headed.stream()
                .filter(i -> fit(i) != Fit.STOCK)
                .filter(i -> columns.holdsWhereFilled(i, cell -> cell.anyCount().isPresent()))
                .limit(MOST_COMPARED)
                .collect(Collectors.toCollection(ArrayList::new));
        if (filled.stream().allMatch(i -> fit(i) == Fit.TOTAL)) {
            columns.unused(Term.COUNT_OR_NAME).stream()
                    .filter(arithmetic::holdsCounts)
                    .limit(MOST_COMPARED)
                    .forEach(filled::add);
        }
        return filled.isEmpty()
                ? columns.best(headed).stream().limit(MOST_COMPARED).toList()
                : filled;
    }

    /** "No. of members" is the quantity if the members are the pieces. */
    private void withoutQuantityHeading() {
        boolean multiplied = columns.chosen().has(Field.SETS);
        List<Integer> proven = unknown.stream()
                .limit(MOST_COMPARED)
                .filter(i -> arithmetic.exceedsOne(i) && arithmetic.makesTotalLength(length, List.of(i)))
                .toList();
        if (proven.size() == 1 && !multiplied) {
            columns.choose(Field.QUANTITY, proven);
        } else if (sets.isEmpty() || multiplied) {
            unknown.forEach(i -> columns.fault("no heading says quantity, but column " + columns.name(i)
                    + " may hold it; pass " + flag(Field.QUANTITY, i)
                    + ", or --column quantity=none if each row is one piece"));
            columns.warn("there is no quantity column, so each row counts as one piece" + (multiplied ? " a set" : ""));
        } else if (sets.size() == 1) {
            columns.choose(Field.QUANTITY, sets);
        } else {
            columns.fault(columns.chosen().names(sets, " and ") + " both count something; pass "
                    + flag(Field.QUANTITY, sets.get(1)) + " " + flag(Field.SETS, sets.get(0))
                    + " to multiply them, or --column quantity=NUMBER alone");
        }
    }

    private int quantity() {
        List<Integer> totals = withFit(Fit.TOTAL);
        List<Integer> others =
                columns.best(counts.stream().filter(i -> fit(i) != Fit.TOTAL).toList());
        boolean multiplied = columns.chosen().has(Field.SETS) || (!sets.isEmpty() && totals.isEmpty());
        if (columns.chosen().has(Field.SETS) && withFit(Fit.EACH).size() == 1) {
            return withFit(Fit.EACH).get(0);
        }
        if (!multiplied && totals.isEmpty() && others.equals(withFit(Fit.EACH))) {
            // "Qty required" beside "Qty per set" may be the total.
            return oneOf(Stream.concat(others.stream(), withFit(Fit.VAGUE).stream())
                    .sorted()
                    .toList());
        }
        if (others.isEmpty() || totals.isEmpty() || multiplied) {
            return oneOf(others.isEmpty() ? totals : others);
        }
        return totalOrOther(totals, others);
    }

    private int totalOrOther(List<Integer> totals, List<Integer> others) {
        int total = totals.get(0);
        int other = others.get(0);
        if (totals.size() == 1 && arithmetic.isMultiple(total, other) && !onlyMakesTotalLength(other, total)) {
            return total;
        }
        // What is less than the quantity is the total of something else, such as the bars to buy.
        boolean rival = totals.stream().anyMatch(i -> arithmetic.isAtLeast(i, other));
        return oneOf(
                rival ? Stream.concat(others.stream(), totals.stream()).sorted().toList() : others);
    }

    private boolean onlyMakesTotalLength(int one, int other) {
        return fit(one) != Fit.EACH
                && arithmetic.makesTotalLength(length, List.of(one))
                && !arithmetic.makesTotalLength(length, List.of(other));
    }

    private int oneOf(List<Integer> rivals) {
        // As many left-handed pieces as right-handed ones are not one count given twice.
        boolean handed = Stream.of(Term.START, Term.END)
                .allMatch(
                        side -> rivals.stream().anyMatch(i -> columns.heading(i).mentions(side)));
        if (!handed && rivals.stream().allMatch(i -> arithmetic.agree(i, rivals.get(0)))) {
            return rivals.get(0);
        }
        List<Integer> proven = rivals.stream()
                .filter(i -> arithmetic.makesTotalLength(length, List.of(i)))
                .toList();
        return columns.onlyOne(Field.QUANTITY, proven.size() == 1 ? proven : rivals)
                .get(0);
    }

    private List<Integer> multipliers(int quantity) {
        List<Integer> open = sets.stream().filter(arithmetic::exceedsOne).toList();
        boolean complete = arithmetic.makesTotalLength(length, List.of(quantity));
        Optional<Integer> proven = Stream.concat(open.stream(), Stream.concat(counts.stream(), unknown.stream()))
                .limit(2L * MOST_COMPARED)
                .filter(i -> !complete && i != quantity && arithmetic.makesTotalLength(length, List.of(quantity, i)))
                .findFirst();
        if (proven.isPresent() || open.isEmpty()) {
            return proven.stream().toList();
        }
        boolean mayBeTotal = open.stream().allMatch(i -> arithmetic.isMultiple(quantity, i));
        boolean saidToBeTotal = fit(quantity) == Fit.TOTAL || complete;
        if (open.size() == 1 && (fit(quantity) == Fit.EACH || (!mayBeTotal && !saidToBeTotal))) {
            if (fit(quantity) != Fit.EACH) {
                columns.warn(columns.name(quantity) + " is multiplied by " + columns.name(open.get(0))
                        + "; if it is the total already, pass --column sets=none");
            }
            return open;
        }
        if (!mayBeTotal || !saidToBeTotal) {
            columns.fault(doubt(quantity, open));
        }
        return List.of();
    }

    private String doubt(int quantity, List<Integer> open) {
        return columns.name(quantity) + " may have to be multiplied by "
                + columns.chosen().names(open, " and ")
                + "; pass " + ColumnMap.flag(Field.SETS, open)
                + " to multiply, or --column sets=none if it is the total already";
    }

    /** The user has named the quantity, and may not have seen that it counts for one member only. */
    private void warnOfSets() {
        int quantity = columns.chosen().column(Field.QUANTITY);
        List<Integer> open = sets.stream().filter(arithmetic::exceedsOne).toList();
        if (columns.isSettled(Field.SETS) || quantity == ColumnMap.NONE || open.isEmpty()) {
            return;
        }
        if (fit(quantity) != Fit.TOTAL || !open.stream().allMatch(i -> arithmetic.isMultiple(quantity, i))) {
            columns.warn(doubt(quantity, open));
        }
    }

    private void warnOfEach(int quantity, int wholeSets) {
        if (fit(quantity) == Fit.EACH && sets.isEmpty() && !columns.chosen().has(Field.SETS) && wholeSets == 1) {
            columns.warn(columns.name(quantity) + " seems to count for one set; if more are needed, pass --sets N");
        }
    }

    private void warnOfOtherCounts(int quantity) {
        for (int other : counts) {
            boolean explained = fit(other) == Fit.EACH && arithmetic.isMultiple(quantity, other);
            if (columns.chosen().unused().contains(other) && !explained && !arithmetic.agree(other, quantity)) {
                columns.warn("the quantity is read from " + columns.name(quantity) + "; if it is in "
                        + columns.name(other) + ", pass " + flag(Field.QUANTITY, other)
                        + (fit(quantity) == Fit.TOTAL
                                ? ""
                                : ", or " + flag(Field.SETS, other) + " to multiply the two"));
            }
        }
    }

    private boolean numbersTheRows(int column) {
        List<Cell> cells = columns.cells(column);
        return IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).text().equals(String.valueOf(i + 1)));
    }

    private List<Integer> withFit(Fit fit) {
        return counts.stream().filter(i -> fit(i) == fit).toList();
    }

    private Fit fit(int column) {
        return columns.heading(column).fit();
    }
}
