package offcut.shop.message;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import offcut.cutting.Piece;
import org.jspecify.annotations.Nullable;

/** Something that happens to one order as a whole. */
public sealed interface DeskMessage extends Message {
    @Override
    default Stage stage() {
        return Stage.DESK;
    }

    /**
     * An order as it was sent.
     *
     * @param lines the pieces of each material; none in a cancellation
     */
    record Submit(
            int revision,
            @Nullable String machine,
            @Nullable LocalDate dueDate,
            Map<String, List<Piece>> lines) implements DeskMessage {}

    /** One material is done with this revision and its retention has passed; or, with false, that holds no longer. */
    record Expired(String material, int revision, boolean expired) implements DeskMessage {}

    /** Time has passed. */
    record Tick() implements DeskMessage {}
}
