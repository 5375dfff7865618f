package offcut.files.stock;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.files.table.Cell;
import offcut.files.words.Words;

/** What the bars of a row are. */
enum RowKind {
    NEW("new bar newbar stock standard full neu stange"),
    LEFTOVER("leftover leftovers remnant remnants offcut offcuts drop rest chute"),
    OFFERED("offered offer");

    private final String names;

    RowKind(String names) {
        this.names = names;
    }

    static Optional<RowKind> of(Cell cell) {
        String name = String.join("", Words.split(cell.text()));
        return Stream.of(values()).filter(kind -> kind.isCalled(name)).findFirst();
    }

    boolean isCalled(String word) {
        return List.of(names.split(" ", -1)).contains(word);
    }
}
