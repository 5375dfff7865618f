package offcut.files.rows;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Limits;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Findings;
import offcut.files.words.ColumnHeading;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.text.Plain;

/**
 * Keeps pieces of different sections off one bar, where the columns headed profile and material do not. Another column
 * adds to the materials' names only if it differs within one of them.
 */
final class MaterialSplit {
    /** The columns whose text may have a section in it. */
    private static final Set<Term> NAMING =
            EnumSet.of(Term.UNKNOWN, Term.KIND, Term.DESCRIPTION, Term.LABEL, Term.COUNT_OR_NAME, Term.LENGTH);

    private final List<PieceRow> rows;
    private final ColumnMap header;
    private final Findings findings;
    private final List<String> names;
    private final List<Integer> added = new ArrayList<>();
    private final ColumnContents contents;
    private boolean hasProfile;

    /** The rows all stand under the same headings. */
    MaterialSplit(List<PieceRow> rows, Findings findings) {
        this.rows = rows;
        this.contents = new ColumnContents(rows);
        this.header = rows.get(0).header();
        this.findings = findings;
        this.names = rows.stream().map(PieceRow::material).collect(Collectors.toCollection(ArrayList::new));
        this.hasProfile = header.columns(Field.MATERIAL).stream()
                .filter(i -> heading(i).term() != Term.MATERIAL && heading(i).term() != Term.GRADE)
                .anyMatch(i -> contents.mostly(i, cell -> hasDigit(cell.text())));
    }

    /** The material of each row. If the user has named its columns, others only bring a warning. */
    List<String> names(boolean named) {
        if (!named) {
            unused(Term.FAMILY, Term.ARTICLE).forEach(this::byArticle);
            unused(Term.BAR_NUMBER).forEach(this::byBarNumber);
            IntStream.range(0, header.width()).forEach(this::byPartNumberOrLabel);
            unused(Term.UNKNOWN).stream()
                    .filter(i -> !hasProfile && contents.isBarDiameter(i) && varies(i))
                    .forEach(i -> add(i, contents.texts(i)));
            bySize();
            unused(Term.COLOUR).forEach(this::byColour);
            warnOfCodes();
            warnOfSpecies();
        }
        List<Integer> varying = unused(Term.SIZE, Term.COLOUR, Term.VARIETY, Term.FAMILY).stream()
                .filter(i -> !added.contains(i) && !contents.isLeg(i) && varies(i))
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
                || contents.mostly(
                        column, cell -> !cell.isNumber() && cell.truth().isEmpty());
        if (hasProfile || !naming || !varies(column)) {
            return;
        }
        boolean coded = contents.mostly(column, cell -> hasDigit(cell.text()));
        if (family || (coded && contents.comesInSeveralLengths(column)) || contents.namesSections(column)) {
            hasProfile = !family;
            add(column, contents.texts(column));
        } else if (coded && isUnnamed() && !contents.countsUp(column)) {
            ask(column, "may number the profiles or only the pieces");
        } else {
            findings.warn(
                    header.name(column) + " is not used; if it numbers the profiles, pass " + flag(List.of(column)));
        }
    }

    private void byBarNumber(int column) {
        List<String> texts = contents.texts(column);
        if (hasProfile || !varies(texts) || unused(Term.SIZE).stream().anyMatch(contents::isSectionSize)) {
            return;
        }
        boolean marks = IntStream.range(1, texts.size())
                .allMatch(i -> ColumnContents.number(texts.get(i)) > ColumnContents.number(texts.get(i - 1)));
        if (contents.mostly(column, cell -> cell.text().matches("(?iu)(?:#|no\\.? ?|ø ?)(?:[2-9]|[1-5]\\d)|\\d\\dM"))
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
                || (term == Term.KIND && contents.hasLongCodes(column) && !contents.namesSections(column));
        if (numbered && varies(column) && contents.comesInSeveralLengths(column)) {
            String undo = flag(List.of());
            add(column, contents.texts(column));
            findings.warn(header.name(column) + " is taken to name the profile, since it comes in several lengths; if"
                    + " it does not, pass " + undo);
        } else if ((NAMING.contains(term) || header.column(Field.LABEL) == column) && contents.namesSections(column)) {
            List<String> profiles =
                    contents.texts(column).stream().map(ProfileNames::within).toList();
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
                unused(Term.SIZE).stream().filter(contents::isSectionSize).toList();
        // "Depth" or "T" alone may be that of a notch.
        boolean vague = sizes.size() == 1
                && (heading(sizes.get(0)).means(Term.HEIGHT)
                        || heading(sizes.get(0)).text().matches("[A-Za-z]"));
        if (!hasProfile && !vague && sizes.stream().anyMatch(i -> varies(i))) {
            sizes.forEach(i -> add(i, contents.texts(i)));
        } else if (hasProfile) {
            sizes.stream()
                    .filter(i -> heading(i).means(Term.WALL) && varies(i))
                    .forEach(i -> add(i, contents.texts(i)));
        }
    }

    /** Without a material, a colour is more likely that of the piece in some program's chart. */
    private void byColour(int column) {
        if (heading(column).fit() == ColumnHeading.Fit.PLAIN
                && !isUnnamed()
                && varies(column)
                && !contents.mostly(column, cell -> cell.text().startsWith("#"))) {
            add(column, contents.texts(column));
        }
    }

    private void warnOfCodes() {
        for (int column : hasProfile ? List.<Integer>of() : unused(Term.UNKNOWN, Term.KIND)) {
            if (!added.contains(column) && mayNameProfile(column) && varies(column)) {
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
            if (varies(contents.texts(column).stream()
                    .limit(ColumnContents.SAMPLE)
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
            return (contents.isCoded(column) && !contents.countsUp(column))
                    || (isUnnamed() && contents.comesInSeveralLengths(column));
        }
        return isUnnamed()
                && contents.isCoded(column)
                && contents.mostly(column, cell -> cell.hasLetters() && !cell.isNumber())
                && contents.comesInSeveralLengths(column);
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
            above = merged ? above : spellings.computeIfAbsent(contents.key(text), unused -> text);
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

    private boolean varies(int column) {
        return varies(contents.texts(column));
    }

    /** Whether the texts differ within a material. */
    private boolean varies(List<String> texts) {
        Map<String, String> first = new HashMap<>();
        return IntStream.range(0, texts.size())
                .filter(i -> !texts.get(i).isEmpty())
                .anyMatch(i -> !first.computeIfAbsent(names.get(i), unused -> contents.key(texts.get(i)))
                        .equals(contents.key(texts.get(i))));
    }

    private boolean isUnnamed() {
        return names.stream().allMatch(String::isEmpty);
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
}
