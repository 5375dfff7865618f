package offcut.files.stock;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.TableRow;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** A stock table's row of headings, and the rows below it. */
record StockHeader(TableRow top, List<StockHeading> headings, List<TableRow> body) {
    private static final int MOST_LINES_ABOVE = 50;

    /** The line with the most headings that are known, if it has a length or a material among them. */
    static Optional<StockHeader> find(CellTable table) {
        List<TableRow> lines =
                table.lines().stream().filter(line -> !line.isBlank()).toList();
        return IntStream.range(0, Math.min(lines.size(), MOST_LINES_ABOVE))
                .filter(at -> !lines.get(at).hasNumber())
                .mapToObj(at -> new StockHeader(
                        lines.get(at),
                        lines.get(at).cells().stream()
                                .map(cell -> StockHeading.of(cell.text()))
                                .toList(),
                        lines.subList(at + 1, lines.size())))
                .filter(header ->
                        header.has(StockColumn.LENGTH) || (header.has(StockColumn.MATERIAL) && header.known() > 1))
                .max(Comparator.comparingLong(StockHeader::known));
    }

    /** A heading that is known counts most, but only if the rows below bear it out. */
    static long likeness(CellTable table) {
        return find(table)
                .map(header -> {
                    long rows = header.body.stream()
                            .filter(line -> table.fits(line, header.headings.size()) && line.hasNumber())
                            .count();
                    return 2 * header.known() * (1 + 2 * rows) + (header.isPartedByCommas(table) ? 1 : 0);
                })
                .orElse(0L);
    }

    /** Under "Length,Note", 6000,2 is two cells. Under "Length, mm" it may be one. */
    private boolean isPartedByCommas(CellTable table) {
        return table.separator() == ','
                && top.filled().stream()
                                .filter(cell -> !StockHeading.isUnit(cell.text()))
                                .count()
                        > 1;
    }

    /** With a row of units below the headings, such as "mm" and "€/kg", as part of them. */
    StockHeader withUnits() {
        TableRow below = body.isEmpty() ? top : body.get(0);
        if (body.isEmpty() || !below.filled().stream().allMatch(cell -> StockHeading.isUnit(cell.text()))) {
            return this;
        }
        List<StockHeading> joined = IntStream.range(0, headings.size())
                .mapToObj(at -> StockHeading.of(
                        (top.cell(at).text() + " " + below.cell(at).text()).strip()))
                .toList();
        return new StockHeader(top, joined, body.subList(1, body.size()));
    }

    /** With a column under any other heading, such as "Type", as the kind if that is all that it holds. */
    StockHeader withKind() {
        List<StockHeading> all = new ArrayList<>(headings);
        IntStream.range(0, has(StockColumn.KIND) ? 0 : all.size())
                .filter(at -> all.get(at).column() == null && !cells(at).isEmpty())
                .filter(at ->
                        cells(at).stream().allMatch(cell -> RowKind.of(cell).isPresent()))
                .findFirst()
                .ifPresent(at -> all.set(at, new StockHeading(all.get(at).text(), StockColumn.KIND, Set.of(), "", "")));
        return new StockHeader(top, all, body);
    }

    boolean has(StockColumn column) {
        return !columns(column).isEmpty();
    }

    List<Integer> columns(@Nullable StockColumn column) {
        return IntStream.range(0, headings.size())
                .filter(at -> headings.get(at).column() == column)
                .boxed()
                .toList();
    }

    /** Those that are not blank. */
    List<Cell> cells(int at) {
        return body.stream()
                .map(line -> line.cell(at))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    String name(int at) {
        return at >= headings.size() || headings.get(at).text().isEmpty()
                ? String.valueOf(at + 1)
                : Plain.quote(headings.get(at).text());
    }

    private long known() {
        return headings.stream().filter(heading -> heading.column() != null).count();
    }
}
