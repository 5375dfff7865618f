package offcut.files.table;

import java.util.List;

/**
 * The lines of a text file or of one sheet, before anything is known of what they mean.
 *
 * @param separator what parts the cells of a text file, or {@link #NO_SEPARATOR}
 */
public record CellTable(List<TableRow> lines, char separator) {
    public static final char NO_SEPARATOR = 0;
    public static final int MOST_COLUMNS = 500;

    /** Whether the line's cells stand under this many headings. A stray separator moves them under the wrong ones. */
    public boolean fits(TableRow line, int headings) {
        if (separator == ' ') {
            return line.cells().size() == headings;
        }
        return separator == NO_SEPARATOR || line.cells().stream().skip(headings).allMatch(Cell::isBlank);
    }
}
