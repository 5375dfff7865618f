package offcut.buying;

import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Stock;
import org.jspecify.annotations.Nullable;

/**
 * Bars or leftovers that are in the shop. A text is empty if there is none.
 *
 * @param price of a new bar, if it is stated
 * @param id of one leftover
 */
public record OnHand(
        Length length,
        int quantity,
        boolean leftover,
        @Nullable Price price,
        String id,
        String lot,
        String location) {
    public OnHand {
        if (!Stock.bars(length, quantity).counted()) {
            throw new BadInputException("quantity is " + quantity + "; give the number in the shop");
        }
        if (leftover && price != null) {
            throw new BadInputException("price is set on a leftover; only new bars have one");
        }
        if (!id.isEmpty() && (quantity > 1 || !leftover)) {
            throw new BadInputException("an id is for one leftover; give each leftover a row of its own");
        }
        if (Stream.of(id, lot, location).anyMatch(text -> text.length() > Limits.LABEL)) {
            throw new BadInputException(
                    "an id, a lot or a location has over " + Limits.LABEL + " characters; shorten it");
        }
    }

    /** Of a counted line of stock. */
    public static OnHand of(Stock line) {
        Double price = line.price();
        return new OnHand(
                line.length(),
                line.quantity(),
                line.leftover(),
                price == null ? null : new Price(price, Price.Per.BAR),
                "",
                "",
                "");
    }

    public Stock stock(Valuation valuation) {
        return new Stock(length, quantity, leftover, price == null ? null : price.of(length, valuation));
    }

    public OnHand withQuantity(int newQuantity) {
        return new OnHand(length, newQuantity, leftover, price, id, lot, location);
    }

    public OnHand withPrice(@Nullable Price newPrice) {
        return new OnHand(length, quantity, leftover, newPrice, id, lot, location);
    }
}
