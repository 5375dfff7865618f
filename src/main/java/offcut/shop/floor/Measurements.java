package offcut.shop.floor;

import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Leftover;

/** Holds a leftover's measured length against what its bar allows. */
final class Measurements {
    /** Bars come a little longer than their nominal length. So much of a bar is let pass, though it is not counted on. */
    private static final int OVERLENGTH_PERCENT = 1;

    private Measurements() {}

    /** For a leftover whose bar may not be known, and is then taken to be the longest that there is. */
    static Length possible(MaterialAggregate state, String field, Leftover leftover, Length measured) {
        Optional<Length> longestBar =
                state.bars().lines().stream().map(Stock::length).max(Length::compareTo);
        Length bar = longer(longestBar.orElse(Limits.LONGEST), leftover.length());
        Length most = leftover.longest().equals(Length.ZERO) ? bar : leftover.longest();
        return possible(state, field, measured, most, longer(longestBar.orElse(most), most));
    }

    /** The length to store, or a {@link BadInputException}. */
    static Length possible(MaterialAggregate state, String field, Length measured, Length most, Length bar) {
        if (measured.minus(most).ticks() > bar.ticks() * OVERLENGTH_PERCENT / 100) {
            throw new BadInputException(field + ".length is " + state.unit().text(measured)
                    + ", but its bar allows at most " + state.unit().text(most)
                    + "; check the figure and the unit. If it is another leftover, enter that as FOUND");
        }
        return measured.exceeds(most) ? most : measured;
    }

    static Length longer(Length one, Length other) {
        return one.exceeds(other) ? one : other;
    }
}
