package offcut.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.buying.BarLine;
import offcut.buying.Costs;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.files.stock.StockMaterial;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The bars of each material, and what they weigh and cost. Each flag overrides what a job says. */
final class StockFlags {
    private static final Pattern WEIGHT = Pattern.compile("(?i)(\\d{1,9}(?:\\.\\d{1,9})?) ?(kg/m|lb/ft)?");

    @Option(
            names = "--stock",
            paramLabel = "BARS",
            order = 20,
            description =
                    "New bars, as [MATERIAL=]LENGTH[xCOUNT][@PRICE]: 6000, 7000x4, IPE100=12m@84.50, 6000..18000:100@0.95/kg. Unlimited without a count. Repeatable.")
    private List<String> stock = new ArrayList<>();

    @Option(
            names = "--leftover",
            paramLabel = "BARS",
            order = 21,
            description = "Leftovers on the rack, as [MATERIAL=]LENGTH[xCOUNT]. Repeatable.")
    private List<String> leftovers = new ArrayList<>();

    @Option(
            names = "--weight",
            paramLabel = "KG",
            order = 21,
            description = "The weight of one metre, as [MATERIAL=]KG: 8.1, IPE100=8.1, 26lb/ft. Repeatable.")
    private List<String> weights = new ArrayList<>();

    @Option(names = "--currency", paramLabel = "CODE", order = 21, description = "What the prices are in, such as EUR.")
    private String currency = "";

    @Option(
            names = "--max-stock-lengths",
            paramLabel = "COUNT",
            order = 21,
            description = "The most different lengths of new bar in one material's plan.")
    private @Nullable Integer maxStockLengths;

    /** What a table has on hand comes on top of the other bars. Such a bar without a price has the material's lowest. */
    MaterialJob applyTo(Job job, Valuation valuation, TableFlags tables) {
        List<Stock> bars = new ArrayList<>(bars(job, valuation, tables));
        List<OnHand> inTable = tables.onHand(job.name());
        List<OnHand> onHand = Stream.concat(
                        inTable.stream(), bars.stream().filter(Stock::counted).map(OnHand::of))
                .toList();
        Price usual = tables.material(job.name()).price();
        List<Stock> counted = priced(
                job,
                () -> inTable.stream()
                        .map(item -> item.leftover() || item.price() != null ? item : item.withPrice(usual))
                        .map(item -> item.stock(valuation))
                        .toList());
        Double rate = Costs.pricePerMetre(
                Stream.concat(bars.stream(), counted.stream()).toList());
        // Equal lines would only split the plan's patterns.
        Map<Stock, Long> joined = new LinkedHashMap<>();
        for (Stock line : counted) {
            Double price = line.price() == null && !line.leftover() && rate != null
                    ? Double.valueOf(rate * Valuation.metres(line.length()))
                    : line.price();
            joined.merge(new Stock(line.length(), 1, line.leftover(), price), (long) line.quantity(), Long::sum);
        }
        joined.forEach((line, count) -> bars.add(line.withQuantity((int) Math.min(count, Stock.UNLIMITED - 1))));
        int most = SawFlags.count("--max-stock-lengths", maxStockLengths, job.maxStockLengths());
        try {
            return new MaterialJob(job.withStock(bars).withMaxStockLengths(most), valuation, List.of(), onHand);
        } catch (BadInputException e) {
            throw job.name().isEmpty() ? e : e.at(Plain.quote(job.name()));
        }
    }

    boolean givesNewBars() {
        return !stock.isEmpty();
    }

    boolean givesWhatIsOnHand(Unit unit) {
        return flags(unit).stream().anyMatch(flag -> flag.line().quantity() != Stock.UNLIMITED);
    }

    Valuation valuation(String material, Valuation own) {
        String typed = SawFlags.forMaterial(weights, material);
        Matcher parts = WEIGHT.matcher(Objects.requireNonNullElse(typed, ""));
        if (typed != null && !parts.matches()) {
            throw new BadInputException(
                    "--weight " + Plain.quote(typed) + ": write it as 8.1, 26lb/ft or MATERIAL=8.1");
        }
        Double weight = null;
        if (typed != null) {
            double number = Double.parseDouble(parts.group(1));
            weight = "lb/ft".equalsIgnoreCase(parts.group(2)) ? Valuation.fromPoundsPerFoot(number) : number;
        }
        return new Valuation(weight, currency).or(own);
    }

    /** Leftovers are those of the flags, or else the job's own. */
    private List<Stock> bars(Job job, Valuation valuation, TableFlags tables) {
        StockMaterial table = tables.material(job.name());
        List<Stock> own = priced(
                job,
                () -> job.stock().stream()
                        .filter(bar -> !bar.counted() || !tables.replacesWhatIsOnHand())
                        .map(bar -> orPrice(bar, table.price(), valuation))
                        .toList());
        // Without a flag or a table's bars the job's own order of stock lines stays, and with it the plan.
        if (stock.isEmpty() && leftovers.isEmpty() && table.toBuy().isEmpty()) {
            return own;
        }
        Map<Boolean, List<StockFlag>> flags =
                flags(job.unit()).stream().collect(Collectors.partitioningBy(StockFlag::leftover));
        List<Stock> given = StockFlag.barsFor(job.name(), flags.getOrDefault(true, List.of()), valuation);
        List<Stock> bars = newBars(job, flags.getOrDefault(false, List.of()), valuation, table);
        return Stream.concat(
                        bars.isEmpty() ? own.stream().filter(bar -> !bar.leftover()) : bars.stream(),
                        given.isEmpty() ? own.stream().filter(Stock::leftover) : given.stream())
                .toList();
    }

    private static Stock orPrice(Stock bar, @Nullable Price usual, Valuation valuation) {
        return usual == null || bar.leftover() || bar.price() != null
                ? bar
                : new Stock(bar.length(), bar.quantity(), false, usual.of(bar.length(), valuation));
    }

    /** What names the material wins over what is for all, and then a flag over the table. */
    private static List<Stock> newBars(Job job, List<StockFlag> flags, Valuation valuation, StockMaterial table) {
        boolean named = flags.stream().anyMatch(flag -> flag.material().equalsIgnoreCase(job.name()));
        List<StockFlag> priced =
                flags.stream().map(flag -> flag.orPrice(table.price())).toList();
        List<Stock> bars = named || !table.ownsBars() ? StockFlag.barsFor(job.name(), priced, valuation) : List.of();
        return bars.isEmpty() ? priced(job, () -> BarLine.bars(table.toBuy(), valuation)) : bars;
    }

    /** The bars of a table, whose faults show only now that the material's weight is known. */
    static List<Stock> priced(Job job, Supplier<List<Stock>> bars) {
        try {
            return bars.get();
        } catch (BadInputException e) {
            throw e.at("the table's bars for " + Plain.quote(job.name()));
        }
    }

    /** Each flag that names a material, as it was typed, with that name. */
    Map<String, String> materialsNamed(Unit unit) {
        Map<String, String> named = new LinkedHashMap<>();
        flags(unit).forEach(flag -> named.put(flag.flag(), flag.material()));
        weights.forEach(typed -> named.put("--weight " + Plain.line(typed), SawFlags.material(typed)));
        return named;
    }

    /** Refuses or warns of flags that name no material, but can hardly be meant for all of these. */
    void checkForSeveral(String materials, Unit unit, Consumer<String> warn) {
        for (StockFlag flag : flags(unit)) {
            if (flag.material().isEmpty() && flag.leftover()) {
                throw new BadInputException(flag.flag()
                        + ": the list has several materials; write MATERIAL=LENGTH with one of " + materials);
            }
            if (flag.material().isEmpty() && flag.line().quantity() != Stock.UNLIMITED) {
                warn.accept(flag.flag() + " counts for each material; write MATERIAL=LENGTHxCOUNT if it is for one");
            }
        }
        if (SawFlags.forMaterial(weights, "") != null) {
            warn.accept("--weight holds for every material; write MATERIAL=KG if their weights differ");
        }
    }

    private List<StockFlag> flags(Unit unit) {
        return Stream.concat(
                        stock.stream().map(typed -> StockFlag.parse("--stock", typed, unit)),
                        leftovers.stream().map(typed -> StockFlag.parse("--leftover", typed, unit)))
                .toList();
    }
}
