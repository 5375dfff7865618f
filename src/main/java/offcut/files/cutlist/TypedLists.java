package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.table.TableLimits;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Reads a list as people type it in a message: {@code 4 x 720}, {@code Legs: 4 @ 28 1/2"}, {@code 720 mm x 4 legs}. */
final class TypedLists {
    private static final int MOST_LINES = 20_000;
    private static final Pattern SETTING = Pattern.compile("\\p{L}[^:\\d]*: *[\\d.,]+ ?\\p{L}*");

    /** In the lumber trade 2x4x8 is 8 feet long, whatever the list's unit. */
    private static final Pattern LUMBER_IN_FEET = Pattern.compile(
            "(?<![\\d.])[1-8] ?[x×] ?(?:[2-468]|1[02]) ?[x×] ?(?:[68]|1[02468]|2[024])(?= *$| +(?!ft|in|feet|foot|x |at )[(\\p{L}])");

    /** "40x40 box section" heads the pieces below, if its larger size is first. */
    private static final Pattern SECTION_HEADING = Pattern.compile(
            "(?iu)(\\d{2,3})[x×](\\d{1,3})(?:[x×][\\d.]+)? (?:box|tube|angle|flat|channel|[crs]hs)[\\p{L} ]*");

    /** Without a unit or a word to tell, a count is below this, and a length that is typed first is not. */
    private static final int MANY = 100;

    private final TableLimits limits;
    private final CutListOptions options;
    private final Findings findings;
    private final List<TableRow> rows = new ArrayList<>();
    private final List<TypedPiece> pieces = new ArrayList<>();

    /** A line of words among the pieces, until the next piece shows that it heads some. */
    private @Nullable TableRow heading;

    private TypedLists(TableLimits limits, CutListOptions options, Findings findings) {
        this.limits = limits;
        this.options = options;
        this.findings = findings;
    }

    /** Whether most of the lines that have a digit are typed so, and the same text makes no sense as a table. */
    static boolean isTyped(String sample, CellTable table, CutListOptions options) {
        boolean spaced = table.separator() == ' ';
        for (TableRow line : table.lines()) {
            if (line.filled().size() > 1
                    && (isHeader(line) || (!spaced && options.columns().containsKey(Field.LENGTH)))) {
                return false;
            }
        }
        Unit unit = options.unit();
        List<String> lines = sample.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit)
                        && !isProfile(line, unit)
                        && !SETTING.matcher(line.strip()).matches())
                .toList();
        return !lines.isEmpty()
                && 2
                                * lines.stream()
                                        .filter(line -> !TypedPiece.in(line).isEmpty())
                                        .count()
                        >= lines.size();
    }

    static CellTable read(String text, TableLimits limits, CutListOptions options, Findings findings) {
        TypedLists list = new TypedLists(limits, options, findings);
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            if (++number > MOST_LINES) {
                throw findings.refusal(
                        "this is over the limit of " + MOST_LINES + " lines for a typed list; save it as CSV");
            }
            list.add(number, line);
        }
        return list.table();
    }

    private void add(int number, String line) {
        boolean profile = isProfile(line, options.unit());
        List<TypedPiece> typed = profile ? List.of() : TypedPiece.in(line);
        if (typed.isEmpty()) {
            addProse(number, profile ? "Profile: " + line.strip().replaceFirst(":$", "") : line);
            return;
        }
        if (heading != null) {
            findings.warn(heading, "if this names the material of the rows below, write \"Material: NAME\"");
            heading = null;
        }
        if (options.unit() != Unit.FT && LUMBER_IN_FEET.matcher(line).find()) {
            findings.fault(number, "the length could be in feet; write its unit, as in 2x4 x 8 ft");
        }
        for (TypedPiece piece : typed) {
            pieces.add(piece);
            rows.add(limits.row(
                    number,
                    List.of(
                            limits.counted(piece.first()),
                            limits.counted(piece.second()),
                            limits.text(piece.label()),
                            limits.text(piece.profile()))));
        }
    }

    private void addProse(int number, String line) {
        TableRow prose =
                limits.row(number, List.of(limits.counted(new Cell(Cell.of(line).text(), Cell.ValueType.PROSE))));
        rows.add(prose);
        tell(prose, findings);
        if (!prose.isBlank()) {
            heading = !pieces.isEmpty() && prose.text().matches("[^\\d:]*:?") ? prose : null;
        }
    }

    private CellTable table() {
        boolean countFirst = isCountFirst(pieces, options, findings);
        findings.note("Typed list: " + (countFirst ? "quantity x length" : "length x quantity"));
        Stream<String> headings = Stream.of(
                countFirst ? "Quantity" : "Length",
                countFirst ? "Length" : "Quantity",
                "Label",
                pieces.stream().allMatch(piece -> piece.profile().isEmpty()) ? "" : "Profile");
        rows.add(0, new TableRow(0, headings.map(Cell::of).toList()));
        return new CellTable(rows, CellTable.NO_SEPARATOR);
    }

    private static boolean isHeader(TableRow line) {
        return !line.hasNumber()
                && line.filled().stream()
                                .limit(CellTable.MOST_COLUMNS)
                                .map(cell -> ColumnHeading.of(cell.text()).term())
                                .filter(term -> term != Term.UNKNOWN && term != Term.UNIT)
                                .distinct()
                                .count()
                        > 1;
    }

    /** A line that starts as a piece does is a mistyped one. */
    private static void tell(TableRow row, Findings findings) {
        String text = TypedPiece.withoutBullet(row.text());
        if (text.matches("(?s)\\d.*")
                && !(ProfileNames.looksLikeProfile(text) && text.matches(".*[x×*] ?1?\\d(?:[.,]\\d+)?"))) {
            findings.fault(row, Plain.quote(text) + " is not a quantity and a length, as in 4 x 720; correct it");
        } else if (text.chars().anyMatch(Character::isDigit) && !text.contains(":")) {
            findings.warn(row, "skipped, since it is not a quantity and a length, as in 4 x 720");
        }
    }

    private static boolean isCountFirst(List<TypedPiece> all, CutListOptions options, Findings findings) {
        String length = options.columns().getOrDefault(Field.LENGTH, "");
        if (length.equals("1") || length.equals("2")) {
            return length.equals("2");
        }
        boolean first = all.stream().allMatch(line -> line.countFirst() || counts(line.first(), line.second(), 0));
        boolean second = all.stream().allMatch(line -> !line.countFirst() && counts(line.second(), line.first(), MANY));
        if (first == second) {
            throw findings.refusal("nothing shows which number of a line is the length; pass --column length=2 for"
                    + " quantity x length, or --column length=1 for length x quantity");
        }
        return first;
    }

    /** Whether the one is plainly the count of the other. */
    private static boolean counts(Cell count, Cell length, int shortest) {
        double size = length.lengths()
                .mapToDouble(written -> written.number().doubleValue())
                .max()
                .orElse(0);
        boolean onlyLength = length.anyCount().isEmpty();
        return length.isNumber()
                && count.anyCount()
                        .map(Number::doubleValue)
                        .filter(pieces -> onlyLength
                                || !count.isNumber()
                                || (size >= shortest && pieces < size && (pieces < MANY || 5 * pieces <= size)))
                        .isPresent();
    }

    /** "2x4" on a line of its own heads the pieces below, unless 4 could be a length. */
    private static boolean isProfile(String line, Unit unit) {
        String text = line.strip().replaceFirst(":$", "");
        Matcher section = SECTION_HEADING.matcher(text);
        return (unit != Unit.M
                        && unit != Unit.FT
                        && TypedPiece.LUMBER.matcher(text).matches())
                || (section.matches() && Integer.parseInt(section.group(1)) >= Integer.parseInt(section.group(2)))
                || line.strip().matches("\\d{4} \\p{L}+:");
    }
}
