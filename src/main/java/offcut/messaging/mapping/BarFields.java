package offcut.messaging.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import offcut.buying.BarLine;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.events.MaterialEvent;
import offcut.events.StandardBar;
import offcut.shop.material.Material;
import offcut.shop.material.ShopLimits;
import offcut.shop.material.Supply;
import offcut.stocking.StockingTask;

/** The bars in a material's definition: those that it stocks, and those that its supplier offers. */
public final class BarFields {
    private BarFields() {}

    /** One line for each length, with the price of one bar. */
    static List<Stock> stock(MaterialEvent event, Unit unit, Valuation valuation) {
        Set<Length> lengths = new HashSet<>();
        return Fields.each("stock", event.getStock(), ShopLimits.BAR_LENGTHS, bar -> {
                    List<Stock> bars = line(bar, unit).bars(valuation);
                    for (Stock each : bars) {
                        if (!lengths.add(each.length())) {
                            throw new BadInputException(
                                    "length " + unit.text(each.length()) + " is listed twice; give each length once");
                        }
                    }
                    requireFewLengths(lengths.size());
                    return bars;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    static Supply supply(MaterialEvent event, Unit unit) {
        Valuation valuation =
                new Valuation(event.getWeightPerMetre(), event.getCurrency().strip());
        Double perYear = event.getOrdersPerYear();
        StockingTask.checkOrdersPerYear("ordersPerYear", perYear);
        List<BarLine> declared =
                Fields.each("stock", event.getStock(), ShopLimits.BAR_LENGTHS, bar -> line(bar, unit)).stream()
                        .filter(line -> line.to() != null
                                || (line.price() != null && line.price().per() != Price.Per.BAR))
                        .map(line -> new BarLine(line.length(), line.to(), line.step(), Stock.UNLIMITED, line.price()))
                        .toList();
        AtomicInteger lengths = new AtomicInteger();
        List<BarLine> offered = Fields.each("offered", event.getOffered(), ShopLimits.BAR_LENGTHS, bar -> {
            BarLine line = line(bar, unit);
            if (line.quantity() != Stock.UNLIMITED) {
                throw new BadInputException(
                        "quantity is given, but an offer has no count; list bars that you have under stock");
            }
            requireFewLengths(lengths.addAndGet(line.bars(valuation).size()));
            return line;
        });
        return new Supply(valuation, declared, offered, perYear);
    }

    /** As they were declared: a range as one line, and a price by what it buys. */
    static List<StandardBar> write(Material material) {
        Map<Length, BarLine> declared = new HashMap<>();
        for (BarLine line : material.supply().declared()) {
            line.bars(material.supply().valuation()).forEach(bar -> declared.put(bar.length(), line));
        }
        List<StandardBar> bars = new ArrayList<>();
        for (Stock bar : material.stock()) {
            BarLine line = declared.get(bar.length());
            if (line == null) {
                bars.add(write(bar, material.unit()));
            } else if (line.length().equals(bar.length())) {
                bars.add(write(
                        new BarLine(line.length(), line.to(), line.step(), bar.quantity(), line.price()),
                        material.unit()));
            }
        }
        return bars;
    }

    public static StandardBar write(Stock bar, Unit unit) {
        return write(new BarLine(bar.length(), null, null, bar.quantity(), Price.oneOf(bar.price(), null, null)), unit);
    }

    public static StandardBar write(BarLine line, Unit unit) {
        StandardBar bar = new StandardBar();
        bar.setLength(Fields.number(line.length(), unit));
        bar.setQuantity(line.quantity() == Stock.UNLIMITED ? null : line.quantity());
        Optional.ofNullable(line.to()).ifPresent(to -> bar.setTo(Fields.number(to, unit)));
        Optional.ofNullable(line.step()).ifPresent(step -> bar.setStep(Fields.number(step, unit)));
        Optional.ofNullable(line.price()).ifPresent(price -> bar.put(price.per().key(), price.amount()));
        return bar;
    }

    private static BarLine line(StandardBar bar, Unit unit) {
        Length length = Fields.positive("length", bar.getLength(), unit);
        Integer onHand = bar.getOnHand();
        if (onHand != null && bar.getQuantity() != null) {
            throw new BadInputException("onHand is given beside quantity; give one of them");
        }
        if (onHand != null && (onHand < 0 || onHand == Stock.UNLIMITED)) {
            throw new BadInputException("onHand is " + onHand + "; give 0 or more, or none for unlimited stock");
        }
        return new BarLine(
                length,
                bar.getTo() == null ? null : Fields.positive("to", bar.getTo(), unit),
                bar.getStep() == null ? null : Fields.positive("step", bar.getStep(), unit),
                onHand == null ? Objects.requireNonNullElse(bar.getQuantity(), Stock.UNLIMITED) : onHand,
                Price.oneOf(bar.getPrice(), bar.getPricePerMetre(), bar.getPricePerKg()));
    }

    private static void requireFewLengths(int count) {
        if (count > ShopLimits.BAR_LENGTHS) {
            throw new BadInputException("length brings the list over the limit of " + ShopLimits.BAR_LENGTHS
                    + " lengths, a range counting for each of its own; give fewer, or a larger step");
        }
    }
}
