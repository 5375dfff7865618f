package offcut.files.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.columns.Sections.TableSection;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.ColumnHeading;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.text.Plain;

/** Chooses a section's columns: those that the user names, then by their headings, and last by what they hold. */
public final class ColumnChoice {
    private static final List<Term> LABELS =
            List.of(Term.LABEL, Term.COUNT_OR_NAME, Term.DESCRIPTION, Term.POSITION, Term.ID, Term.NUMBER);

    /** The fields that a user may read from several columns. */
    private static final Set<Field> JOINED = EnumSet.of(Field.MATERIAL, Field.LABEL, Field.SETS, Field.QUANTITY);

    private final TableSection section;
    private final Findings findings;
    private final SectionColumns columns;

    private ColumnChoice(TableSection section, Findings findings) {
        this.section = section;
        this.findings = findings;
        this.columns = new SectionColumns(section, findings);
    }

    public static ColumnMap of(TableSection section, CutListOptions options, Findings findings) {
        return new ColumnChoice(withUnitColumn(section), findings).choose(options);
    }

    /** A column of "mm" and "m" beside the lengths gives their units, whatever its heading. */
    private static TableSection withUnitColumn(TableSection section) {
        List<ColumnHeading> headings = new ArrayList<>(section.headings());
        for (int i = 1; i < headings.size(); i++) {
            int column = i;
            if (headings.get(i - 1).term() == Term.LENGTH
                    && namesUnits(section.body().stream()
                            .filter(line -> line.cell(column - 1).isNumber())
                            .map(line -> line.cell(column)))) {
                headings.set(
                        i, new ColumnHeading(headings.get(i).text(), Term.UNIT, ColumnHeading.Fit.PLAIN, Set.of()));
            }
        }
        return new TableSection(section.top(), headings, section.body());
    }

    private static boolean namesUnits(Stream<Cell> cells) {
        List<String> texts = cells.limit(SectionColumns.SAMPLE)
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .toList();
        return !texts.isEmpty()
                && texts.stream().allMatch(text -> text.matches("mm|MM|cm|CM|m|in|inch(?:es)?|ft|FT|feet"));
    }

    /** The columns that serve the term best; more than one if they serve it equally well. */
    static List<Integer> best(List<ColumnHeading> headings, Term term) {
        Optional<ColumnHeading.Fit> best = headings.stream()
                .filter(heading -> heading.term() == term)
                .map(ColumnHeading::fit)
                .max(Comparator.naturalOrder());
        return where(headings, heading -> heading.term() == term && heading.fit() == best.orElseThrow())
                .toList();
    }

    /** The column that a user means by a number, or by a heading with or without its unit. */
    public static Optional<Integer> find(String name, List<ColumnHeading> headings) {
        return number(name)
                .or(() -> where(headings, heading -> heading.text().equalsIgnoreCase(name))
                        .findFirst())
                .or(() -> where(headings, heading -> heading.isCalled(name)).findFirst());
    }

    public static Optional<Integer> number(String name) {
        return name.matches("[1-9]\\d{0,2}") ? Optional.of(Integer.parseInt(name) - 1) : Optional.empty();
    }

    private static Stream<Integer> where(List<ColumnHeading> headings, Predicate<ColumnHeading> test) {
        return IntStream.range(0, headings.size())
                .filter(i -> test.test(headings.get(i)))
                .boxed();
    }

    private ColumnMap choose(CutListOptions options) {
        for (Field field : Field.values()) {
            String named = options.columns().get(field);
            if (named != null) {
                columns.choose(field, field == Field.LENGTH ? withFraction(named(field, named)) : named(field, named));
            }
        }
        if (!columns.isSettled(Field.LENGTH)) {
            columns.choose(Field.LENGTH, withFraction(length(options.unit())));
        }
        new QuantityChoice(columns).choose(options.sets());
        SwitchChoice.choose(columns);
        new AngleChoice(columns).choose();
        columns.choose(Field.ORDER, firstFilled(List.of(Term.ORDER)));
        DueDateChoice.choose(columns);
        columns.choose(Field.MATERIAL, material());
        columns.choose(Field.LABEL, firstFilled(LABELS));
        columns.choose(
                Field.ID, best(section.headings(), Term.ID).stream().limit(1).toList());
        warnOfAdjustments();
        return columns.chosen();
    }

    private void warnOfAdjustments() {
        for (int column : columns.unused(Term.UNKNOWN, Term.FRACTION)) {
            boolean adjusts = columns.heading(column).mentions(Term.ADJUSTMENT)
                    || columns.heading(column).term() == Term.FRACTION;
            if (adjusts
                    && columns.holdsWhereFilled(column, Cell::isNumber)
                    && !columns.filled(column).stream()
                            .allMatch(cell -> cell.text().matches("[0.,]+"))) {
                columns.warn(columns.name(column)
                        + " is not used; if it changes the lengths or the quantities, work it into them");
            }
        }
    }

    private List<Integer> named(Field field, String names) {
        if (names.equalsIgnoreCase("none") && field != Field.LENGTH) {
            return List.of();
        }
        boolean joins =
                JOINED.contains(field) && find(names, section.headings()).isEmpty();
        int width = section.body().stream()
                .mapToInt(line -> line.cells().size())
                .reduce(section.headings().size(), Math::max);
        List<Integer> found = new ArrayList<>();
        for (String name : joins ? List.of(names.split("\\+", -1)) : List.of(names)) {
            Optional<Integer> column = find(name.strip(), section.headings()).filter(i -> i < width);
            if (column.isEmpty()) {
                String headings = columns.chosen()
                        .names(where(section.headings(), any -> true).toList(), ", ");
                throw findings.refusal("--column " + field.id() + ": there is no column " + Plain.quote(name)
                        + "; give a number from 1 to " + width + (headings.isEmpty() ? "" : ", or one of " + headings));
            }
            found.add(column.get());
        }
        return found;
    }

    private List<Integer> length(Unit usual) {
        if (section.top() == null) {
            return List.of(0);
        }
        if (columns.unused(Term.LENGTH).isEmpty()) {
            throw findings.refusal("no column is left for the length; pass --column length=HEADING");
        }
        return new LengthChoice(columns, usual).choose();
    }

    private List<Integer> withFraction(List<Integer> length) {
        int next = length.get(length.size() - 1) + 1;
        return columns.heading(next).term() == Term.FRACTION
                ? Stream.concat(length.stream(), Stream.of(next)).toList()
                : length;
    }

    private List<Integer> material() {
        List<Integer> profile = columns.unused(Term.PROFILE).stream()
                .filter(i -> !holdsBends(i))
                .toList();
        if (profile.isEmpty()) {
            // CAD programs put a structural member's profile under "Description".
            profile = columns
                    .unused(
                            Term.DESCRIPTION,
                            Term.LABEL,
                            Term.UNKNOWN,
                            Term.KIND,
                            Term.FAMILY,
                            Term.ARTICLE,
                            Term.BAR_NUMBER)
                    .stream()
                    .filter(i -> columns.holds(i, cell -> ProfileNames.looksLikeProfile(cell.text())))
                    .limit(1)
                    .toList();
        }
        return Stream.of(profile, free(Term.MATERIAL), free(Term.GRADE))
                .flatMap(List::stream)
                .toList();
    }

    /** In a schedule of reinforcement, "Shape" is how a bar is bent after it is cut: 00, 21, "Stirrup". */
    private boolean holdsBends(int column) {
        return columns.heading(column).mentions(Term.SHAPE)
                && (columns.holds(column, cell -> cell.text().matches("(?:M_)?\\d\\d?"))
                        || columns.cells(column).stream()
                                .anyMatch(cell -> Words.mention(Words.split(cell.text()), Term.BEND)));
    }

    private List<Integer> firstFilled(List<Term> terms) {
        return terms.stream()
                .flatMap(term -> free(term).stream())
                .filter(i ->
                        section.body().stream().anyMatch(line -> !line.cell(i).isBlank()))
                .limit(1)
                .toList();
    }

    /** The best columns for the term among those that are not yet taken. */
    private List<Integer> free(Term term) {
        return columns.best(columns.unused(term));
    }
}
