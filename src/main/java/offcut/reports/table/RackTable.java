package offcut.reports.table;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.cutting.Unit;
import offcut.text.Plain;
import org.dhatim.fastexcel.Workbook;

/** What is on hand, as a table that {@code plan --rack} reads. A column that would be empty is left out. */
public final class RackTable {
    private static final List<String> HEADINGS = List.of(
            "material",
            "length",
            "unit",
            "quantity",
            "kind",
            "price",
            "pricePerMetre",
            "pricePerKg",
            "id",
            "lot",
            "location");

    private RackTable() {}

    /** Writes the items of each material as CSV or as XLSX. An empty name stands for every material. */
    public static void write(Map<String, List<OnHand>> materials, Unit unit, boolean workbook, OutputStream out)
            throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        materials.forEach((material, items) -> items.forEach(item -> rows.add(row(material, item, unit, workbook))));
        List<List<Object>> table = PurchaseRows.sheet("Rack", HEADINGS, rows).rows();
        if (workbook) {
            Workbook book = new Workbook(out, "Offcut", null);
            XlsxCuts.table(book, "Rack", table);
            book.finish();
        } else {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            CsvCuts.table(table, text);
            text.flush();
        }
    }

    private static List<Object> row(String material, OnHand item, Unit unit, boolean workbook) {
        List<Object> row = new ArrayList<>(List.of(
                material.isEmpty() ? "*" : Plain.line(material),
                number(unit.number(item.length()), workbook),
                unit.symbol(),
                item.quantity(),
                item.leftover() ? "leftover" : "new"));
        Price price = item.price();
        for (Price.Per per : Price.Per.values()) {
            row.add(
                    price != null && price.per() == per
                            ? number(
                                    BigDecimal.valueOf(price.amount())
                                            .round(new MathContext(15))
                                            .stripTrailingZeros(),
                                    workbook)
                            : "");
        }
        row.addAll(List.of(item.id(), item.lot(), item.location()));
        return row;
    }

    /** In text, 18.125 gets a fourth decimal, so that its point cannot be taken for a thousands mark. */
    private static BigDecimal number(BigDecimal number, boolean workbook) {
        return !workbook && number.scale() == 3 ? number.setScale(4, RoundingMode.UNNECESSARY) : number;
    }
}
