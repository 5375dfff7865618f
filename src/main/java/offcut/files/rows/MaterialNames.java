package offcut.files.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import offcut.cutting.Limits;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.Term;
import offcut.text.Plain;

/** Names the material of each row, from its own cells and from the lines above it. */
final class MaterialNames {
    private static final Pattern SPACES = Pattern.compile("\\s+");

    private static final Pattern DITTO =
            Pattern.compile("(?iu)(?:(?:-?[\"”„〃]-?|''|do\\.?|ditto|dito|dto\\.?|idem|same|同上|то же) ?){1,5}");

    private final Findings findings;
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> withoutSpaces = new HashMap<>();
    private String above = "";

    MaterialNames(Findings findings) {
        this.findings = findings;
    }

    /** Starts a group. Its rows with no material take the one in this line, if it has any, and not the last group's. */
    void startGroup(String material) {
        above = material;
    }

    String of(ColumnMap header, TableRow line, Remarks remarks) {
        String written = header.text(Field.MATERIAL, line);
        String own = DITTO.matcher(written).matches() ? "" : written;
        List<Integer> columns = header.columns(Field.MATERIAL);
        if (own.isEmpty() && !above.isEmpty()) {
            findings.warn(line, "no material, so the one above is taken");
            own = above;
        } else if (!columns.isEmpty()
                && remarks.stated(header.heading(columns.get(0)).term()).isEmpty()
                && line.cell(columns.get(0)).isBlank()
                && !spellings.keySet().stream().allMatch(String::isEmpty)) {
            findings.warn(
                    line, "nothing in column " + header.name(columns.get(0)) + ", so planned apart from the rest");
        }
        above = own;
        String name = spelling(withStated(own, header, remarks));
        if (name.length() > Limits.LABEL) {
            findings.fault(
                    line,
                    "the material's name has " + name.length() + " characters; shorten it to " + Limits.LABEL
                            + " or fewer");
        }
        return name;
    }

    /** Adds what a remark has stated, where no column says it. */
    private static String withStated(String own, ColumnMap header, Remarks remarks) {
        List<String> parts = new ArrayList<>();
        for (Term term : List.of(Term.PROFILE, Term.MATERIAL, Term.GRADE)) {
            boolean inColumn = header.columns(Field.MATERIAL).stream()
                    .anyMatch(i -> header.heading(i).term() == term);
            if ((own.isEmpty() || !inColumn) && !own.contains(remarks.stated(term))) {
                parts.add(remarks.stated(term));
            }
            if (term == Term.PROFILE) {
                parts.add(own);
            }
        }
        return SPACES.matcher(String.join(" ", parts)).replaceAll(" ").strip();
    }

    private String spelling(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        String first = spellings.computeIfAbsent(key, unused -> name);
        if (!first.equals(name)) {
            findings.warn(Plain.quote(name) + " is taken to be the material " + Plain.quote(first));
        }
        String alike = withoutSpaces.computeIfAbsent(key.replace(" ", ""), unused -> first);
        if (!alike.equals(first)) {
            findings.warn(Plain.quote(alike) + " and " + Plain.quote(first)
                    + " are planned apart; spell them alike if they are one material");
        }
        return first;
    }
}
