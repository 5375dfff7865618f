package offcut.files.cutlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;

/** Cut lists and their readings, each short enough for one cell of a table of cases. */
final class Lists {
    static final CutListOptions PLAIN = CutListOptions.of(Unit.MM);

    private Lists() {}

    /** A list in which ¶ ends a line. */
    static CutList read(String text) {
        return read(text, PLAIN);
    }

    static CutList read(String text, CutListOptions options) {
        return CutList.read(new InputFile("list.csv", text.replace('¶', '\n').getBytes(UTF_8)), options);
    }

    static List<String> faults(String text) {
        return faults(text, PLAIN);
    }

    static List<String> faults(String text, CutListOptions options) {
        return assertThatThrownBy(() -> read(text, options), "%s", text)
                .isInstanceOf(BadInputException.class)
                .actual()
                .getMessage()
                .lines()
                .toList();
    }

    /** As in "4x1200 of Oak, 2x900", in millimetres. */
    static String pieces(CutList list) {
        return list.rows().stream()
                .map(row -> row.piece().quantity() + "x"
                        + Unit.MM.number(row.piece().length()).toPlainString()
                        + (row.material().isEmpty() ? "" : " of " + row.material()))
                .collect(Collectors.joining(", "));
    }
}
