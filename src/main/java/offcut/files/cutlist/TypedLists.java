package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import offcut.text.DecimalMark;
import offcut.text.Plain;
import offcut.text.WrittenLength;

/** Reads a list as people type it in a message: {@code 4 x 720}, {@code Legs: 4 @ 28 1/2"}, {@code 720 mm x 4 legs}. */
final class TypedLists {
    /** The two numbers of a line, in the order in which they are typed. */
    private record Typed(Cell first, Cell second, boolean countFirst, String label, String profile) {}

    private static final int LONGEST_LINE = 300;
    private static final int MOST_LINES = 20_000;
    private static final Pattern BULLET = Pattern.compile("^(?:[-*•–]|\\d{1,3}[.)])\\s+");
    private static final Pattern LINE =
            Pattern.compile("(?iu)(?:(\\p{L}[^:]*):\\s*|(\\p{L}\\D*?)\\s+)?(\\d[^x×*@à]*?)\\s*"
                    + "([x×*]|@|à|(?<=\\s)[-–](?=\\s)|\\b(?:of|at|je|a)\\b|(?<=\\p{L}\\.?)\\s)\\s*(\\d.*)");

    /** "2x4,96" and "40x40 600" are a section and a length, and "2 x 600 x 400" is a panel. */
    private static final Pattern SECTION_AND_MORE =
            Pattern.compile("(?i)\\d[x×]\\d+[ ,;]\\d\\d|[x×] ?[\\d.,]+ ?(?:mm)? ?[x×] ?\\d");

    private static final Pattern LUMBER = Pattern.compile("[1-8]x(?:[2-468]|1[02])");
    private static final Pattern LUMBER_FIRST = Pattern.compile("(?<!\\S)(" + LUMBER + ") ?(?:[-x×@:]|at) ?");
    private static final Pattern BETWEEN_PIECES = Pattern.compile("(?:[,;] | \\+ | and )(?=\\d[^,;]{0,12}[x×*@] ?\\d)");

    /** Without a unit or a word to tell, a count is below this, and a length that is typed first is not. */
    private static final int MANY = 100;

    private TypedLists() {}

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
                .filter(line -> line.chars().anyMatch(Character::isDigit) && !isProfile(line, unit))
                .toList();
        return 2 * lines.stream().filter(line -> !typed(line).isEmpty()).count() >= Math.max(1, lines.size());
    }

    static CellTable read(String text, TableLimits limits, CutListOptions options, Findings findings) {
        List<TableRow> rows = new ArrayList<>();
        List<Typed> all = new ArrayList<>();
        int number = 0;
        for (String line : (Iterable<String>) text.lines()::iterator) {
            if (++number > MOST_LINES) {
                throw findings.refusal(
                        "this is over the limit of " + MOST_LINES + " lines for a typed list; save it as CSV");
            }
            boolean profile = isProfile(line, options.unit());
            List<Typed> typed = profile ? List.of() : typed(line);
            for (Typed own : typed) {
                all.add(own);
                rows.add(limits.row(
                        number,
                        List.of(
                                limits.counted(own.first),
                                limits.counted(own.second),
                                limits.text(own.label),
                                limits.text(own.profile))));
            }
            if (typed.isEmpty()) {
                TableRow prose = limits.row(
                        number, List.of(limits.counted(new Cell(Cell.of(line).text(), Cell.ValueType.PROSE))));
                rows.add(prose);
                tell(prose, profile, findings);
            }
        }
        boolean countFirst = isCountFirst(all, options, findings);
        findings.note("Typed list: " + (countFirst ? "quantity x length" : "length x quantity"));
        rows.add(
                0,
                new TableRow(
                        0,
                        Stream.of(
                                        countFirst ? "Quantity" : "Length",
                                        countFirst ? "Length" : "Quantity",
                                        "Label",
                                        all.stream().allMatch(own -> own.profile.isEmpty()) ? "" : "Profile")
                                .map(Cell::of)
                                .toList()));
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
    private static void tell(TableRow row, boolean profile, Findings findings) {
        String text = profile ? "" : BULLET.matcher(row.text()).replaceFirst("");
        if (text.matches("(?s)\\d.*")
                && !(ProfileNames.looksLikeProfile(text) && text.matches(".*[x×*] ?1?\\d(?:[.,]\\d+)?"))) {
            findings.fault(row, Plain.quote(text) + " is not a quantity and a length, as in 4 x 720; correct it");
        } else if (text.chars().anyMatch(Character::isDigit) && !text.contains(":")) {
            findings.warn(row, "skipped, since it is not a quantity and a length, as in 4 x 720");
        }
    }

    private static boolean isCountFirst(List<Typed> all, CutListOptions options, Findings findings) {
        String length = options.columns().getOrDefault(Field.LENGTH, "");
        if (length.equals("1") || length.equals("2")) {
            return length.equals("2");
        }
        boolean first = all.stream().allMatch(line -> line.countFirst || counts(line.first, line.second, 0));
        boolean second = all.stream().allMatch(line -> !line.countFirst && counts(line.second, line.first, MANY));
        if (first == second) {
            throw findings.refusal("nothing shows which number of a line is the length; pass --column length=2 for"
                    + " quantity x length, or --column length=1 for length x quantity");
        }
        return first;
    }

    /** Whether the one is plainly the count of the other. */
    private static boolean counts(Cell count, Cell length, int shortest) {
        double size = Stream.of(DecimalMark.values())
                .flatMap(mark -> length.length(mark).stream())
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

    /** A line may hold several pieces. It gives none unless all can be read. */
    private static List<Typed> typed(String line) {
        if (line.length() > LONGEST_LINE) {
            return List.of();
        }
        String text = BULLET.matcher(Cell.of(line).text()).replaceFirst("").replaceAll("\\((\\d+)\\) (?=\\d)", "$1 x ");
        List<Optional<Typed>> pieces = Stream.of(BETWEEN_PIECES.split(text, -1))
                .map(TypedLists::withProfile)
                .toList();
        return pieces.stream().allMatch(Optional::isPresent)
                ? pieces.stream().flatMap(Optional::stream).toList()
                : List.of();
    }

    /** As in {@code 4 x 2x4 @ 96"}. */
    private static Optional<Typed> withProfile(String text) {
        Matcher lumber = LUMBER_FIRST.matcher(text);
        Optional<Typed> typed = lumber.find()
                ? piece(text.substring(0, lumber.start()) + text.substring(lumber.end()), lumber.group(1))
                : Optional.empty();
        return typed.or(() -> piece(text, ""));
    }

    private static Optional<Typed> piece(String text, String profile) {
        Matcher parts = LINE.matcher(text);
        if (SECTION_AND_MORE.matcher(text).find() || !parts.matches()) {
            return Optional.empty();
        }
        Cell first = Cell.of(parts.group(3));
        String rest = parts.group(5);
        // The longest start of the rest that is a number is the second one, and what follows is the label.
        for (int end = Math.min(rest.length(), WrittenLength.LONGEST_TEXT); end > 0 && isAmount(first); end--) {
            Cell second = Cell.of(rest.substring(0, end));
            String after = rest.substring(end);
            if (isAmount(second) && after.matches("|[\\s,;:]+[-–(]?\\s*(?:\\p{L}.*)?")) {
                String before = parts.group(1) != null ? parts.group(1) : parts.group(2) != null ? parts.group(2) : "";
                String label = (before + " " + after.replaceAll("^[-–\\s,;:(]+|\\)$", "")).strip();
                return Optional.of(new Typed(first, second, !parts.group(4).matches("(?i)[-–x×*\\s]"), label, profile));
            }
        }
        return Optional.empty();
    }

    private static boolean isAmount(Cell cell) {
        return !cell.text().matches(".*[,.]")
                ? cell.isNumber() || cell.anyCount().isPresent()
                : cell.hasLetters() && cell.anyCount().isPresent();
    }

    /** "2x4" on a line of its own heads the pieces below, unless 4 could be a length. */
    private static boolean isProfile(String line, Unit unit) {
        return unit != Unit.M
                && unit != Unit.FT
                && LUMBER.matcher(line.strip().replaceFirst(":$", "")).matches();
    }
}
