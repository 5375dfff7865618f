package offcut.files.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.TableLimits;
import offcut.files.table.TableRow;

/** One sheet of a workbook. Its reader gives it the cells row by row. */
public final class Worksheet {
    /** No column further right can be named by its number or has a heading that is read. */
    static final int WIDEST = 999;

    private final String name;
    private final boolean visible;
    private final TableLimits limits;
    private final List<TableRow> rows = new ArrayList<>();
    private final Set<Integer> hidden = new HashSet<>();
    private final Set<Integer> struck = new HashSet<>();
    private final List<Cell> cells = new ArrayList<>();
    private int number;

    Worksheet(String name, boolean visible, TableLimits limits) {
        this.name = name;
        this.visible = visible;
        this.limits = limits;
        limits.counted(Cell.of(name));
    }

    public String name() {
        return name;
    }

    public boolean isVisible() {
        return visible;
    }

    /** The rows that are not blank. It has none if the sheet was not wanted. */
    public CellTable table() {
        endRow();
        return new CellTable(rows, CellTable.NO_SEPARATOR);
    }

    public boolean isHidden(TableRow row) {
        return hidden.contains(row.number());
    }

    /** Whether a cell of the row is struck through. */
    public boolean isStruck(TableRow row) {
        return struck.contains(row.number());
    }

    /** Rows count from 1, and columns from 0. */
    void put(int row, int column, Cell cell) {
        if (row != number) {
            endRow();
            number = row;
        }
        if (!cell.isBlank() && column < WIDEST) {
            while (cells.size() <= column) {
                cells.add(Cell.BLANK);
            }
            cells.set(column, cell);
        }
    }

    void hide(int row) {
        if (hidden.add(row)) {
            limits.reserve(Long.SIZE);
        }
    }

    void strike(int row) {
        if (struck.add(row)) {
            limits.reserve(Long.SIZE);
        }
    }

    private void endRow() {
        if (!cells.isEmpty()) {
            TableRow row = limits.row(number, cells);
            if (!row.isBlank()) {
                rows.add(row);
            }
            cells.clear();
        }
    }
}
