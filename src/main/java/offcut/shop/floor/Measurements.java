package offcut.shop.floor;

import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.Leftover;

/** Holds a leftover's measured length against what its bar allows. */
final class Measurements {
    /** Bars come a little longer than their nominal length. So much of a bar is let pass, though it is not counted on. */
    private static final int OVERLENGTH_PERCENT = 1;

    private Measurements() {}

    /** For a leftover whose bar may not be known, and is then taken to be the longest that there is. */
    static Length possible(MaterialAggregate state, String field, Leftover leftover, Length measured) {
        Optional<Length> longestBar = longestBar(state);
        Length most = leftover.longest().equals(Length.ZERO)
                ? byItsMaker(state, leftover).orElse(longer(longestBar.orElse(Limits.LONGEST), leftover.length()))
                : leftover.longest();
        return possible(state, field, measured, most, longer(longestBar.orElse(most), most));
    }

    /** It may be of a length that is no longer bought, so it is taken. */
    static void warnIfLongerThanAnyBar(MaterialAggregate state, String tag, Length found) {
        longestBarIfShorterThan(state, found)
                .ifPresent(bar -> state.alerts()
                        .inform(
                                Alert.Type.RACK_MISMATCH,
                                subject(state, found),
                                (tag.isEmpty() ? "A leftover" : "Leftover " + tag) + " was entered with "
                                        + state.unit().text(found) + ", but the longest bar is "
                                        + state.unit().text(bar)
                                        + ". Check the figure and the unit, and correct its length if it is wrong."));
    }

    /** A leftover had this length until it was corrected or scrapped. The warning ends with the last of them. */
    static void endWarning(MaterialAggregate state, Length former) {
        if (longestBarIfShorterThan(state, former).isPresent() && !state.rack().hasLength(former)) {
            state.alerts().resolveAll(Alert.Type.RACK_MISMATCH, subject(state, former));
        }
    }

    private static Optional<Length> longestBarIfShorterThan(MaterialAggregate state, Length length) {
        return longestBar(state).filter(bar -> isTooLong(length, bar, bar));
    }

    private static String subject(MaterialAggregate state, Length found) {
        return "found " + state.unit().text(found);
    }

    /** The length to store, or a {@link BadInputException}. */
    static Length possible(MaterialAggregate state, String field, Length measured, Length most, Length bar) {
        if (isTooLong(measured, most, bar)) {
            throw new BadInputException(field + ".length is " + state.unit().text(measured)
                    + ", but its bar allows at most " + state.unit().text(most)
                    + "; check the figure and the unit. If it is another leftover, enter that as FOUND");
        }
        return measured.exceeds(most) ? most : measured;
    }

    static Length longer(Length one, Length other) {
        return one.exceeds(other) ? one : other;
    }

    private static boolean isTooLong(Length measured, Length most, Length bar) {
        return measured.minus(most).ticks() > bar.ticks() * OVERLENGTH_PERCENT / 100;
    }

    private static Optional<Length> longestBar(MaterialAggregate state) {
        return state.bars().lines().stream().map(Stock::length).max(Length::compareTo);
    }

    /** Stored format 1 did not note the most that a leftover can measure. */
    private static Optional<Length> byItsMaker(MaterialAggregate state, Leftover leftover) {
        return Optional.ofNullable(state.plans().find(leftover.madeBy()))
                .flatMap(maker -> maker.plan().barMaking(leftover.id()))
                .map(bar -> longer(
                        bar.pattern().stock().length().minus(bar.pattern().pieceLength()), leftover.length()));
    }
}
