package offcut.files.columns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading.Fit;
import offcut.files.words.Term;
import offcut.text.DecimalMark;
import offcut.text.WrittenLength;

/** Chooses the column of lengths to cut, among those whose headings say length. */
final class LengthChoice {
    private static final int MOST_COMPARED = 12;

    /** Two columns that differ by more than this, in millimetres, are not one length rounded in two ways. */
    private static final double COARSEST_ROUNDING = 6;

    private final SectionColumns columns;
    private final ColumnArithmetic arithmetic;
    private final Unit usual;

    LengthChoice(SectionColumns columns, Unit usual) {
        this.columns = columns;
        this.arithmetic = new ColumnArithmetic(columns);
        this.usual = usual;
    }

    /** One column, or two for feet and inches. */
    List<Integer> choose() {
        List<Integer> all = columns.unused(Term.LENGTH);
        int first = columns.best(all).get(0);
        if (areFeetAndInches(first, first + 1)) {
            return List.of(first, first + 1);
        }
        List<Integer> rivals = rivals(all);
        if (rivals.size() > 1 && rivals.stream().allMatch(i -> agree(i, rivals.get(0)))) {
            return List.of(mostExact(rivals));
        }
        List<Integer> proven =
                rivals.stream().filter(i -> rivals.size() > 1 && makesTotal(i)).toList();
        if (proven.size() != 1 && mayBeLegs(rivals)) {
            askForWholeLength(rivals);
            return rivals.subList(0, 1);
        }
        return columns.onlyOne(Field.LENGTH, proven.size() == 1 ? proven : rivals);
    }

    /** A total length that is not the quantity times "Length A" shows that there is more to the piece. */
    private boolean mayBeLegs(List<Integer> rivals) {
        boolean lettered = columns.heading(rivals.get(0)).text().matches(".*\\b[A-Ka-k]\\b.*");
        return rivals.stream().allMatch(i -> fit(i) == Fit.PART && !makesTotal(i))
                && (rivals.size() > 1
                        || isBent()
                        || (lettered && !columns.unused(Term.TOTAL_LENGTH).isEmpty()));
    }

    private void askForWholeLength(List<Integer> legs) {
        String flags = Stream.concat(
                        legs.stream(),
                        columns.unused(Term.TOTAL_LENGTH).stream().limit(1))
                .map(i -> SectionColumns.flag(Field.LENGTH, i) + " if " + columns.name(i) + " is")
                .collect(Collectors.joining(", or "));
        columns.fault(columns.chosen().names(legs, " and ")
                + " may be only part of a piece, such as a leg of a bent bar; add a column \"Cut length\", or pass "
                + flags + " the whole length of one piece");
    }

    /** The columns that their headings and contents leave in the running. */
    private List<Integer> rivals(List<Integer> all) {
        List<Integer> filled = all.stream()
                .filter(i -> columns.cells(i).stream().anyMatch(Cell::isNumber))
                .toList();
        // A column of pieces that is empty must not give way to one of bars or legs.
        boolean usable = filled.stream().anyMatch(i -> fit(i).compareTo(Fit.VAGUE) >= 0);
        List<Integer> open = usable ? filled : all;
        List<Integer> bars = open.stream()
                .filter(i -> fit(i) == Fit.BAR)
                .limit(MOST_COMPARED)
                .toList();
        List<Integer> best =
                columns.best(open.stream().filter(i -> fit(i) != Fit.BAR).toList());
        if (best.isEmpty() || bars.isEmpty() || fit(best.get(0)) == Fit.CUT || fit(best.get(0)) == Fit.STOCK) {
            return columns.best(open).stream().limit(MOST_COMPARED).toList();
        }
        List<Integer> pieces = bars.stream()
                .filter(i -> !(looksLikeStock(i) || holdsSeveral(i, best.get(0))) || makesTotal(i))
                .toList();
        if (fit(best.get(0)) == Fit.PART && (!pieces.isEmpty() || isBent() || best.size() > 1)) {
            return bars;
        }
        return Stream.concat(best.stream().limit(MOST_COMPARED), pieces.stream())
                .sorted()
                .toList();
    }

    /** Whether the bars are long enough for two pieces each, as a bent bar seldom is beside its main length. */
    private boolean holdsSeveral(int bars, int pieces) {
        return fit(pieces) != Fit.PART && sum(bars) >= 2 * sum(pieces);
    }

    private double sum(int column) {
        return written(column)
                .mapToDouble(one -> millimetres(one.number(), one, column))
                .sum();
    }

    private boolean isBent() {
        return !columns.unused(Term.BEND).isEmpty();
    }

    /** Bars for sale come in one length or in round ones: by 50 mm, 6 in, or a tenth of a metre or a foot. */
    private boolean looksLikeStock(int column) {
        List<Double> lengths =
                written(column).map(written -> written.number().doubleValue()).toList();
        Set<Double> distinct = Set.copyOf(lengths);
        return (distinct.size() == 1 && lengths.size() > 1)
                || distinct.stream()
                        .allMatch(length -> (length >= 2000 && length % 50 == 0)
                                || (length >= 72 && length <= 720 && length % 12 == 0)
                                || (length >= 3 && length <= 60 && length % 0.5 == 0));
    }

    private boolean makesTotal(int length) {
        List<Integer> counts = new ArrayList<>(columns.chosen().columns(Field.QUANTITY));
        counts.addAll(columns.unused(Term.QUANTITY, Term.COUNT_OR_NAME));
        List<Integer> sets = columns.unused(Term.SETS).stream().limit(2).toList();
        return counts.stream()
                .limit(MOST_COMPARED)
                .anyMatch(count -> arithmetic.makesTotalLength(length, List.of(count))
                        || sets.stream().anyMatch(set -> arithmetic.makesTotalLength(length, List.of(count, set))));
    }

    /** In every row, since a sample would let one differing length through. */
    private boolean agree(int one, int other) {
        return columns.section().body().stream()
                .allMatch(
                        line -> (!line.cell(one).isNumber() && !line.cell(other).isNumber())
                                || Stream.of(DecimalMark.values()).anyMatch(mark -> agree(line, one, other, mark)));
    }

    private boolean agree(TableRow line, int one, int other, DecimalMark mark) {
        Optional<WrittenLength> first = line.cell(one).length(mark);
        Optional<WrittenLength> second = line.cell(other).length(mark);
        if (first.isEmpty() || second.isEmpty()) {
            return false;
        }
        double difference = millimetres(first.get().number(), first.get(), one)
                - millimetres(second.get().number(), second.get(), other);
        double rounding = Math.max(step(first.get(), one), step(second.get(), other)) / 2;
        return Math.abs(difference) <= Math.min(rounding, COARSEST_ROUNDING);
    }

    /** The column in the user's own system of units, and of those the one with the finest digits. */
    private int mostExact(List<Integer> alike) {
        return alike.stream()
                .min(Comparator.comparing((Integer i) ->
                                written(i).anyMatch(one -> unit(one, i).imperial() != usual.imperial()))
                        .thenComparingDouble(i -> written(i)
                                .mapToDouble(one -> step(one, i))
                                .min()
                                .orElse(0)))
                .orElseThrow();
    }

    private Stream<WrittenLength> written(int column) {
        return columns.cells(column).stream().flatMap(cell -> cell.lengths().limit(1));
    }

    /** What the last digit is worth, in millimetres. A fraction is taken to be rounded to sixteenths. */
    private double step(WrittenLength written, int column) {
        boolean fraction = written.text().contains("/");
        return millimetres(
                fraction ? new BigDecimal("0.0625") : written.number().ulp(), written, column);
    }

    private double millimetres(BigDecimal number, WrittenLength written, int column) {
        return number.doubleValue()
                * Unit.MM.number(unit(written, column).one()).doubleValue();
    }

    private Unit unit(WrittenLength written, int column) {
        return arithmetic.unit(written, column).orElse(usual);
    }

    /** Whether one column holds whole feet and the other the inches that are over, and not the same lengths again. */
    private boolean areFeetAndInches(int feet, int inches) {
        List<TableRow> body = columns.section().body();
        return columns.heading(feet).units().equals(Set.of(Unit.FT))
                && columns.heading(inches).units().equals(Set.of(Unit.IN))
                && columns.heading(inches).term() == Term.LENGTH
                && body.stream().allMatch(line -> !line.cell(feet).text().contains("."))
                && body.stream()
                        .flatMap(line -> line.cell(inches).length(DecimalMark.POINT).stream())
                        .allMatch(rest -> rest.number().doubleValue() < 12);
    }

    private Fit fit(int column) {
        return columns.heading(column).fit();
    }
}
