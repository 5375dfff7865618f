package offcut.files.rows;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading.Fit;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.files.words.Words;

/** Tells hardware, which has a name and a count but no length, from a piece whose length was left out. */
final class RowsWithoutLength {
    private static final Pattern NO_LENGTH = Pattern.compile("(?i)[-–—/]*|n/?a|none|0(?:[.,]0*)? ?(?:mm|in|\")?");

    private final ColumnMap header;
    private final List<TableRow> body;
    private final Findings findings;
    private final Set<String> profilesOfPieces = new HashSet<>();

    RowsWithoutLength(ColumnMap header, List<TableRow> body, Findings findings) {
        this.header = header;
        this.body = body;
        this.findings = findings;
        body.stream().filter(line -> !lacksLength(line)).forEach(line -> profilesOfPieces.add(profile(line)));
        profilesOfPieces.remove("");
    }

    /** Skips the row at this index with a warning, if it is hardware. */
    boolean skips(int index) {
        TableRow line = body.get(index);
        if (!lacksLength(line) || !isHardware(line)) {
            return false;
        }
        String label = header.text(Field.LABEL, line);
        findings.skip(line.number(), "there is no length", label.isEmpty() ? line.text() : label);
        boolean several = header.quantity(line)
                .anyCount()
                .filter(count -> count.compareTo(BigDecimal.ONE) > 0)
                .isPresent();
        if (several && index + 1 < body.size() && !header.has(Field.SETS)) {
            checkAssembly(index);
        }
        return true;
    }

    private boolean isHardware(TableRow line) {
        boolean lengthElsewhere = header.unused(Term.LENGTH).stream()
                .filter(i -> header.heading(i).fit().compareTo(Fit.VAGUE) >= 0)
                .anyMatch(i -> line.cell(i).isNumber()
                        && !NO_LENGTH.matcher(line.cell(i).text()).matches());
        return (!header.has(Field.QUANTITY) || header.quantity(line).anyCount().isPresent())
                && line.cells().stream()
                        .anyMatch(cell -> cell.hasLetters()
                                && !cell.isNumber()
                                && cell.anyCount().isEmpty())
                && !lengthElsewhere
                && !profilesOfPieces.contains(profile(line))
                && !ProfileNames.within(profile(line)).matches("\\p{L}.*");
    }

    /** An indented bill of materials numbers the parts of item 2 as 2.1 and 2.2, and counts them for one of it. */
    private void checkAssembly(int index) {
        TableRow line = body.get(index);
        TableRow next = body.get(index + 1);
        Optional<Integer> outline = IntStream.range(0, header.width())
                .filter(i -> List.of(Term.POSITION, Term.NUMBER, Term.ID)
                        .contains(header.heading(i).term()))
                .filter(i -> !line.cell(i).isBlank()
                        && next.cell(i).text().startsWith(line.cell(i).text() + "."))
                .boxed()
                .findFirst();
        boolean startsGroup = index == 0 || body.get(index - 1).number() < line.number() - 1;
        boolean inOwnColumn = IntStream.range(0, header.width())
                .anyMatch(i -> !line.cell(i).isBlank()
                        && next.cell(i).isBlank()
                        && header.heading(i).mentions(Term.MEMBER));
        if (outline.isPresent() || (inOwnColumn && !lacksLength(next))) {
            findings.fault(
                    line,
                    "this heads an assembly that is needed "
                            + header.quantity(line).text()
                            + " times; make the quantities below it totals, and its own 1");
        } else if (!lacksLength(next) && (startsGroup || namesAssembly(line))) {
            findings.warn(line, "if this heads an assembly, the quantities below it are not multiplied by its own");
        }
    }

    private static boolean namesAssembly(TableRow line) {
        return Words.mention(Words.split(line.text()), Term.MEMBER);
    }

    private boolean lacksLength(TableRow line) {
        Cell length = header.length(line);
        return length.kind() != Cell.ValueType.DATE
                && NO_LENGTH.matcher(length.text()).matches();
    }

    private String profile(TableRow line) {
        return header.columns(Field.MATERIAL).stream()
                .filter(i -> header.heading(i).term() == Term.PROFILE)
                .map(i -> line.cell(i).text())
                .findFirst()
                .orElse("");
    }
}
