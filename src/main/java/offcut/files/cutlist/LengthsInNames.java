package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offcut.cutting.Unit;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.text.Plain;

/** Gives a bill of materials that has its lengths only in names, as in "Extrusion 2040 500mm", columns for them. */
final class LengthsInNames {
    private static final String NUMBER = "\\d{1,6}(?:[.,]\\d{1,3})?(?:[ -]\\d{1,2}/\\d{1,2})?";
    private static final String UNIT =
            " ?(?:(?:mm|cm|m|in|inch|inches|ft|feet|мм|см)(?![\\p{L}\\d²])|\"|'(?:-? ?" + NUMBER + "\")?)";
    private static final Pattern LENGTH = Pattern.compile("(?iu)(?<![\\p{L}\\d])l ?= ?" + NUMBER + "(?:" + UNIT + ")?"
            + "|(?:(?<=[\\d ][x×])|(?<![\\p{L}\\d.,/]))" + NUMBER + UNIT
            // With no unit, a length is the last of three sizes, or follows them after a dash.
            + "|(?<=(?<![\\d.,])[123]?\\d{1,2} ?[x×] ?[123]?\\d{1,2}(?: ?[x×] ?| - ))\\d{3,5}$");
    private static final Pattern THREAD = Pattern.compile("(?i)\\bM\\d{1,2}(?:\\.\\d)? ?[x×]");
    private static final Pattern LOOSE_ENDS =
            Pattern.compile("(?i)^[-–,;:@ ]+|(?:[-–,;:@× ]|(?<=[\\d ])x|\\blong|\\blength)+$|\\( ?\\)");
    private static final int LONGEST_NAME = 300;
    private static final int SAMPLE = 200;

    /** A shorter length, in millimetres, is a screw's or a section's. */
    private static final int SHORTEST = 30;

    private LengthsInNames() {}

    /** The table with two more columns, if it has a quantity, and a column in which some names have a length. */
    static Optional<CellTable> split(CellTable table, Findings findings) {
        List<TableRow> lines = table.lines();
        int top = IntStream.range(0, Math.min(SAMPLE, lines.size()))
                .filter(i -> !lines.get(i).hasNumber() && has(lines.get(i), Term.QUANTITY))
                .findFirst()
                .orElse(lines.size());
        if (top == lines.size()) {
            return Optional.empty();
        }
        TableRow header = lines.get(top);
        List<TableRow> body = lines.subList(top + 1, lines.size());
        return IntStream.range(
                        0, Math.min(CellTable.MOST_COLUMNS, header.cells().size()))
                .boxed()
                .filter(column -> named(body, column) > 0)
                .max(Comparator.comparingLong(column -> named(body, column)))
                .map(column -> {
                    findings.warn("no heading says length, so lengths are read from the names in "
                            + Plain.quote(header.cell(column).text()));
                    List<TableRow> split = new ArrayList<>(lines.subList(0, top));
                    split.add(
                            widened(header, header, "Length in name", has(header, Term.PROFILE) ? "" : "Profile name"));
                    body.forEach(line -> split.add(split(line, header, column, findings)));
                    return new CellTable(split, table.separator());
                });
    }

    private static long named(List<TableRow> body, int column) {
        return body.stream()
                .limit(SAMPLE)
                .filter(line -> !lengths(line.cell(column)).isEmpty())
                .count();
    }

    /** What is left of the name is the profile, if it has a size: "Extrusion 2040", but not "Top rail". */
    private static TableRow split(TableRow line, TableRow header, int column, Findings findings) {
        String name = line.cell(column).text();
        List<MatchResult> found = lengths(line.cell(column));
        if (found.isEmpty()) {
            return line.isBlank() ? line : widened(line, header, "", "");
        }
        MatchResult length = found.stream()
                .max(Comparator.comparing((MatchResult one) -> one.group().contains("="))
                        .thenComparing(LengthsInNames::millimetres))
                .orElseThrow();
        if (!length.group().contains("=")
                && found.stream()
                        .anyMatch(other -> !other.equals(length) && 3 * millimetres(other) > millimetres(length))) {
            findings.fault(line, Plain.quote(name) + " has two lengths; write L= before the one to cut");
        }
        String rest = LOOSE_ENDS
                .matcher(name.substring(0, length.start()) + name.substring(length.end()))
                .replaceAll("");
        String profile = rest.chars().anyMatch(Character::isDigit) ? rest : "";
        if (ColumnHeading.of(header.cell(column).text()).term() != Term.PROFILE) {
            return widened(line, header, length.group(), profile);
        }
        // With its length left in, each row would be a material of its own.
        List<Cell> cells = new ArrayList<>(line.cells());
        cells.set(column, Cell.of(rest));
        return widened(new TableRow(line.number(), cells), header, length.group(), "");
    }

    private static List<MatchResult> lengths(Cell name) {
        if (name.isNumber()
                || name.text().length() > LONGEST_NAME
                || THREAD.matcher(name.text()).find()
                || Words.mention(Words.split(name.text()), Term.HARDWARE)) {
            return List.of();
        }
        return LENGTH.matcher(name.text())
                .results()
                .filter(one -> one.group().contains("=") || millimetres(one) >= SHORTEST)
                .toList();
    }

    private static double millimetres(MatchResult length) {
        Cell cell = Cell.of(length.group());
        return cell.lengths()
                .findFirst()
                .map(written -> written.number().doubleValue()
                        * Unit.MM
                                .number((written.unit() == null ? Unit.MM : written.unit()).one())
                                .doubleValue())
                .orElse(0.0);
    }

    /** Cells beyond the headings stay beyond them, to be told as a fault. */
    private static TableRow widened(TableRow line, TableRow header, String length, String profile) {
        int width = header.cells().size();
        List<Cell> cells =
                new ArrayList<>(IntStream.range(0, width).mapToObj(line::cell).toList());
        cells.addAll(List.of(Cell.of(length), Cell.of(profile)));
        line.cells().stream().skip(width).forEach(cells::add);
        return new TableRow(line.number(), cells);
    }

    private static boolean has(TableRow line, Term term) {
        return line.filled().stream()
                .limit(CellTable.MOST_COLUMNS)
                .anyMatch(cell -> ColumnHeading.of(cell.text()).term() == term);
    }
}
