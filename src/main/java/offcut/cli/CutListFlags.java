package offcut.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.InputFile;
import offcut.files.cutlist.CutList;
import offcut.text.DecimalMark;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how to read a cut list. */
final class CutListFlags {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            order = 30,
            description =
                    "mm (the default), cm, m, in or ft: the unit of the flags, of the result, and of lengths for which the cut list names none.")
    private @Nullable String unit;

    @Option(
            names = "--decimal",
            paramLabel = "MARK",
            order = 31,
            description = "comma or point, if the cut list leaves it open.")
    private @Nullable DecimalMark decimal;

    @Option(
            names = "--column",
            paramLabel = "FIELD=COLUMN",
            order = 32,
            description =
                    "Read length, quantity, label, material, order or id from the column with this heading or number, or from none. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "SHEET",
            order = 33,
            description = "The name or number of the workbook's sheet to read.")
    private @Nullable String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 34,
            description = "The cut list's encoding, such as windows-1250, if it is guessed wrong.")
    private @Nullable String encoding;

    Unit unit() {
        return unit == null ? Unit.MM : Unit.of(Plain.line(unit));
    }

    /** Reads the list, and tells on standard error how it was understood. */
    CutList read(InputFile file) {
        CutList list = CutList.read(file, new CutListOptions(unit(), decimal, encoding, sheet, columns()));
        PrintWriter err = spec.commandLine().getErr();
        long pieces =
                list.rows().stream().mapToLong(row -> row.piece().quantity()).sum();
        err.println(file.name() + ": " + Plain.count(pieces, "piece") + " in "
                + Plain.count(list.rows().size(), "row"));
        list.notes().forEach(note -> err.println("  " + note));
        list.warnings().forEach(this::warn);
        return list;
    }

    void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + warning);
    }

    /** A flag that is silently ignored would let a user believe that it had worked. */
    void refuseFor(InputFile json, Unit unitOfJson) {
        if (unit != null && unit() != unitOfJson) {
            throw new BadInputException(json.name() + " is in " + unitOfJson.symbol()
                    + ", and --unit is for cut lists; set \"unit\" in the file");
        }
        if (decimal != null || sheet != null || encoding != null || !columns.isEmpty()) {
            throw new BadInputException(
                    json.name() + " is JSON; --decimal, --column, --sheet and --encoding are for cut lists");
        }
    }

    private Map<Field, String> columns() {
        Map<Field, String> mapped = new EnumMap<>(Field.class);
        for (String column : columns) {
            String[] parts = column.split("=", 2);
            Field field = Stream.of(Field.values())
                    .filter(known -> parts.length == 2 && known.id().equalsIgnoreCase(parts[0].strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("--column " + Plain.quote(column)
                            + ": write FIELD=COLUMN, where FIELD is length, quantity, label, material, order or id"));
            if (mapped.put(field, parts[1].strip()) != null) {
                throw new BadInputException("--column " + field.id()
                        + " is given twice; give it once, and join the columns of a material or a label with +");
            }
        }
        return mapped;
    }
}
