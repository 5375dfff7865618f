package offcut.files.stock;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.table.Cell;
import offcut.files.words.ColumnHeading;
import offcut.text.DecimalMark;
import offcut.text.Plain;
import offcut.text.WrittenLength;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a stock table. A cell that is bad or could be read two ways is refused. */
final class StockCells {
    /** A price, and the currency that its cell or its heading names. */
    record Amount(Price price, String currency) {}

    private static final Pattern MONEY = Pattern.compile(
            "(?:\\p{Lu}{0,2}\\p{Sc}|\\p{Lu}{3})? ?(?<number>[\\p{Nd}.,．，' ]*\\p{Nd}(?:[eE][-+]?\\d+)?)(?:[.,]-)? ?(?:\\p{Sc}|\\p{Lu}{3})? ?(?:/ ?(?<per>\\p{L}+))?");
    private static final Pattern WEIGHT =
            Pattern.compile("(?i)(?<number>.*?) ?(?:(?<per>kg)(?:/m)?|(?<pounds>lb)s?/ft)?");
    private static final Set<StockColumn> WITHOUT_NUMBERS = Set.of(
            StockColumn.MATERIAL,
            StockColumn.ID,
            StockColumn.LOT,
            StockColumn.LOCATION,
            StockColumn.KIND,
            StockColumn.QUANTITY);

    private final Unit usual;

    /** Whether the bars are headed in inches or feet and the usual unit is metric, or the other way round. */
    private final boolean twoSystems;

    private final @Nullable DecimalMark mark;

    /** The decimal mark is the one that the cells show, or else the user's, or else the point of a file with commas. */
    StockCells(StockHeader header, char separator, CutListOptions options) {
        usual = options.unit();
        twoSystems = header.columns(StockColumn.LENGTH).stream()
                .flatMap(at -> header.headings().get(at).units().stream())
                .anyMatch(unit -> unit.imperial() != options.unit().imperial());
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        for (int at = 0; at < header.headings().size(); at++) {
            StockColumn column = header.headings().get(at).column();
            for (Cell cell : column == null || WITHOUT_NUMBERS.contains(column) ? List.<Cell>of() : header.cells(at)) {
                Cell number = column == StockColumn.PRICE ? part(cell, MONEY) : cell;
                boolean point = number.length(DecimalMark.POINT).isPresent();
                if (point != number.length(DecimalMark.COMMA).isPresent()) {
                    shown.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
                }
            }
        }
        DecimalMark bySeparator = separator == ',' && shown.isEmpty() ? DecimalMark.POINT : null;
        mark = shown.size() == 1
                ? shown.iterator().next()
                : options.decimal() != null ? options.decimal() : bySeparator;
    }

    /** In the cell's own unit, or else the heading's, the row's or the usual one. */
    Length length(Cell cell, StockHeading heading, @Nullable Unit ofRow) {
        WrittenLength written = written(cell, "a length such as 6000, 6.5 m or 16'");
        Set<Unit> named = heading.units();
        if (written.unit() == null && ColumnHeading.namesOtherUnit(heading.text())) {
            throw new BadInputException("the unit is not known; convert the column to mm, cm, m, in or ft");
        }
        boolean differs =
                ofRow != null && heading.column() == StockColumn.LENGTH && !named.isEmpty() && !named.contains(ofRow);
        if (written.unit() == null && (named.size() > 1 || differs)) {
            throw new BadInputException(Plain.quote(cell.text()) + " has two units; write the unit in the cell");
        }
        if (written.unit() == null
                && named.isEmpty()
                && ofRow == null
                && twoSystems
                && written.number().signum() != 0) {
            throw new BadInputException(Plain.quote(cell.text()) + " could be in " + usual.symbol()
                    + " or in the unit of the bars; write its unit in the heading");
        }
        return written.in(named.stream().findFirst().orElse(ofRow == null ? usual : ofRow));
    }

    double number(Cell cell) {
        WrittenLength written = written(cell, "a number");
        if (written.unit() != null) {
            throw new BadInputException(Plain.quote(cell.text()) + " is a length; give a plain number");
        }
        return written.number().doubleValue();
    }

    int count(Cell cell, int least) {
        return (mark == null
                        ? cell.anyCount()
                        : cell.count(mark).or(() -> cell.length(mark).isPresent() ? Optional.empty() : cell.anyCount()))
                .filter(count -> count.doubleValue() >= least && count.doubleValue() <= Limits.PIECES)
                .orElseThrow(() -> unreadable(cell, "a whole number from " + least + " to " + Limits.PIECES))
                .intValue();
    }

    /** In kilograms a metre. */
    double weight(Cell cell, StockHeading heading) {
        Matcher parts = WEIGHT.matcher(cell.text());
        boolean pounds = parts.matches()
                && (parts.group("pounds") != null
                        || (parts.group("per") == null && heading.measure().equals("lb")));
        double number = number(part(cell, WEIGHT));
        return Objects.requireNonNull(
                new Valuation(pounds ? Valuation.fromPoundsPerFoot(number) : number, "").weightPerMetre());
    }

    /** Empty for a price of 0, which is what a spreadsheet shows where it has none. */
    Optional<Amount> price(Cell cell, StockHeading heading) {
        Matcher parts = MONEY.matcher(cell.text());
        if (!parts.matches()) {
            throw unreadable(cell, "a price such as 31.50 or 0.95/kg");
        }
        double amount = number(part(cell, MONEY));
        if (amount == 0) {
            return Optional.empty();
        }
        String per = Objects.requireNonNullElse(parts.group("per"), heading.measure());
        Price price = per.isEmpty()
                ? new Price(amount, Price.Per.BAR)
                : Price.per(amount, per)
                        .orElseThrow(() -> new BadInputException("a price is for one bar, or /m, /ft, /kg, /t or /lb"));
        String currency = StockHeading.currencyIn(cell.text());
        return Optional.of(new Amount(
                price, heading.currency().isEmpty() || currency.length() > 1 ? currency : heading.currency()));
    }

    private WrittenLength written(Cell cell, String wanted) {
        Optional<WrittenLength> settled = mark == null ? Optional.empty() : cell.length(mark);
        List<WrittenLength> both =
                settled.map(List::of).orElseGet(() -> cell.lengths().toList());
        if (both.isEmpty()) {
            throw unreadable(cell, wanted);
        }
        BigDecimal first = both.get(0).number();
        BigDecimal last = both.get(both.size() - 1).number();
        if (first.compareTo(last) != 0) {
            throw new BadInputException(Plain.quote(cell.text()) + " could be "
                    + first.stripTrailingZeros().toPlainString() + " or "
                    + last.stripTrailingZeros().toPlainString() + "; pass --decimal point or --decimal comma");
        }
        return both.get(0);
    }

    /** The cell with only its number. */
    private static Cell part(Cell cell, Pattern form) {
        Matcher parts = form.matcher(cell.text());
        return parts.matches() ? new Cell(parts.group("number").strip(), cell.kind()) : cell;
    }

    private static BadInputException unreadable(Cell cell, String wanted) {
        return new BadInputException(
                cell.kind() == Cell.ValueType.DATE
                        ? "the spreadsheet has turned this cell into a date; format it as text and type it again"
                        : Plain.quote(cell.text()) + " is not " + wanted + "; correct it");
    }
}
