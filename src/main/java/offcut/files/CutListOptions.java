package offcut.files;

import java.util.HashMap;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.cutting.Limits;
import offcut.cutting.Unit;
import offcut.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a cut list. Whatever is left out is worked out from the file.
 *
 * @param unit the unit of lengths for which the file names none
 * @param sheet a sheet's name, or its number from 1
 * @param columns for a field, a column's heading or its number from 1, or "none". A material, a label, a quantity or the
 *     sets may join several columns with "+"
 * @param squareAngle 0 or 90: what the list writes for a square end
 * @param dateOrder how to read a date such as 03/04/26
 * @param sets how many times the whole list is needed
 */
public record CutListOptions(
        Unit unit,
        @Nullable DecimalMark decimal,
        @Nullable String encoding,
        @Nullable String sheet,
        Map<Field, String> columns,
        @Nullable Integer squareAngle,
        @Nullable DateOrder dateOrder,
        int sets) {
    public CutListOptions {
        if (squareAngle != null && squareAngle != 0 && squareAngle != 90) {
            throw new BadInputException("--square-angle is " + squareAngle + "; it must be 0 or 90");
        }
        if (sets < 1 || sets > Limits.PIECES) {
            throw new BadInputException("--sets is " + sets + "; it must be from 1 to " + Limits.PIECES);
        }
        columns = Map.copyOf(columns);
    }

    public CutListOptions(
            Unit unit,
            @Nullable DecimalMark decimal,
            @Nullable String encoding,
            @Nullable String sheet,
            Map<Field, String> columns) {
        this(unit, decimal, encoding, sheet, columns, null, null, 1);
    }

    public static CutListOptions of(Unit unit) {
        return new CutListOptions(unit, null, null, null, Map.of());
    }

    /** These options with no column for the due date, so that no date is read and none can be asked about. */
    public CutListOptions withoutDates() {
        Map<Field, String> undated = new HashMap<>(columns);
        undated.put(Field.DUE_DATE, "none");
        return new CutListOptions(unit, decimal, encoding, sheet, undated, squareAngle, dateOrder, sets);
    }
}
