package offcut.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;

/** Makes a file's cells and rows, and refuses the file as soon as it has grown too large for the limits or the heap. */
public final class TableLimits {
    public static final int MOST_LINES = 500_000;

    private static final int MOST_CELLS = 5_000_000;
    private static final int MOST_SHARED = 20_000;

    // Bytes on the heap, with all that later steps add: a cell's two readings, a row's piece.
    private static final int CELL_BYTES = 200;
    private static final int ROW_BYTES = 400;
    private static final int TEXT_BYTES = 5;
    private static final int REFERENCE_BYTES = 8;

    private final InputFile file;
    private final Map<String, Cell> shared = new HashMap<>();
    private long room;
    private int lines;
    private long cells;

    public TableLimits(InputFile file) {
        this(file, Runtime.getRuntime().maxMemory());
    }

    TableLimits(InputFile file, long heap) {
        this.file = file;
        this.room = heap / 5 * 3 - file.bytes().length;
    }

    /** Equal texts share one cell, since most columns of a long list repeat a few values. */
    public Cell text(String written) {
        Cell cell = shared.get(written);
        if (cell == null) {
            cell = counted(Cell.of(written));
            if (shared.size() < MOST_SHARED && written.length() < CELL_BYTES) {
                shared.put(written, cell);
            }
        }
        return cell;
    }

    public Cell counted(Cell cell) {
        reserve(CELL_BYTES + 2L * cell.text().length());
        return cell;
    }

    public TableRow row(int number, List<Cell> row) {
        cells += row.size();
        countLine();
        reserve(ROW_BYTES + (long) REFERENCE_BYTES * row.size());
        return new TableRow(number, List.copyOf(row));
    }

    /** Counts a line of a file that is not split into cells. */
    public void countLine() {
        if (++lines > MOST_LINES || cells > MOST_CELLS) {
            throw new BadInputException(file.name() + " is over the limit of " + MOST_LINES + " rows or " + MOST_CELLS
                    + " cells; split it");
        }
    }

    public void countPart() {
        reserve(ROW_BYTES + 2L * CELL_BYTES);
    }

    /** Takes account of the copies of the file that are made while it is decoded and split. */
    public void reserveText() {
        reserve((long) TEXT_BYTES * file.bytes().length);
    }

    /** Takes account of memory that reading is about to need. */
    public void reserve(long bytes) {
        room -= bytes;
        if (room < 0) {
            throw new BadInputException(file.name()
                    + " is too large for the memory that Java has; split it, or raise -Xmx in OFFCUT_JAVA_OPTS");
        }
    }
}
