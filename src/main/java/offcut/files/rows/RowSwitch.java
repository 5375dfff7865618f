package offcut.files.rows;

import java.util.List;
import java.util.Optional;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.Term;
import offcut.text.Plain;

/** Tells the rows of a section that are switched off. */
final class RowSwitch {
    private final ColumnMap header;
    private final Findings findings;

    /** The columns that hold all kinds of text, of which only "cancelled" switches a row off. */
    private final List<Integer> statuses;

    RowSwitch(ColumnMap header, List<TableRow> body, Findings findings) {
        this.statuses = header.columns(Field.SKIP).stream()
                .filter(i -> header.heading(i).term() == Term.STATUS
                        || (header.heading(i).term() != Term.SKIP
                                && body.stream().anyMatch(line -> line.cell(i).means(Term.CANCELLED))))
                .toList();
        this.header = header;
        this.findings = findings;
    }

    boolean isOff(TableRow line) {
        for (int column : header.columns(Field.SKIP)) {
            Cell cell = line.cell(column);
            boolean status = statuses.contains(column);
            if (cell.means(Term.CANCELLED) || (!status && !cell.isBlank() && truth(line, column, false))) {
                return true;
            }
        }
        return enabled(line).isBlank() ? header.ticksRows() : !truth(line, header.column(Field.ENABLED), true);
    }

    private boolean truth(TableRow line, int column, boolean otherwise) {
        Optional<Boolean> truth = line.cell(column).truth();
        if (truth.isEmpty()) {
            findings.fault(
                    line,
                    header.name(column),
                    Plain.quote(line.cell(column).text()) + " is neither yes nor no; correct it");
        }
        return truth.orElse(otherwise);
    }

    private Cell enabled(TableRow line) {
        return line.cell(header.column(Field.ENABLED));
    }
}
