package offcut.files.stock;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.files.CutListOptions;
import offcut.files.InputFile;

/**
 * A table of materials, and how it was read.
 *
 * @param materials in the order of their first rows; one without a name stands for all others
 * @param readWhole false if it has a sheet, a column or a row that was not used
 */
public record StockTable(List<StockMaterial> materials, boolean readWhole, List<String> notes, List<String> warnings) {
    public static final StockTable EMPTY = new StockTable(List.of(), true, List.of(), List.of());

    public StockTable {
        materials = List.copyOf(materials);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /**
     * Reads a table whose rows are new bars unless they say otherwise. Of the options it takes the unit, the sheet, the
     * encoding, and the decimal mark where the table leaves that open. A {@code BadInputException} has a line for each bad cell.
     */
    public static StockTable read(InputFile file, CutListOptions options) {
        return new StockTableReader(file, options, false).read();
    }

    /** The same for a list of what is on hand, whose rows are leftovers unless they say otherwise. It may have no rows. */
    public static StockTable readRack(InputFile file, CutListOptions options) {
        return new StockTableReader(file, options, true).read();
    }

    /** Whether the file has a column of lots or of locations that is filled in, whatever is wrong with its cells. */
    public static boolean hasLotsOrLocations(InputFile file, CutListOptions options) {
        try {
            return new StockTableReader(file, options, true).hasLotsOrLocations();
        } catch (BadInputException noTable) {
            return false;
        }
    }

    /** Names are compared by this, since lists and tables differ in capitals and spaces. */
    public static String key(String material) {
        return material.toLowerCase(Locale.ROOT).replace(" ", "");
    }

    /** The materials by the {@link #key} of their names. */
    public Map<String, StockMaterial> byKey() {
        Map<String, StockMaterial> byKey = new LinkedHashMap<>();
        materials.forEach(material -> byKey.put(key(material.name()), material));
        return byKey;
    }
}
