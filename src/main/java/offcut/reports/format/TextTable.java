package offcut.reports.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Columns of plain text. The first is set left and the others right, as figures are. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;

    public TextTable(String... headings) {
        widths = new int[headings.length];
        add(headings);
    }

    /** Adds a row with a cell for each heading. */
    public void add(String... cells) {
        rows.add(List.of(cells));
        Arrays.setAll(widths, column -> Math.max(widths[column], cells[column].length()));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(column == 0 ? cell + padding : padding + cell);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
