package offcut.files.table;

import java.util.List;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;

/**
 * The lines of a text file or of one sheet, before anything is known of what they mean.
 *
 * @param separator what parts the cells of a text file, or {@link #NO_SEPARATOR}
 */
public record CellTable(List<TableRow> lines, char separator) {
    public static final char NO_SEPARATOR = 0;
    public static final int MOST_COLUMNS = 500;

    private static final int MOST_LINES = 500_000;
    private static final int MOST_CELLS = 5_000_000;

    /** Whether the line's cells stand under this many headings. A stray separator moves them under the wrong ones. */
    public boolean fits(TableRow line, int headings) {
        if (separator == ' ') {
            return line.cells().size() == headings;
        }
        return separator == NO_SEPARATOR || line.cells().stream().skip(headings).allMatch(Cell::isBlank);
    }

    /** Refuses a file as soon as it has grown too large, and not after it has filled the memory. */
    public static void requireWithinLimits(InputFile file, int lines, long cells) {
        if (lines > MOST_LINES || cells > MOST_CELLS) {
            throw new BadInputException(file.name() + " is over the limit of " + MOST_LINES + " rows or " + MOST_CELLS
                    + " cells; split it");
        }
    }
}
