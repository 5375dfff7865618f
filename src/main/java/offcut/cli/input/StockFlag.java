package offcut.cli.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.buying.BarLine;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.text.Lengths;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * The value of one flag for bars: {@code [MATERIAL=]LENGTH[..TO:STEP][xCOUNT][@PRICE[/PER]]}.
 *
 * @param material empty if the bars are there for every material
 */
public record StockFlag(String flag, String material, BarLine line, boolean leftover) {
    private static final Pattern FORM = Pattern.compile("(?s)(?:(?<material>.+)=)?(?<length>[^=@:]+?)"
            + "(?:\\.\\.(?<to>[^=@:]+?)(?::(?<step>[^=@:]+?))?)?(?: ?[xX×*] ?(?<count>\\d{1,9}))?"
            + "(?:@(?<price>\\d+(?:\\.\\d+)?)(?:/(?<per>\\p{L}+))?)?");

    public static StockFlag parse(String name, String typed, Unit unit) {
        String flag = name + " " + Plain.line(typed);
        boolean leftover = name.equals("--leftover");
        Matcher parts = FORM.matcher(typed);
        if (!parts.matches() || (parts.group("to") != null && parts.group("step") == null)) {
            throw new BadInputException(
                    flag + ": write it as 6000, 6000x4, 6000@31.50, 6000@0.95/kg, 6000..18000:100 or MATERIAL=6000");
        }
        try {
            BarLine line = new BarLine(
                    Lengths.parse(parts.group("length"), unit),
                    group(parts, "to").map(to -> Lengths.parse(to, unit)).orElse(null),
                    group(parts, "step").map(step -> Lengths.parse(step, unit)).orElse(null),
                    group(parts, "count").map(Integer::valueOf).orElse(leftover ? 1 : Stock.UNLIMITED),
                    group(parts, "price")
                            .map(amount -> price(amount, parts.group("per")))
                            .orElse(null));
            return new StockFlag(flag, group(parts, "material").orElse("").strip(), line, leftover);
        } catch (BadInputException e) {
            throw e.at(flag);
        }
    }

    /** The bars of the flags that name the material, or else of those that name none. */
    public static List<Stock> barsFor(String name, List<StockFlag> flags, Valuation valuation) {
        boolean named = flags.stream().anyMatch(flag -> flag.material.equalsIgnoreCase(name));
        return BarLine.limited(flags.stream()
                .filter(flag -> flag.material.equalsIgnoreCase(named ? name : ""))
                .flatMap(flag -> flag.bars(name, valuation).stream()));
    }

    StockFlag orPrice(@Nullable Price price) {
        return line.price() == null ? new StockFlag(flag, material, line.withPrice(price), leftover) : this;
    }

    private List<Stock> bars(String name, Valuation valuation) {
        try {
            return leftover ? List.of(line.asLeftovers()) : line.bars(valuation);
        } catch (BadInputException e) {
            throw e.at(name.isEmpty() || !material.isEmpty() ? flag : flag + " for " + Plain.quote(name));
        }
    }

    private static Price price(String amount, @Nullable String per) {
        double number = Double.parseDouble(amount);
        return per == null
                ? new Price(number, Price.Per.BAR)
                : Price.per(number, per)
                        .orElseThrow(() -> new BadInputException("a price is for one bar, or /m, /ft, /kg, /t or /lb"));
    }

    private static Optional<String> group(Matcher parts, String name) {
        return Optional.ofNullable(parts.group(name));
    }
}
