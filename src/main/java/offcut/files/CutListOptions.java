package offcut.files;

import java.util.Map;
import offcut.cutting.Unit;
import offcut.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about a cut list. Whatever is left out is worked out from the file.
 *
 * @param unit the unit of lengths for which the file names none
 * @param sheet a sheet's name, or its number from 1
 * @param columns for a field, a column's heading or its number from 1, or "none". A material or a label may join
 *     several columns with "+"
 */
public record CutListOptions(
        Unit unit,
        @Nullable DecimalMark decimal,
        @Nullable String encoding,
        @Nullable String sheet,
        Map<Field, String> columns) {
    public CutListOptions {
        columns = Map.copyOf(columns);
    }

    public static CutListOptions of(Unit unit) {
        return new CutListOptions(unit, null, null, null, Map.of());
    }
}
