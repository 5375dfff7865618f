package offcut.streams.format;

import static offcut.streams.format.CuttingFormat.each;
import static offcut.streams.format.CuttingFormat.ifAny;

import java.math.BigDecimal;
import offcut.buying.BarLine;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.shop.material.Supply;
import offcut.shop.order.OrderCost;
import offcut.stocking.StockAdvice;
import offcut.stored.StoredBarLine;
import offcut.stored.StoredEstimate;
import offcut.stored.StoredLengthOption;
import offcut.stored.StoredOrderCost;
import offcut.stored.StoredStockAdvice;
import offcut.stored.StoredSupply;

/** Offers, costs and advice on lengths, to and from their stored types. */
final class BuyingFormat {
    private BuyingFormat() {}

    static StoredSupply write(Supply supply) {
        return new StoredSupply(
                supply.valuation().weightPerMetre(),
                supply.valuation().currency(),
                each(supply.declared(), BuyingFormat::write),
                each(supply.offered(), BuyingFormat::write),
                supply.ordersPerYear());
    }

    static Supply read(StoredSupply supply) {
        return new Supply(
                new Valuation(supply.getWeightPerMetre(), supply.getCurrency()),
                each(supply.getDeclared(), BuyingFormat::read),
                each(supply.getOffered(), BuyingFormat::read),
                supply.getOrdersPerYear());
    }

    static StoredOrderCost write(OrderCost share) {
        return new StoredOrderCost(share.orderId(), share.cost().toPlainString(), share.currency());
    }

    static OrderCost read(StoredOrderCost share) {
        return new OrderCost(share.getOrderId(), new BigDecimal(share.getCost()), share.getCurrency());
    }

    static StoredStockAdvice write(StockAdvice advice) {
        return new StoredStockAdvice(
                each(
                        advice.options(),
                        option -> new StoredLengthOption(
                                each(option.lengths(), Length::ticks),
                                option.wastePercent(),
                                write(option.metres()),
                                ifAny(option.money(), BuyingFormat::write))),
                advice.wastePercentNow(),
                advice.ordersLearned(),
                advice.ordersJudged(),
                advice.ordersPerYear(),
                advice.notes());
    }

    static StockAdvice read(StoredStockAdvice advice) {
        return new StockAdvice(
                each(
                        advice.getOptions(),
                        option -> new StockAdvice.Option(
                                each(option.getLengths(), Length::new),
                                option.getWastePercent(),
                                read(option.getMetres()),
                                ifAny(option.getMoney(), BuyingFormat::read))),
                advice.getWastePercentNow(),
                advice.getOrdersLearned(),
                advice.getOrdersJudged(),
                advice.getOrdersPerYear(),
                advice.getNotes());
    }

    private static StoredBarLine write(BarLine line) {
        Price price = line.price();
        return new StoredBarLine(
                line.length().ticks(),
                ifAny(line.to(), Length::ticks),
                ifAny(line.step(), Length::ticks),
                ifAny(price, Price::amount),
                (price == null ? Price.Per.BAR : price.per()).name());
    }

    private static BarLine read(StoredBarLine line) {
        return new BarLine(
                new Length(line.getLength()),
                ifAny(line.getTo(), Length::new),
                ifAny(line.getStep(), Length::new),
                Stock.UNLIMITED,
                ifAny(
                        line.getPrice(),
                        amount -> new Price(amount, CuttingFormat.constant(Price.Per.class, line.getPer()))));
    }

    private static StoredEstimate write(StockAdvice.Estimate estimate) {
        return new StoredEstimate(estimate.value(), estimate.margin());
    }

    private static StockAdvice.Estimate read(StoredEstimate estimate) {
        return new StockAdvice.Estimate(estimate.getValue(), estimate.getMargin());
    }
}
