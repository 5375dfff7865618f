package offcut.reports.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.buying.Purchase;
import offcut.buying.PurchaseList;
import offcut.buying.Valuation;
import offcut.cutting.Unit;
import offcut.reports.format.Figures;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** A purchase list as rows for a spreadsheet. A cell is a string or a number, and a column that would be empty is left out. */
public final class PurchaseRows {
    /** The first row holds the headings. */
    public record Sheet(String name, List<List<Object>> rows) {}

    private PurchaseRows() {}

    static List<Sheet> sheets(PurchaseList list) {
        return Stream.concat(
                        Stream.of(bars(list)),
                        Stream.of(choices(list), orders(list))
                                .filter(sheet -> sheet.rows().size() > 1))
                .toList();
    }

    public static Sheet bars(PurchaseList list) {
        boolean anyInStock = list.anyLine(line -> line.fromStock() > 0);
        List<List<Object>> rows = new ArrayList<>();
        for (Purchase material : list.materials()) {
            for (Purchase.Line line : material.lines()) {
                rows.add(List.of(
                        Plain.line(material.material()),
                        material.unit().number(line.length()),
                        material.unit().symbol(),
                        Objects.toString(line.neededBy(), ""),
                        anyInStock ? line.fromStock() : "",
                        line.toBuy(),
                        number(line.kilograms(), 3),
                        Objects.requireNonNullElse(line.cost(), ""),
                        line.cost() == null ? "" : material.valuation().currency(),
                        number(line.usage().materialYield(), 4)));
            }
        }
        return sheet(
                "Purchase list",
                List.of(
                        "material",
                        "length",
                        "unit",
                        "neededBy",
                        "fromStock",
                        "toBuy",
                        "kilograms",
                        "cost",
                        "currency",
                        "yield"),
                rows);
    }

    private static Sheet choices(PurchaseList list) {
        List<List<Object>> rows = new ArrayList<>();
        for (Purchase material : list.materials()) {
            Unit unit = material.unit();
            for (Purchase.Choice choice : material.choices()) {
                rows.add(List.of(
                        Plain.line(material.material()),
                        Figures.lengths(choice.lengths(), unit),
                        number(choice.metres() / Valuation.metres(unit.one()), 3),
                        unit.symbol(),
                        number(material.valuation().kilograms(choice.metres()), 3),
                        Objects.requireNonNullElse(choice.cost(), ""),
                        choice.cost() == null ? "" : material.valuation().currency(),
                        number(choice.usage().materialYield(), 4),
                        choice.piecesNotCut() == 0 ? "" : choice.piecesNotCut(),
                        choice.planned()));
            }
        }
        return sheet(
                "Further lengths",
                List.of(
                        "material",
                        "lengths",
                        "lengthUsed",
                        "unit",
                        "kilograms",
                        "cost",
                        "currency",
                        "yield",
                        "piecesNotCut",
                        "planned"),
                rows);
    }

    private static Sheet orders(PurchaseList list) {
        List<List<Object>> rows = new ArrayList<>();
        for (Purchase material : list.materials()) {
            for (Purchase.Share share : material.shares()) {
                rows.add(List.of(
                        Plain.line(share.orderId()),
                        Plain.line(material.material()),
                        share.cost(),
                        material.valuation().currency()));
            }
        }
        return sheet("Cost by order", List.of("orderId", "material", "cost", "currency"), rows);
    }

    static Sheet sheet(String name, List<String> headings, List<List<Object>> rows) {
        List<Object> top = List.copyOf(headings);
        List<Integer> used = IntStream.range(0, top.size())
                .filter(column -> rows.isEmpty() || rows.stream().anyMatch(row -> !"".equals(row.get(column))))
                .boxed()
                .toList();
        return new Sheet(
                name,
                Stream.concat(Stream.of(top), rows.stream())
                        .map(row -> used.stream().map(row::get).toList())
                        .toList());
    }

    private static Object number(@Nullable Double figure, int decimals) {
        return figure == null
                ? ""
                : BigDecimal.valueOf(figure)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros();
    }
}
