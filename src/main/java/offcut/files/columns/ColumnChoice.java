package offcut.files.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.columns.Sections.Section;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.words.ColumnHeading;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.text.DecimalMark;
import offcut.text.Plain;

/** Chooses a section's columns: those that the user names, then by their headings, and last by what they hold. */
public final class ColumnChoice {
    private static final List<Term> LABELS =
            List.of(Term.LABEL, Term.COUNT_OR_NAME, Term.DESCRIPTION, Term.POSITION, Term.ID, Term.NUMBER);

    /** How many rows are looked at to tell what a column holds. */
    private static final int SAMPLE = 500;

    private final Section section;
    private final Findings findings;
    private final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
    private ColumnMap chosen;

    private ColumnChoice(Section section, Findings findings) {
        this.section = section;
        this.findings = findings;
        this.chosen = new ColumnMap(section.headings(), columns);
    }

    public static ColumnMap of(Section section, CutListOptions options, Findings findings) {
        ColumnChoice choice = new ColumnChoice(section, findings);
        for (Field field : Field.values()) {
            String named = options.columns().get(field);
            if (named != null) {
                choice.choose(field, () -> choice.named(field, named));
            }
        }
        choice.choose(Field.LENGTH, choice::length);
        choice.choose(Field.QUANTITY, choice::quantity);
        choice.choose(Field.ORDER, () -> choice.firstFilled(List.of(Term.ORDER)));
        choice.choose(Field.MATERIAL, choice::material);
        choice.choose(Field.LABEL, () -> choice.firstFilled(LABELS));
        choice.choose(
                Field.ID,
                () -> best(section.headings(), Term.ID).stream().limit(1).toList());
        return choice.chosen;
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

    private void choose(Field field, Supplier<List<Integer>> choice) {
        if (!columns.containsKey(field)) {
            columns.put(field, choice.get());
            chosen = new ColumnMap(section.headings(), columns);
        }
    }

    private List<Integer> named(Field field, String names) {
        if (names.equalsIgnoreCase("none") && field != Field.LENGTH) {
            return List.of();
        }
        boolean joins = (field == Field.MATERIAL || field == Field.LABEL)
                && find(names, section.headings()).isEmpty();
        int width =
                section.body().stream().mapToInt(line -> line.cells().size()).reduce(chosen.width(), Math::max);
        List<Integer> found = new ArrayList<>();
        for (String name : joins ? List.of(names.split("\\+", -1)) : List.of(names)) {
            Optional<Integer> column = find(name.strip(), section.headings()).filter(i -> i < width);
            if (column.isEmpty()) {
                String headings =
                        chosen.names(where(section.headings(), any -> true).toList(), ", ");
                throw findings.refusal("--column " + field.id() + ": there is no column " + Plain.quote(name)
                        + "; give a number from 1 to " + width + (headings.isEmpty() ? "" : ", or one of " + headings));
            }
            found.add(column.get());
        }
        return found;
    }

    private List<Integer> length() {
        if (section.top() == null) {
            return List.of(0);
        }
        List<Integer> best = free(Term.LENGTH);
        if (best.isEmpty()) {
            throw findings.refusal("no column is left for the length; pass --column length=HEADING");
        }
        int first = best.get(0);
        return areFeetAndInches(first, first + 1) ? List.of(first, first + 1) : onlyOne(Field.LENGTH, best);
    }

    private List<Integer> quantity() {
        List<Integer> best = free(Term.QUANTITY);
        if (best.isEmpty()) {
            best = chosen.unused(Term.COUNT_OR_NAME).stream()
                    .filter(this::holdsCounts)
                    .toList();
        }
        if (best.isEmpty()) {
            unused(Term.UNKNOWN, Term.NUMBER)
                    .filter(i -> holdsCounts(i) && !numbersTheRows(i))
                    .forEach(i -> fault("no heading says quantity, but column " + chosen.name(i)
                            + " may hold it; pass --column quantity=" + (i + 1)
                            + ", or --column quantity=none if each row is one piece"));
            findings.warn("there is no quantity column, so each row counts as one piece");
        }
        return onlyOne(Field.QUANTITY, best);
    }

    private List<Integer> material() {
        List<Integer> profile = chosen.unused(Term.PROFILE);
        if (profile.isEmpty()) {
            // CAD programs put a structural member's profile under "Description".
            profile = unused(Term.DESCRIPTION, Term.LABEL, Term.UNKNOWN)
                    .filter(i -> holds(i, cell -> ProfileNames.looksLikeProfile(cell.text())))
                    .limit(1)
                    .toList();
        }
        return Stream.of(profile, free(Term.MATERIAL), free(Term.GRADE))
                .flatMap(List::stream)
                .toList();
    }

    private List<Integer> firstFilled(List<Term> terms) {
        return terms.stream()
                .flatMap(term -> free(term).stream())
                .filter(i ->
                        section.body().stream().anyMatch(line -> !line.cell(i).isBlank()))
                .limit(1)
                .toList();
    }

    private Stream<Integer> unused(Term... terms) {
        return Stream.of(terms).flatMap(term -> chosen.unused(term).stream());
    }

    /** The best columns for the term among those that are not yet taken. */
    private List<Integer> free(Term term) {
        List<Integer> unused = chosen.unused(term);
        return best(unused.stream().map(chosen::heading).toList(), term).stream()
                .map(unused::get)
                .toList();
    }

    /** With several candidates reading goes on with the first, only to find the other faults too. */
    private List<Integer> onlyOne(Field field, List<Integer> candidates) {
        if (candidates.size() > 1) {
            fault(chosen.names(candidates, " and ") + " could each be the " + field.id() + "; pass "
                    + candidates.stream()
                            .map(i -> "--column " + field.id() + "=" + (i + 1))
                            .collect(Collectors.joining(" or ")));
        }
        return candidates.stream().limit(1).toList();
    }

    private void fault(String causeAndRemedy) {
        findings.fault(section.top() == null ? section.body().get(0) : section.top(), causeAndRemedy);
    }

    /** Whether one column holds whole feet and the other the inches that are over, and not the same lengths again. */
    private boolean areFeetAndInches(int feet, int inches) {
        return chosen.heading(feet).units().equals(Set.of(Unit.FT))
                && chosen.heading(inches).units().equals(Set.of(Unit.IN))
                && chosen.heading(inches).term() == Term.LENGTH
                && section.body().stream()
                        .map(line -> line.cell(feet))
                        .allMatch(cell -> !cell.text().contains("."))
                && section.body().stream()
                        .flatMap(line -> line.cell(inches).length(DecimalMark.POINT).stream())
                        .allMatch(rest -> rest.number().doubleValue() < 12);
    }

    private boolean holdsCounts(int column) {
        return holds(column, cell -> cell.anyCount().isPresent());
    }

    /** Half the rows decide, so that a bad cell or a total does not hide what the column is. */
    private boolean holds(int column, Predicate<Cell> test) {
        List<Cell> cells = sample(column);
        return 2 * cells.stream().filter(test).count() >= Math.max(1, cells.size());
    }

    private boolean numbersTheRows(int column) {
        List<Cell> cells = sample(column);
        return IntStream.range(0, cells.size())
                .allMatch(i -> cells.get(i).text().equals(String.valueOf(i + 1)));
    }

    private List<Cell> sample(int column) {
        return section.body().stream()
                .filter(line -> chosen.length(line).isNumber())
                .limit(SAMPLE)
                .map(line -> line.cell(column))
                .toList();
    }
}
