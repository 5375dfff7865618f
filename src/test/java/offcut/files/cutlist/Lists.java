package offcut.files.cutlist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.InputFile;

/** Cut lists and their readings, each short enough for one cell of a table of cases. */
final class Lists {
    static final CutListOptions PLAIN = CutListOptions.of(Unit.MM);

    private static final Pattern FLAG = Pattern.compile("--(column [a-z-]+|[a-z-]+)[ =]([\\w+]+)");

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

    /** The options that flags such as "--column sets=2 --square-angle 90" give. */
    static CutListOptions flags(String flags) {
        Map<String, String> settings = new HashMap<>();
        FLAG.matcher(flags)
                .results()
                .forEach(flag -> settings.put(
                        flag.group(1)
                                .replace("column ", "column.")
                                .replace("square-angle", "squareAngle")
                                .replace("date-order", "dateOrder"),
                        flag.group(2)));
        return new SavedReading(settings).options(1);
    }

    static InputFile zip(String name, Map<String, String> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().replace('¶', '\n').getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new InputFile(name, bytes.toByteArray());
    }

    /** Each row's angles, as in "45/45, 0/22.5", with those in the second plane after a plus. */
    static String angles(CutList list) {
        return list.rows().stream()
                .map(row -> row.piece().angles())
                .map(ends -> ends.start() + "/" + ends.end()
                        + (ends.compound() ? "+" + ends.secondStart() + "/" + ends.secondEnd() : ""))
                .collect(Collectors.joining(", "))
                .replaceAll("\\.0\\b", "");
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
