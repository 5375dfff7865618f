package offcut.files.stock;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.buying.BarLine;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.text.Lengths;
import offcut.text.Plain;
import offcut.text.UnitNames;
import org.jspecify.annotations.Nullable;

/** Reads one row of a stock table into its material. A bad cell is noted, and reading goes on to the next. */
final class StockRow {
    private static final Length WIDEST_LIKELY_KERF = Length.millimetres(20);
    private static final Length NARROWEST_LIKELY_KERF = Unit.MM.length(0.5);
    private static final Length SHORTEST_LIKELY_BAR = Length.millimetres(20);
    private static final Length LONGEST_LIKELY_BAR = Length.millimetres(100_000);

    /** The apostrophe that keeps a spreadsheet from taking a text in CSV for a formula. */
    private static final Pattern GUARD = Pattern.compile("(^|;)'(?=[ \"]*[-=+@＝＋－＠])");

    private final TableRow line;
    private final StockHeader header;
    private final StockCells cells;
    private final Findings findings;
    private final Map<StockColumn, Object> values = new EnumMap<>(StockColumn.class);
    private boolean sound = true;

    StockRow(TableRow line, StockHeader header, StockCells cells, Findings findings) {
        this.line = line;
        this.header = header;
        this.cells = cells;
        this.findings = findings;
    }

    static String text(Cell cell) {
        return GUARD.matcher(cell.text()).replaceAll("$1");
    }

    void readInto(MaterialRows material, RowKind usual) {
        header.columns(StockColumn.UNIT).forEach(at -> read(at, material));
        IntStream.range(0, header.headings().size())
                .filter(at -> header.headings().get(at).column() != StockColumn.UNIT)
                .forEach(at -> read(at, material));
        try {
            if (sound) {
                addBars(material, usual);
            }
        } catch (BadInputException e) {
            findings.fault(line, String.valueOf(e.getMessage()));
        }
    }

    private void read(int at, MaterialRows material) {
        StockHeading heading = header.headings().get(at);
        StockColumn column = heading.column();
        Cell cell = line.cell(at);
        if (column == null || cell.isBlank() || (cell.text().matches("[-–—]") && column != StockColumn.LENGTH)) {
            return;
        }
        try {
            Object value = column == StockColumn.PRICE ? price(cell, heading, material) : value(cell, heading, column);
            if (value != null && column.isSetting()) {
                material.set(column, value, line.number());
            } else if (value != null) {
                values.put(column, value);
            }
        } catch (BadInputException e) {
            findings.fault(line, header.name(at), String.valueOf(e.getMessage()));
            sound = false;
        }
    }

    private @Nullable Object value(Cell cell, StockHeading heading, StockColumn column) {
        return switch (column) {
            case LENGTH, TO, STEP, KERF, FRONT_TRIM, END_TRIM, THRESHOLD, HEIGHT, SETUP_COST -> length(cell, heading);
            case QUANTITY -> cell.text().matches("(?i)unlimited|any|∞") ? null : cells.count(cell, 0);
            case MAX_PIECES, MAX_LENGTHS, BUNDLE, MAX_STOCK_LENGTHS -> cells.count(cell, 1);
            case WASTE_FACTOR -> new Policy(null, cells.number(cell), Worth.NONE).wasteFactor();
            case WEIGHT -> cell.text().matches("0*[.,]?0+") ? null : cells.weight(cell, heading);
            case CURRENCY -> new Valuation(null, cell.text()).currency();
            case SYMMETRY -> Symmetry.of(Plain.shorten(cell.text(), 20));
            case UNIT -> unit(cell);
            case KIND ->
                RowKind.of(cell)
                        .orElseThrow(() -> new BadInputException(
                                Plain.quote(cell.text()) + " is no kind of bar; write new, leftover or offered"));
            case LEFTOVER ->
                cell.truth()
                        .orElseThrow(() ->
                                new BadInputException(Plain.quote(cell.text()) + " is neither yes nor no; correct it"));
            case ID, LOT, LOCATION -> text(cell);
            case MATERIAL, PRICE -> null;
        };
    }

    /** A unit column may as well hold "pcs", which says nothing of the length. */
    private static @Nullable Unit unit(Cell cell) {
        if (ColumnHeading.namesOtherUnit(cell.text())) {
            throw new BadInputException(
                    Plain.quote(cell.text()) + " is not known; convert the row to mm, cm, m, in or ft");
        }
        return UnitNames.find(cell.text().toLowerCase(Locale.ROOT).replace(".", ""))
                .orElse(null);
    }

    private Length length(Cell cell, StockHeading heading) {
        Length length = cells.length(cell, heading, (Unit) values.get(StockColumn.UNIT));
        if (heading.column() == StockColumn.KERF && length.exceeds(WIDEST_LIKELY_KERF)) {
            findings.warn(line, "the kerf is wider than 20 mm; check its unit");
        }
        boolean ofABar = heading.column() == StockColumn.THRESHOLD || heading.column() == StockColumn.SETUP_COST;
        Length least = ofABar ? SHORTEST_LIKELY_BAR : NARROWEST_LIKELY_KERF;
        if (heading.column() != StockColumn.LENGTH && length.ticks() > 0 && !length.exceeds(least)) {
            findings.warn(
                    line,
                    Plain.quote(heading.text()) + " is only " + Lengths.show(length, Unit.MM)
                            + "; write its unit in the heading");
        }
        if (heading.column() == StockColumn.LENGTH
                && (SHORTEST_LIKELY_BAR.exceeds(length) || length.exceeds(LONGEST_LIKELY_BAR))) {
            findings.warn(line, "shorter than 20 mm or longer than 100 m; check the unit and the decimal mark");
        }
        return length;
    }

    /** Where a price list gives several, the first counts. */
    private @Nullable Price price(Cell cell, StockHeading heading, MaterialRows material) {
        StockCells.Amount amount = cells.price(cell, heading).orElse(null);
        if (amount == null) {
            findings.warn(line, "a price of 0 is taken as none");
            return null;
        }
        if (values.containsKey(StockColumn.PRICE)) {
            findings.warn(line, "there are several prices, and the first is taken");
            return null;
        }
        if (!amount.currency().isEmpty()) {
            material.pricedIn(amount.currency(), line.number());
        }
        return amount.price();
    }

    private void addBars(MaterialRows material, RowKind usual) {
        Length length = (Length) values.get(StockColumn.LENGTH);
        Integer quantity = (Integer) values.get(StockColumn.QUANTITY);
        Price price = (Price) values.get(StockColumn.PRICE);
        if (length == null) {
            if (Stream.of(StockColumn.QUANTITY, StockColumn.TO, StockColumn.ID).anyMatch(values::containsKey)
                    || (price != null && price.per() == Price.Per.BAR)) {
                throw new BadInputException("there is no length; fill it in, or delete the row");
            }
            Optional.ofNullable(price).ifPresent(rate -> material.set(StockColumn.PRICE, rate, line.number()));
            return;
        }
        RowKind kind = kind(usual);
        boolean leftover = kind == RowKind.LEFTOVER;
        int count = quantity != null ? quantity : leftover ? 1 : Stock.UNLIMITED;
        BarLine bars = new BarLine(
                length, (Length) values.get(StockColumn.TO), (Length) values.get(StockColumn.STEP), count, price);
        if (kind == RowKind.OFFERED && quantity != null) {
            throw new BadInputException("offered bars have no quantity; leave it out, or make their kind new");
        }
        if (count == Stock.UNLIMITED) {
            if (!(text(StockColumn.LOT) + text(StockColumn.LOCATION)).isEmpty()) {
                findings.warn(line, "with no quantity these are bars to buy, so their lot and location are not used");
            }
            (kind == RowKind.OFFERED ? material.offered : material.toBuy).add(bars);
            return;
        }
        // A price list may have its rate in every row, and number new bars too.
        String id = leftover ? text(StockColumn.ID) : "";
        material.claim(id, line.number());
        material.onHand.add(new OnHand(
                length,
                count,
                leftover,
                leftover ? null : price,
                id,
                text(StockColumn.LOT),
                text(StockColumn.LOCATION)));
    }

    /** Under a heading that asks whether it is a leftover, a blank says no. */
    private RowKind kind(RowKind usual) {
        RowKind stated = (RowKind) values.get(StockColumn.KIND);
        boolean ticked = Objects.equals(values.get(StockColumn.LEFTOVER), true);
        if (ticked && stated != null && stated != RowKind.LEFTOVER) {
            throw new BadInputException(
                    "the kind says that this is no leftover, and another cell that it is; correct one");
        }
        return stated != null
                ? stated
                : ticked ? RowKind.LEFTOVER : header.has(StockColumn.LEFTOVER) ? RowKind.NEW : usual;
    }

    private String text(StockColumn column) {
        return (String) values.getOrDefault(column, "");
    }
}
