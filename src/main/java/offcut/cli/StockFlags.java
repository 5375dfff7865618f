package offcut.cli;

import org.jspecify.annotations.Nullable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.buying.Valuation;
import offcut.buying.ValuedJob;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.text.Plain;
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

    Job applyTo(Job job, Valuation valuation) {
        return job.withStock(bars(job, valuation))
                .withMaxStockLengths(SawFlags.count("--max-stock-lengths", maxStockLengths, job.maxStockLengths()));
    }

    boolean givesNewBars() {
        return !stock.isEmpty();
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

    /** For a job of JSON, whose prices by weight are worked out already. */
    Valuation valuation(ValuedJob own) {
        Valuation valuation = valuation(own.job().name(), own.valuation());
        Double weight = own.valuation().weightPerMetre();
        if (weight != null && !weight.equals(valuation.weightPerMetre())) {
            throw new BadInputException(
                    "--weight differs from the file's weightPerMetre; change the file, or drop the flag");
        }
        return valuation;
    }

    /** New bars and leftovers each come from the flags for the material, or else from the job. */
    private List<Stock> bars(Job job, Valuation valuation) {
        // Without such a flag the job's own order of stock lines stays, and with it the plan.
        if (stock.isEmpty() && leftovers.isEmpty()) {
            return job.stock();
        }
        List<Stock> bars = new ArrayList<>();
        for (boolean leftover : new boolean[] {false, true}) {
            List<StockFlag> flags = flags(job.unit()).stream()
                    .filter(flag -> flag.leftover() == leftover)
                    .toList();
            List<Stock> given = StockFlag.barsFor(job.name(), flags, valuation);
            bars.addAll(
                    given.isEmpty()
                            ? job.stock().stream()
                                    .filter(bar -> bar.leftover() == leftover)
                                    .toList()
                            : given);
        }
        return bars;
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
