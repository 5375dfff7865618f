package offcut.reports.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.buying.Purchase;
import offcut.buying.PurchaseList;
import offcut.reports.format.Figures;
import offcut.text.Lengths;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** What a purchase list says, in the same words for the terminal, the page and the PDF. */
public final class PurchaseWording {
    /** A table whose first column is text, and whose others are figures. The last row may be a total. */
    public record Table(
            String title, List<String> headings, List<List<String>> rows, boolean total, List<String> notes) {}

    private static final String TOTAL = "Total";
    private static final int MOST_NAMED = 10;

    private final PurchaseList list;

    private PurchaseWording(PurchaseList list) {
        this.list = list;
    }

    public static List<Table> tables(PurchaseList list) {
        PurchaseWording words = new PurchaseWording(list);
        return Stream.of(words.bars(), words.choices(), words.orders())
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    private Table bars() {
        List<List<String>> rows = new ArrayList<>();
        boolean anyInStock = list.anyLine(line -> line.fromStock() > 0);
        for (Purchase material : list.materials()) {
            for (Purchase.Line line : material.lines()) {
                rows.add(List.of(
                        name(material),
                        Lengths.show(line.length(), material.unit()),
                        Objects.toString(line.neededBy(), ""),
                        anyInStock ? String.valueOf(line.fromStock()) : "",
                        String.valueOf(line.toBuy()),
                        Figures.kilograms(line.kilograms()),
                        Figures.money(line.cost(), material.valuation().currency()),
                        share(line.usage().materialYield())));
            }
            if (material.lines().isEmpty()) {
                rows.add(List.of(
                        name(material),
                        "",
                        "",
                        "",
                        "0",
                        "",
                        "",
                        share(material.usage().materialYield())));
            }
        }
        rows.add(List.of(
                TOTAL,
                "",
                "",
                "",
                String.valueOf(list.toBuy()),
                Figures.kilograms(list.kilograms()),
                money(list.costs()),
                share(list.materialYield())));
        List<String> headings =
                List.of("Material", "Length", "Needed by", "From stock", "To buy", "Weight", "Cost", "Yield");
        return withoutEmptyColumns(new Table("Bars to buy", headings, rows, true, gaps()));
    }

    /** What the total leaves out. */
    private List<String> gaps() {
        List<String> notes = new ArrayList<>();
        if (list.kilograms() != null) {
            named(material -> material.toBuy() > 0 && material.kilograms() == null)
                    .ifPresent(names -> notes.add("The total weight leaves out " + names + "."));
        }
        if (!list.costs().isEmpty()) {
            named(material -> material.toBuy() > 0 && material.cost() == null)
                    .ifPresent(names -> notes.add("The total cost leaves out " + names + "."));
        }
        named(material -> material.piecesNotCut() > 0)
                .ifPresent(names -> notes.add("No bars are listed for the pieces that are not cut, of " + names + "."));
        return notes;
    }

    private Optional<String> named(Predicate<Purchase> test) {
        List<String> names = list.materials().stream()
                .filter(test)
                .map(PurchaseWording::name)
                .toList();
        String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
        return names.stream()
                .limit(MOST_NAMED)
                .reduce((one, next) -> one + ", " + next)
                .map(first -> first + more);
    }

    private Table choices() {
        List<List<String>> rows = new ArrayList<>();
        for (Purchase material : list.materials()) {
            Purchase.Choice before = null;
            for (Purchase.Choice choice : material.choices()) {
                boolean comparable = before != null && before.piecesNotCut() == choice.piecesNotCut();
                Purchase.Choice base = Objects.requireNonNullElse(before, choice);
                double saved = base.metres() - choice.metres();
                rows.add(List.of(
                        before == null ? name(material) : "",
                        Figures.lengths(choice.lengths(), material.unit()),
                        choice.piecesNotCut() == 0 ? "" : String.valueOf(choice.piecesNotCut()),
                        share(choice.usage().materialYield()),
                        comparable ? Figures.span(saved, material.unit()) : "",
                        comparable ? Figures.kilograms(material.valuation().kilograms(saved)) : "",
                        comparable ? saving(base, choice, material.valuation().currency()) : "",
                        choice.planned() ? "planned" : ""));
                before = choice;
            }
        }
        return withoutEmptyColumns(new Table(
                "What each further length saves",
                List.of("Material", "Lengths", "Not cut", "Yield", "Saves", "Weight", "Cost", ""),
                rows,
                false,
                List.of("A saving is against the row above. A length that saves nothing has no row.")));
    }

    private static String saving(Purchase.Choice before, Purchase.Choice after, String currency) {
        BigDecimal from = before.cost();
        BigDecimal to = after.cost();
        return from == null || to == null ? "" : Figures.money(from.subtract(to), currency);
    }

    private Table orders() {
        List<List<String>> rows = new ArrayList<>();
        Map<String, BigDecimal> total = new LinkedHashMap<>();
        list.costsByOrder().forEach((order, costs) -> {
            rows.add(List.of(order.isEmpty() ? "(no order)" : Plain.line(order), money(costs)));
            costs.forEach((currency, cost) -> total.merge(currency, cost, BigDecimal::add));
        });
        if (!rows.isEmpty()) {
            rows.add(List.of(TOTAL, money(total)));
        }
        List<String> notes = new ArrayList<>();
        notes.add("The cost is that of all bars and leftovers cut, less the leftovers kept.");
        named(material -> material.shares().isEmpty() && material.usage().pieces() > 0)
                .ifPresent(names -> notes.add("It leaves out " + names + "."));
        return new Table("Material cost by order", List.of("Order", "Cost"), rows, true, notes);
    }

    private static Table withoutEmptyColumns(Table table) {
        List<Integer> used = IntStream.range(0, table.headings().size())
                .filter(column ->
                        table.rows().stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        UnaryOperator<List<String>> kept = row -> used.stream().map(row::get).toList();
        return new Table(
                table.title(),
                kept.apply(table.headings()),
                table.rows().stream().map(kept).toList(),
                table.total(),
                table.notes());
    }

    private static String name(Purchase material) {
        return material.material().isBlank() ? "(no name)" : Plain.line(material.material());
    }

    private static String money(Map<String, BigDecimal> byCurrency) {
        return byCurrency.entrySet().stream()
                .map(cost -> Figures.money(cost.getValue(), cost.getKey()))
                .collect(Collectors.joining(" + "));
    }

    private static String share(@Nullable Double materialYield) {
        return materialYield == null ? "" : Wording.percent(materialYield + 1e-12, 1, RoundingMode.DOWN);
    }
}
