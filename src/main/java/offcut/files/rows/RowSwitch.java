package offcut.files.rows;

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

    RowSwitch(ColumnMap header, Findings findings) {
        this.header = header;
        this.findings = findings;
    }

    boolean isOff(TableRow line) {
        for (int column : header.columns(Field.SKIP)) {
            Cell cell = line.cell(column);
            boolean status = header.heading(column).term() == Term.STATUS;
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
