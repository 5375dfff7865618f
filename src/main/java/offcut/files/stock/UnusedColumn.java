package offcut.files.stock;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.text.Nearest;
import offcut.text.Plain;

/** A column of a stock table that is not read. If it could change the bars, that is never passed over in silence. */
record UnusedColumn(StockHeader header, int at) {
    /** Without one of these, bars go to the wrong material, or are there without end. */
    private static final List<StockColumn> ESSENTIAL =
            List.of(StockColumn.MATERIAL, StockColumn.QUANTITY, StockColumn.KIND, StockColumn.LEFTOVER);

    private static final List<StockColumn> OTHERS =
            List.of(StockColumn.UNIT, StockColumn.PRICE, StockColumn.LOT, StockColumn.LOCATION);
    private static final Set<Term> SWITCHES = Set.of(Term.STATUS, Term.ENABLED, Term.SKIP, Term.DONE, Term.HELD);

    void tell(Findings findings) {
        String notUsed = "column " + header.name(at) + " is not used; ";
        fault().ifPresentOrElse(
                        remedy -> findings.fault(header.top(), notUsed + remedy),
                        () -> doubt().ifPresent(remedy -> findings.warn(notUsed + remedy)));
    }

    private Optional<String> fault() {
        if (!header.has(StockColumn.KIND)
                && !header.has(StockColumn.LEFTOVER)
                && header.cells(at).stream().anyMatch(cell -> RowKind.of(cell).equals(Optional.of(RowKind.LEFTOVER)))
                && header.headings().stream().noneMatch(StockHeading::namesLeftovers)) {
            return Optional.of("it calls some bars leftovers, so head it \"kind\" and write new or leftover in it");
        }
        return words().size() == 1
                ? missing(words().get(0), ESSENTIAL)
                        .map(near -> "head it " + Plain.quote(near) + " if that is meant, or else delete it")
                : Optional.empty();
    }

    private Optional<String> doubt() {
        String text = header.headings().get(at).text();
        if (SWITCHES.contains(ColumnHeading.of(text).term()) || words().contains("reserved")) {
            return Optional.of("every row counts, so delete those whose bars may not be cut");
        }
        return header.headings()
                .get(at)
                .doubt()
                .or(() -> words().stream()
                        .limit(1)
                        .flatMap(word -> missing(word, OTHERS).stream())
                        .findFirst()
                        .map(near -> "did you mean " + Plain.quote(near) + "?"))
                .or(this::doubtFromCells);
    }

    private Optional<String> doubtFromCells() {
        List<Cell> cells = header.cells(at);
        if (!header.has(StockColumn.QUANTITY)
                && cells.stream().allMatch(cell -> cell.anyCount().isPresent())) {
            return Optional.of("if it counts the bars in the shop, head it \"quantity\"");
        }
        if (!header.has(StockColumn.MATERIAL)
                && cells.stream()
                                .filter(cell -> !cell.isNumber())
                                .map(Cell::text)
                                .distinct()
                                .count()
                        > 1) {
            return Optional.of("if it names the bars' material, head it \"material\"");
        }
        return Optional.empty();
    }

    /** Of these columns, one that the table lacks and that the word may be a slip for. */
    private Optional<String> missing(String word, List<StockColumn> columns) {
        return Nearest.to(
                word,
                columns.stream()
                        .filter(column -> !header.has(column))
                        .flatMap(column -> column == StockColumn.MATERIAL
                                ? Stream.of("material", "profile")
                                : Stream.of(column.id()))
                        .toList());
    }

    private List<String> words() {
        return Words.split(header.headings().get(at).text());
    }
}
