package offcut.files.rows;

import offcut.cutting.Unit;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.table.TableRow;
import org.jspecify.annotations.Nullable;

/**
 * A line that is meant as a piece, with what the lines around it add. Its numbers are not read yet.
 *
 * @param statedUnit the unit that a title or a remark gives for the list
 */
public record PieceRow(
        ColumnMap header,
        TableRow line,
        String material,
        String order,
        @Nullable Unit statedUnit) {
    public Cell length() {
        return header.length(line);
    }

    public Cell quantity() {
        return header.quantity(line);
    }

    PieceRow withMaterial(String name) {
        return new PieceRow(header, line, name, order, statedUnit);
    }

    PieceRow withUnit(Unit unit) {
        return new PieceRow(header, line, material, order, unit);
    }
}
