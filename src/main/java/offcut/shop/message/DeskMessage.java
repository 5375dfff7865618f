package offcut.shop.message;

import java.util.List;
import java.util.Map;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/** Something that happens to one order as a whole. These travel on an internal topic. */
public sealed interface DeskMessage {
    /**
     * An order as it was sent.
     *
     * @param lines the pieces of each material; none in a cancellation
     */
    record Submit(int revision, @Nullable String machine, Map<String, List<Piece>> lines) implements DeskMessage {}

    /** The retention of this revision has passed in one material. */
    record Archived(String material, int revision) implements DeskMessage {}

    /** Time has passed. */
    record Tick() implements DeskMessage {}
}
