package offcut.shop.material;

import java.util.List;
import offcut.cutting.Length;
import org.jspecify.annotations.Nullable;

/**
 * What one event did to a material's stock, and who sent it.
 *
 * @param user null if the event did not say
 * @param plan the number of the plan that was reported on, or 0
 * @param moreLines how many lines were left out
 */
public record RackChange(
        long at, @Nullable String user, @Nullable String movementId, long plan, List<Line> lines, int moreLines) {
    /** What happened to a leftover or to new bars. */
    public enum Kind {
        /** New bars came. */
        RECEIVED,
        /** The count of new bars was changed by the quantity. */
        CORRECTED,
        /** The material's settings or its list of bars were changed. */
        DEFINED,
        FOUND,
        MEASURED,
        SCRAPPED,
        NOT_FOUND,
        /** A finished plan has cut it up. */
        USED,
        /** A finished plan has made it. */
        MADE
    }

    /** The id is empty for new bars, and the length is zero if none is known. */
    public record Line(Kind kind, String leftoverId, Length length, int quantity) {}
}
