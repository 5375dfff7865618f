package offcut.messaging.mapping;

import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.events.LengthAdvice;
import offcut.events.LengthOption;
import offcut.stocking.StockAdvice;

/** Advice on the lengths to stock, as a calibration's event has it. */
final class AdviceFields {
    private static final int MOST_ENTRIES = 100;

    private AdviceFields() {}

    static StockAdvice read(LengthAdvice advice, Unit unit) {
        return new StockAdvice(
                Fields.each(
                        "stockAdvice.options",
                        advice.getOptions(),
                        MOST_ENTRIES,
                        option -> new StockAdvice.Option(
                                Fields.each(
                                        "lengths",
                                        option.getLengths(),
                                        MOST_ENTRIES,
                                        length -> Fields.positive("length", length, unit)),
                                finite(option.getWastePercent()),
                                estimate(option.getSavedMetres(), option.getMetresUncertainty()),
                                option.getSavedMoney() == null
                                        ? null
                                        : estimate(option.getSavedMoney(), option.getMoneyUncertainty()))),
                finite(advice.getWastePercentNow()),
                advice.getOrdersLearned(),
                advice.getOrdersJudged(),
                advice.getOrdersPerYear() == null ? null : finite(advice.getOrdersPerYear()),
                Fields.each("stockAdvice.notes", advice.getNotes(), MOST_ENTRIES, note -> note));
    }

    static LengthAdvice write(StockAdvice advice, Unit unit) {
        return new LengthAdvice(
                Fields.map(advice.options(), option -> {
                    StockAdvice.Estimate money = option.money();
                    return new LengthOption(
                            Fields.map(option.lengths(), length -> Fields.number(length, unit)),
                            option.wastePercent(),
                            advice.best().equals(Optional.of(option)),
                            option.metres().value(),
                            option.metres().margin(),
                            money == null ? null : money.value(),
                            money == null ? 0 : money.margin());
                }),
                advice.wastePercentNow(),
                advice.ordersLearned(),
                advice.ordersJudged(),
                advice.ordersPerYear(),
                advice.notes());
    }

    private static StockAdvice.Estimate estimate(double value, double margin) {
        return new StockAdvice.Estimate(finite(value), finite(margin));
    }

    private static double finite(double figure) {
        if (!Double.isFinite(figure)) {
            throw new BadInputException("stockAdvice has a figure that is " + figure + "; give a number");
        }
        return figure;
    }
}
