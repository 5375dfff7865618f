package offcut.files.stock;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column of a stock table holds, with the English headings that say so. */
enum StockColumn {
    MATERIAL(""),
    LENGTH("from, length from"),
    TO("to, up to, length to, max length, maximum length"),
    STEP("step, length step, increment"),
    QUANTITY("stock, in stock, on hand, available, bars"),
    KIND("kind"),
    LEFTOVER("leftover, is leftover, remnant, offcut, off cut"),
    UNIT(""),
    PRICE(""),
    ID("id, leftover id, remnant id, offcut id, tag, barcode"),
    LOT("lot, lot no, lot number, heat, heat no, heat number, batch, charge, schmelze, coulee, colada, colata"),
    LOCATION("location, place, shelf, bin, rack, lagerort, lagerplatz, emplacement, ubicacion, ubicazione"),
    WEIGHT(""),
    CURRENCY("currency, wahrung, devise, moneda, valuta"),
    KERF("kerf, saw kerf, kerf width, blade, blade width, schnittbreite, schnittfuge"),
    FRONT_TRIM("front trim, anschnitt"),
    END_TRIM("end trim"),
    THRESHOLD("threshold, min leftover, shortest leftover, min remnant, min offcut"),
    WASTE_FACTOR("waste factor"),
    HEIGHT("height"),
    SYMMETRY("symmetry"),
    MAX_PIECES("max pieces"),
    MAX_LENGTHS("max lengths"),
    SETUP_COST("setup cost, set up cost"),
    BUNDLE("bundle"),
    MAX_STOCK_LENGTHS("max stock lengths");

    /** With commas between them. */
    private final String headings;

    StockColumn(String headings) {
        this.headings = headings;
    }

    private List<String> headings() {
        return headings.isEmpty() ? List.of() : List.of(headings.split(", ", -1));
    }

    /** The column that these words head, whatever the spaces between them. */
    static Optional<StockColumn> headedBy(List<String> words) {
        String joined = String.join("", words);
        return Stream.of(values())
                .filter(column -> column.headings().stream()
                        .anyMatch(known -> known.replace(" ", "").equals(joined)))
                .findFirst();
    }

    /** The usual headings of the settings. */
    static List<String> settings() {
        return Stream.of(values())
                .filter(column -> column.isSetting() && !column.headings.isEmpty())
                .map(column -> column.headings().get(0))
                .toList();
    }

    /** Whether it holds for the material, and not for its row's bars alone. */
    boolean isSetting() {
        return compareTo(WEIGHT) >= 0;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
