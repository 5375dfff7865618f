package offcut.files.stock;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import offcut.files.table.Cell;
import offcut.files.words.Words;

/** What the bars of a row are. */
enum RowKind {
    NEW(Set.of("new", "bar", "newbar", "stock", "standard", "full", "neu", "stange")),
    LEFTOVER(Set.of("leftover", "leftovers", "remnant", "remnants", "offcut", "offcuts", "drop", "rest", "chute")),
    OFFERED(Set.of("offered", "offer"));

    private final Set<String> names;

    RowKind(Set<String> names) {
        this.names = names;
    }

    static Optional<RowKind> of(Cell cell) {
        String name = String.join("", Words.split(cell.text()));
        return Stream.of(values()).filter(kind -> kind.isCalled(name)).findFirst();
    }

    boolean isCalled(String word) {
        return names.contains(word);
    }
}
