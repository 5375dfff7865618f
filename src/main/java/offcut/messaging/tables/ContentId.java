package offcut.messaging.tables;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a movement after what it moves, so that a table which is sent again counts once. It must stay the same in every release. */
final class ContentId {
    private ContentId() {}

    /** Each row holds texts, whole numbers and truth values only. */
    static UUID of(Stream<List<?>> rows) {
        String content = rows.flatMap(List::stream)
                .map(String::valueOf)
                .map(cell -> cell.length() + ":" + cell)
                .collect(Collectors.joining());
        return UUID.nameUUIDFromBytes(content.getBytes(StandardCharsets.UTF_8));
    }
}
