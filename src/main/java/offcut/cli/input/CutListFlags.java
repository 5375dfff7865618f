package offcut.cli.input;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.DateOrder;
import offcut.files.Field;
import offcut.files.InputFile;
import offcut.files.cutlist.CutList;
import offcut.files.cutlist.ReadingFolder;
import offcut.files.cutlist.SavedReading;
import offcut.text.DecimalMark;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say how to read a cut list. */
public final class CutListFlags {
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
                    "Read a field, such as length, quantity, material, sets or start-angle, from the column with this heading or number, or from none. Repeatable.")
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

    @Option(
            names = "--square-angle",
            paramLabel = "0|90",
            order = 35,
            description = "What the cut list writes for a square end, if it leaves that open.")
    private @Nullable Integer squareAngle;

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            order = 35,
            description = "dmy, mdy or ymd: how to read a due date such as 03/04/26, if the cut list leaves it open.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--sets", paramLabel = "N", order = 36, description = "Cut the whole list this many times.")
    private @Nullable Integer sets;

    @Option(
            names = "--reading",
            paramLabel = "NAME",
            order = 37,
            description = "Read the cut list as this saved reading says. Flags override it.")
    private @Nullable String reading;

    @Option(
            names = "--save-reading",
            paramLabel = "NAME",
            order = 38,
            description = "Save how this cut list was read, under a name or in a .json file.")
    private @Nullable String saveAs;

    private @Nullable SavedReading inForce;

    public Unit unit() {
        return inForce().options(1).unit();
    }

    /** Reads the list, and tells on standard error how it was understood. */
    public CutList read(InputFile file) {
        return told(file, CutList.read(file, options()));
    }

    public CutList readWithDueDates(InputFile file) {
        return told(file, CutList.readWithDueDates(file, options()));
    }

    public CutListOptions options() {
        return inForce().options(sets == null ? 1 : sets);
    }

    private CutList told(InputFile file, CutList list) {
        PrintWriter err = spec.commandLine().getErr();
        long pieces =
                list.rows().stream().mapToLong(row -> row.piece().quantity()).sum();
        err.println(file.name() + ": " + Plain.count(pieces, "piece") + " in "
                + Plain.count(list.rows().size(), "row"));
        list.notes().forEach(note -> err.println("  " + note));
        list.warnings().forEach(this::warn);
        if (saveAs != null) {
            err.println("Saved the reading in " + save(saveAs, inForce().learnedFrom(list)));
        }
        return list;
    }

    /** The sheet and the columns that the flags name are the cut list's, and not those of a table of stock. */
    CutListOptions optionsForTable(Unit ofJobs) {
        return new CutListOptions(ofJobs, options().decimal(), options().encoding(), null, Map.of());
    }

    public void tell(String line) {
        spec.commandLine().getErr().println(line);
    }

    public void warn(String warning) {
        spec.commandLine().getErr().println("warning: " + warning);
    }

    /** A flag that is silently ignored would let a user believe that it had worked. */
    void refuseFor(InputFile json, Unit unitOfJson, boolean withTable) {
        if (unit != null && unit() != unitOfJson) {
            throw new BadInputException(json.name() + " is in " + unitOfJson.symbol()
                    + ", and --unit is for cut lists; set \"unit\" in the file");
        }
        if (!columns.isEmpty()
                || (!withTable && (decimal != null || encoding != null))
                || Stream.of(sheet, squareAngle, dateOrder, sets, reading, saveAs)
                        .anyMatch(Objects::nonNull)) {
            throw new BadInputException(json.name() + " is JSON; --decimal, --column, --sheet, --encoding,"
                    + " --square-angle, --date-order, --sets and readings are for cut lists");
        }
    }

    private SavedReading inForce() {
        if (inForce == null) {
            SavedReading typed = typed();
            inForce = reading == null ? typed : saved(reading).overriddenBy(typed);
        }
        return inForce;
    }

    /** A name that ends in .json is a file's own path. */
    private static SavedReading saved(String name) {
        return name.endsWith(ReadingFolder.EXTENSION)
                ? ReadingFolder.parse(InputFile.read(Path.of(name)))
                : readings().read(name);
    }

    /** A file that is no reading, such as a job, is not replaced. */
    private static Path save(String name, SavedReading learned) {
        if (!name.endsWith(ReadingFolder.EXTENSION)) {
            readings().write(name, learned);
            return readings().path(name);
        }
        Path file = Path.of(name);
        try {
            if (Files.exists(file)) {
                saved(name);
            }
        } catch (BadInputException e) {
            throw new BadInputException(name + " is there and is no reading; give --save-reading another name", e);
        }
        ReadingFolder.writeFile(file, learned);
        return file;
    }

    /** The variable is the service's setting readings.dir, so that the commands and the console can share a folder. */
    private static ReadingFolder readings() {
        return ReadingFolder.at(System.getenv("OFFCUT_READINGS_DIR"));
    }

    private SavedReading typed() {
        Map<String, String> settings = new HashMap<>();
        Optional.ofNullable(unit).ifPresent(value -> settings.put("unit", value));
        Optional.ofNullable(decimal)
                .ifPresent(mark -> settings.put("decimal", mark.name().toLowerCase(Locale.ROOT)));
        Optional.ofNullable(encoding).ifPresent(value -> settings.put("encoding", value));
        Optional.ofNullable(sheet).ifPresent(value -> settings.put("sheet", value));
        Optional.ofNullable(squareAngle).ifPresent(value -> settings.put("squareAngle", String.valueOf(value)));
        Optional.ofNullable(dateOrder).ifPresent(order -> settings.put("dateOrder", order.id()));
        columns().forEach((field, column) -> settings.put(SavedReading.key(field), column));
        return new SavedReading(settings);
    }

    private Map<Field, String> columns() {
        Map<Field, String> mapped = new EnumMap<>(Field.class);
        for (String column : columns) {
            String[] parts = column.split("=", 2);
            Field field = Stream.of(Field.values())
                    .filter(known -> parts.length == 2 && known.id().equalsIgnoreCase(parts[0].strip()))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(
                            "--column " + Plain.quote(column) + ": write FIELD=COLUMN, where FIELD is "
                                    + Stream.of(Field.values()).map(Field::id).collect(Collectors.joining(", "))));
            if (mapped.put(field, parts[1].strip()) != null) {
                throw new BadInputException(
                        "--column " + field.id()
                                + " is given twice; give it once, and join the columns of a material, a label or a count with +");
            }
        }
        return mapped;
    }
}
