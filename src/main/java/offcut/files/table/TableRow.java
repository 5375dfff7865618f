package offcut.files.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One row of a file.
 *
 * @param number where it starts, counted from 1 as an editor or a spreadsheet shows it
 */
public record TableRow(int number, List<Cell> cells) {
    private static final Pattern RULE = Pattern.compile("[-=_*+:|` ─—]*");

    /** The cell in this column. It is blank if the line is shorter, or the column is negative. */
    public Cell cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public List<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).toList();
    }

    /** True for a rule such as {@code -----} too. */
    public boolean isBlank() {
        for (Cell cell : cells) {
            if (!RULE.matcher(cell.text()).matches()) {
                return false;
            }
        }
        return true;
    }

    public boolean hasNumber() {
        return cells.stream().anyMatch(Cell::isNumber);
    }

    public String text() {
        return filled().stream().map(Cell::text).collect(Collectors.joining(" "));
    }
}
