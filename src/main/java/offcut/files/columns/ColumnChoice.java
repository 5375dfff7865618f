package offcut.files.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.columns.Sections.TableSection;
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

    private final TableSection section;
    private final Findings findings;
    private final SectionColumns columns;

    private ColumnChoice(TableSection section, Findings findings) {
        this.section = section;
        this.findings = findings;
        this.columns = new SectionColumns(section, findings);
    }

    public static ColumnMap of(TableSection section, CutListOptions options, Findings findings) {
        return new ColumnChoice(section, findings).choose(options);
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
                columns.choose(field, named(field, named));
            }
        }
        if (!columns.isSettled(Field.LENGTH)) {
            columns.choose(Field.LENGTH, length(options.unit()));
        }
        new QuantityChoice(columns).choose(options.sets());
        SwitchChoice.choose(columns);
        new AngleChoice(columns).choose();
        columns.choose(Field.ORDER, firstFilled(List.of(Term.ORDER)));
        columns.choose(Field.MATERIAL, material());
        columns.choose(Field.LABEL, firstFilled(LABELS));
        columns.choose(
                Field.ID, best(section.headings(), Term.ID).stream().limit(1).toList());
        return columns.chosen();
    }

    private List<Integer> named(Field field, String names) {
        if (names.equalsIgnoreCase("none") && field != Field.LENGTH) {
            return List.of();
        }
        boolean joins = (field == Field.MATERIAL || field == Field.LABEL || field == Field.SETS)
                && find(names, section.headings()).isEmpty();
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

    private List<Integer> material() {
        List<Integer> profile = columns.unused(Term.PROFILE).stream()
                .filter(i -> !holdsBends(i))
                .toList();
        if (profile.isEmpty()) {
            // CAD programs put a structural member's profile under "Description".
            profile =
                    columns
                            .unused(
                                    Term.DESCRIPTION,
                                    Term.LABEL,
                                    Term.UNKNOWN,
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
