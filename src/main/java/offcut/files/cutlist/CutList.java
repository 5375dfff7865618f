package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Piece;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.InputFile;

/**
 * The pieces in a CSV, TSV or XLSX file, and how they were read.
 *
 * @param notes how the file was understood: its encoding, the columns used, the lines skipped
 * @param warnings what may not be as the user meant it
 */
public record CutList(List<Item> rows, List<UsedColumn> columns, List<String> notes, List<String> warnings) {
    /** One row of pieces. The material, the order number and the id are empty if the file has none. */
    public record Item(int line, String material, Piece piece, String order, String id) {}

    /** A column that was read, counted from 1. */
    public record UsedColumn(Field field, int number, String heading) {}

    public CutList {
        rows = List.copyOf(rows);
        columns = List.copyOf(columns);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** Reads at least one row, or throws a {@code BadInputException} whose message has a line for each bad cell. */
    public static CutList read(InputFile file, CutListOptions options) {
        return new CutListReader(file, options).read();
    }

    /** Materials come in the order of their first rows. */
    public Map<String, List<Piece>> piecesByMaterial() {
        Map<String, List<Piece>> pieces = new LinkedHashMap<>();
        for (Item row : rows) {
            pieces.computeIfAbsent(row.material(), unused -> new ArrayList<>()).add(row.piece());
        }
        return pieces;
    }

    /** Each material's orders, in the order of their first rows. */
    public Map<String, List<List<Piece>>> ordersByMaterial() {
        Map<String, Map<String, List<Piece>>> grouped = new LinkedHashMap<>();
        for (Item row : rows) {
            grouped.computeIfAbsent(row.material(), unused -> new LinkedHashMap<>())
                    .computeIfAbsent(row.order(), unused -> new ArrayList<>())
                    .add(row.piece());
        }
        Map<String, List<List<Piece>>> orders = new LinkedHashMap<>();
        grouped.forEach((material, byNumber) -> orders.put(material, List.copyOf(byNumber.values())));
        return orders;
    }
}
