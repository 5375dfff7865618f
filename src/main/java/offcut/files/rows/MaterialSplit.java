package offcut.files.rows;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Limits;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.ColumnHeading;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.text.DecimalMark;
import offcut.text.Plain;

/**
 * Keeps pieces of different sections off one bar, where the columns headed profile and material do not. Another column
 * adds to the materials' names only if it differs within one of them.
 */
final class MaterialSplit {
    /** A larger width or height is that of a panel or a window, and not of a bar. */
    private static final int LARGEST_SECTION = 400;

    private static final int SAMPLE = 500;

    private static final Pattern CODE = Pattern.compile("\\d\\d");

    /** A shorter one, such as W10, is as likely the type of a window. */
    private static final Pattern LONG_CODE = Pattern.compile("\\d{3}");

    /** The columns whose text may have a section in it. */
    private static final Set<Term> NAMING =
            EnumSet.of(Term.UNKNOWN, Term.KIND, Term.DESCRIPTION, Term.LABEL, Term.COUNT_OR_NAME, Term.LENGTH);

    private final List<PieceRow> rows;
    private final ColumnMap header;
    private final Findings findings;
    private final List<String> names;
    private final List<Integer> added = new ArrayList<>();
    private final Map<String, String> keys = new HashMap<>();
    private boolean hasProfile;

    /** The rows all stand under the same headings. */
    MaterialSplit(List<PieceRow> rows, Findings findings) {
        this.rows = rows;
        this.header = rows.get(0).header();
        this.findings = findings;
        this.names = rows.stream().map(PieceRow::material).collect(Collectors.toCollection(ArrayList::new));
        this.hasProfile = header.columns(Field.MATERIAL).stream()
                .filter(i -> heading(i).term() != Term.MATERIAL && heading(i).term() != Term.GRADE)
                .anyMatch(i -> mostly(i, cell -> hasDigit(cell.text())));
    }

    /** The material of each row. If the user has named its columns, others only bring a warning. */
    List<String> names(boolean named) {
        if (!named) {
            unused(Term.FAMILY, Term.ARTICLE).forEach(this::byArticle);
            unused(Term.BAR_NUMBER).forEach(this::byBarNumber);
            IntStream.range(0, header.width()).forEach(this::byPartNumberOrLabel);
            unused(Term.UNKNOWN).stream()
                    .filter(i -> !hasProfile && isBarDiameter(i) && varies(texts(i)))
                    .forEach(i -> add(i, texts(i)));
            bySize();
            unused(Term.COLOUR).forEach(this::byColour);
            warnOfCodes();
            warnOfSpecies();
        }
        List<Integer> varying = unused(Term.SIZE, Term.COLOUR, Term.VARIETY, Term.FAMILY).stream()
                .filter(i -> !added.contains(i) && !isLeg(i) && varies(texts(i)))
                .sorted()
                .toList();
        if (!varying.isEmpty()) {
            findings.warn("pieces that differ in " + header.names(varying, ", ")
                    + " will share bars; to plan them apart, pass " + flag(varying));
        }
        if (!added.isEmpty()) {
            findings.note("Materials told apart by: " + header.names(added, ", "));
        }
        return names;
    }

    private void byArticle(int column) {
        boolean family = heading(column).term() == Term.FAMILY;
        // "Stock" may as well hold the bar's length, or whether there is any.
        boolean naming = !family
                || mostly(column, cell -> !cell.isNumber() && cell.truth().isEmpty());
        if (hasProfile || !naming || !varies(texts(column))) {
            return;
        }
        boolean coded = mostly(column, cell -> hasDigit(cell.text()));
        if (family || (coded && comesInSeveralLengths(column)) || namesSections(column)) {
            hasProfile = !family;
            add(column, texts(column));
        } else if (coded && isUnnamed() && !countsUp(column)) {
            ask(column, "may number the profiles or only the pieces");
        } else {
            findings.warn(
                    header.name(column) + " is not used; if it numbers the profiles, pass " + flag(List.of(column)));
        }
    }

    /** P-001, P-002 and so on number the rows. */
    private boolean countsUp(int column) {
        List<Double> numbers = texts(column).stream()
                .map(text -> number(text.replaceAll("\\D", "")))
                .toList();
        return IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) - numbers.get(i - 1) == 1);
    }

    private void byBarNumber(int column) {
        List<String> texts = texts(column);
        if (hasProfile || !varies(texts) || unused(Term.SIZE).stream().anyMatch(this::isSectionSize)) {
            return;
        }
        boolean marks = IntStream.range(1, texts.size()).allMatch(i -> number(texts.get(i)) > number(texts.get(i - 1)));
        if (mostly(column, cell -> cell.text().matches("(?iu)(?:#|no\\.? ?|ø ?)(?:[2-9]|[1-5]\\d)|\\d\\dM"))
                && !texts.contains("#1")) {
            add(column, texts);
        } else if (!marks && texts.stream().allMatch(text -> text.matches("[2-9]|1\\d|2[02589]|3[26]|40|"))) {
            ask(column, "may be the bars' sizes or only their marks");
        }
    }

    /** A part has one length, so a part number with several is a bar's. "2x4 stud" and "2x6 joist" name their bars. */
    private void byPartNumberOrLabel(int column) {
        Term term = heading(column).term();
        if (hasProfile || header.columns(Field.MATERIAL).contains(column)) {
            return;
        }
        boolean numbered = heading(column).means(Term.PART_NUMBER)
                || (term == Term.KIND
                        && mostly(column, cell -> LONG_CODE.matcher(cell.text()).find())
                        && !namesSections(column));
        if (numbered && varies(texts(column)) && comesInSeveralLengths(column)) {
            String undo = flag(List.of());
            add(column, texts(column));
            findings.warn(header.name(column) + " is taken to name the profile, since it comes in several lengths; if"
                    + " it does not, pass " + undo);
        } else if ((NAMING.contains(term) || header.column(Field.LABEL) == column) && namesSections(column)) {
            List<String> profiles =
                    texts(column).stream().map(ProfileNames::within).toList();
            if (varies(profiles)) {
                findings.warn("the sections named in " + header.name(column) + " are planned apart; if they are none,"
                        + " pass " + flag(List.of()));
                add(column, profiles);
                hasProfile = true;
            }
        }
    }

    private void bySize() {
        List<Integer> sizes =
                unused(Term.SIZE).stream().filter(this::isSectionSize).toList();
        // "Depth" or "T" alone may be that of a notch.
        boolean vague = sizes.size() == 1
                && (heading(sizes.get(0)).means(Term.HEIGHT)
                        || heading(sizes.get(0)).text().matches("[A-Za-z]"));
        if (!hasProfile && !vague && sizes.stream().anyMatch(i -> varies(texts(i)))) {
            sizes.forEach(i -> add(i, texts(i)));
        } else if (hasProfile) {
            sizes.stream()
                    .filter(i -> heading(i).means(Term.WALL) && varies(texts(i)))
                    .forEach(i -> add(i, texts(i)));
        }
    }

    private boolean namesSections(int column) {
        return mostly(
                column,
                cell -> !cell.isNumber() && !ProfileNames.within(cell.text()).isEmpty());
    }

    private boolean isCoded(int column) {
        return mostly(column, cell -> CODE.matcher(cell.text()).find());
    }

    /** Beside a column "A", those called "B" and "H" are the legs of a bent bar. */
    private boolean isLeg(int column) {
        return heading(column).text().matches("(?i)[bh]\\b.*")
                && header.unused().stream().anyMatch(i -> heading(i).text().matches("(?i)a\\b.*"));
    }

    private boolean isSectionSize(int column) {
        return heading(column).fit() == ColumnHeading.Fit.PLAIN
                && !isLeg(column)
                && mostly(column, cell -> !cell.isBlank() && !(number(cell) > LARGEST_SECTION));
    }

    /** Without a material, a colour is more likely that of the piece in some program's chart. */
    private void byColour(int column) {
        if (heading(column).fit() == ColumnHeading.Fit.PLAIN
                && !isUnnamed()
                && varies(texts(column))
                && !mostly(column, cell -> cell.text().startsWith("#"))) {
            add(column, texts(column));
        }
    }

    private void warnOfCodes() {
        for (int column : hasProfile ? List.<Integer>of() : unused(Term.UNKNOWN, Term.KIND)) {
            if (!added.contains(column) && mayNameProfile(column) && varies(texts(column))) {
                findings.warn(
                        header.name(column) + " is not used; if it names the profile, pass " + flag(List.of(column)));
            }
        }
    }

    private void warnOfSpecies() {
        for (int column : isUnnamed()
                ? Stream.concat(header.columns(Field.LABEL).stream(), unused(Term.UNKNOWN, Term.KIND).stream())
                        .toList()
                : List.<Integer>of()) {
            if (varies(texts(column).stream()
                    .limit(SAMPLE)
                    .map(ProfileNames::species)
                    .toList())) {
                findings.warn(
                        "the rows name different woods, which will share bars; to plan them apart, add a column \"Material\" or lines \"Material: NAME\"");
            }
        }
    }

    /** Under "Type" one sign is enough, and under a heading that is not known it takes all. */
    private boolean mayNameProfile(int column) {
        if (heading(column).term() == Term.KIND) {
            return (isCoded(column) && !countsUp(column)) || (isUnnamed() && comesInSeveralLengths(column));
        }
        return isUnnamed()
                && isCoded(column)
                && mostly(column, cell -> cell.hasLetters() && !cell.isNumber())
                && comesInSeveralLengths(column);
    }

    /** A column "d" that holds only the diameters in which reinforcement is sold. */
    private boolean isBarDiameter(int column) {
        return heading(column).isCalled("d")
                && header.unused().stream().noneMatch(i -> heading(i).isCalled("a"))
                && texts(column).stream().allMatch(text -> text.matches("[68]|1[0246]|2[0258]|32|40"));
    }

    /** A blank cell takes the one above within its material, as under a merged cell. */
    private void add(int column, List<String> texts) {
        Map<String, String> spellings = new HashMap<>();
        String above = "";
        for (int i = 0; i < rows.size(); i++) {
            String text = texts.get(i);
            boolean merged = rows.get(i).line().cell(column).isBlank()
                    && !above.isEmpty()
                    && rows.get(i).material().equals(rows.get(i - 1).material());
            if (text.isEmpty()) {
                findings.warn(
                        rows.get(i).line(),
                        "no profile in column " + header.name(column)
                                + (merged ? ", so the one above is taken" : ", so planned apart from the rest"));
            }
            above = merged ? above : spellings.computeIfAbsent(key(text), unused -> text);
            String name = (names.get(i) + " " + above).strip();
            if (name.length() > Limits.LABEL) {
                findings.fault(
                        rows.get(i).line(),
                        "the material's name " + Plain.quote(name) + " is over " + Limits.LABEL
                                + " characters; shorten it, or pass --column material=NUMBER");
            }
            names.set(i, Plain.shorten(name, Limits.LABEL));
        }
        added.add(column);
        header.markConsulted(column);
    }

    private void ask(int column, String doubt) {
        findings.fault(
                rows.get(0).line(),
                header.name(column),
                "this " + doubt + "; pass " + flag(List.of(column)) + " to plan them apart, or " + flag(List.of())
                        + " to let them share bars");
    }

    private String flag(List<Integer> more) {
        return ColumnMap.flag(
                Field.MATERIAL,
                Stream.of(header.columns(Field.MATERIAL), added, more)
                        .flatMap(List::stream)
                        .toList());
    }

    private boolean varies(List<String> texts) {
        Map<String, String> first = new HashMap<>();
        return IntStream.range(0, texts.size())
                .filter(i -> !texts.get(i).isEmpty())
                .anyMatch(i -> !first.computeIfAbsent(names.get(i), unused -> key(texts.get(i)))
                        .equals(key(texts.get(i))));
    }

    private boolean comesInSeveralLengths(int column) {
        Map<List<String>, String> first = new HashMap<>();
        return rows.stream()
                .filter(row -> !row.line().cell(column).isBlank())
                .anyMatch(row -> !Objects.equals(
                        first.computeIfAbsent(
                                List.of(row.order(), row.line().cell(column).text()),
                                unused -> row.length().text()),
                        row.length().text()));
    }

    /** One for "0.75", "0,750" and "3/4", and for any case. */
    private String key(String text) {
        return keys.computeIfAbsent(
                text,
                unused -> !(number(text) <= LARGEST_SECTION) || text.matches("0\\d.*")
                        ? text.toLowerCase(Locale.ROOT)
                        : String.valueOf(number(text)));
    }

    private boolean isUnnamed() {
        return names.stream().allMatch(String::isEmpty);
    }

    private List<String> texts(int column) {
        return rows.stream().map(row -> row.line().cell(column).text()).toList();
    }

    private boolean mostly(int column, Predicate<Cell> test) {
        List<Cell> cells = rows.stream()
                .map(row -> row.line().cell(column))
                .filter(cell -> !cell.isBlank())
                .limit(SAMPLE)
                .toList();
        boolean sparse = !cells.isEmpty()
                && heading(column).term() == Term.UNKNOWN
                && 2 * cells.size() < Math.min(SAMPLE, rows.size());
        return !sparse && 2 * cells.stream().filter(test).count() >= Math.max(1, cells.size());
    }

    private List<Integer> unused(Term... terms) {
        return Stream.of(terms).flatMap(term -> header.unused(term).stream()).toList();
    }

    private ColumnHeading heading(int column) {
        return header.heading(column);
    }

    private static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    private static double number(String text) {
        return number(Cell.of(text));
    }

    private static double number(Cell cell) {
        return Stream.of(DecimalMark.values())
                .flatMap(mark -> cell.length(mark).stream())
                .mapToDouble(written -> written.number().doubleValue())
                .min()
                .orElse(Double.NaN);
    }
}
