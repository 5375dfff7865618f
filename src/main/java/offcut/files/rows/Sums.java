package offcut.files.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.table.Findings;
import offcut.files.table.TableRow;
import offcut.files.words.Term;
import offcut.files.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * Tells rows of totals from pieces. A word is not proof, since a piece may be called "Total rail" and a subtotal may have
 * no word at all, so the numbers are added up too.
 */
final class Sums {
    /** The sums of all rows so far. Reports add up either the lengths, or each length times its quantity. */
    private record Running(int rows, long quantity, double lengths, double extended) {}

    /** Reports add up the exact lengths and print rounded ones. */
    private static final double ROUNDING = 0.002;

    private final Findings findings;
    private final Map<Long, Running> groupStartsByQuantity = new HashMap<>();
    private final Running listStart = new Running(0, 0, 0, 0);
    private Running groupStart = listStart;
    /** Reports draw a rule between a group and its subtotal, so that an empty group seems to have begun. */
    private Running lastGroupStart = listStart;

    private Running before = listStart;
    private Running now = listStart;
    private boolean everyPieceHasText = true;
    private boolean hasBareTotals;
    private Set<String> totalWords = Set.of();

    /** The columns in which every piece so far has had something; null before the first. */
    private @Nullable BitSet alwaysFilled;

    Sums(Findings findings) {
        this.findings = findings;
        startGroup();
    }

    private static boolean mentionsTotal(String text) {
        List<String> words = Words.split(text);
        int last = words.size() - 1;
        return last >= 0
                && (Words.mention(words.subList(0, Math.min(2, last + 1)), Term.TOTAL)
                        || Words.mention(words.subList(last, last + 1), Term.TOTAL));
    }

    /**
     * Looks ahead for a word for a total that is in no list of words. It starts several rows, each of them is the sum of
     * the rows above it, and they are not all alike, as a repeated piece would be.
     */
    void learnWords(ColumnMap header, List<TableRow> body) {
        Sums trial = new Sums(findings);
        Map<String, Set<String>> sumsByWord = new HashMap<>();
        Set<String> ofSeveralRows = new HashSet<>();
        List<TableRow> others = new ArrayList<>();
        for (TableRow line : header.has(Field.QUANTITY) ? body : List.<TableRow>of()) {
            int rows = trial.rowsAddedUp(header, line);
            if (rows > 0) {
                sumsByWord
                        .computeIfAbsent(firstWord(line), unused -> new HashSet<>())
                        .add(header.length(line).text());
                ofSeveralRows.addAll(rows > 1 ? Set.of(firstWord(line)) : Set.of());
            } else if (header.length(line).isNumber()) {
                others.add(line);
                trial.addPiece(header, line);
            }
            if (rows > 0 || !header.length(line).isNumber()) {
                trial.startGroup();
            }
        }
        ofSeveralRows.removeIf(word ->
                word.isEmpty() || sumsByWord.getOrDefault(word, Set.of()).size() < 2);
        others.stream()
                .takeWhile(any -> !ofSeveralRows.isEmpty())
                .map(Sums::firstWord)
                .forEach(ofSeveralRows::remove);
        totalWords = ofSeveralRows;
    }

    /** A later subtotal may add up the rows from here on. */
    void startGroup() {
        lastGroupStart = now.rows > groupStart.rows ? groupStart : lastGroupStart;
        groupStart = now;
        groupStartsByQuantity.put(now.quantity, now);
    }

    void addPiece(ColumnMap header, TableRow line) {
        long quantity = Math.max(0, quantity(header, line));
        double length = lengths(header.length(line)).max(Double::compare).orElse(0.0);
        before = now;
        now = new Running(
                now.rows + 1, now.quantity + quantity, now.lengths + length, now.extended + length * quantity);
        everyPieceHasText &= hasText(header, line);
        BitSet filled = filled(line);
        filled.and(alwaysFilled == null ? filled : alwaysFilled);
        alwaysFilled = filled;
    }

    /** The line is {@code atFoot} if no later one in its section has a length. */
    boolean isTotal(ColumnMap header, TableRow line, boolean atFoot) {
        List<Cell> marked = line.cells().stream()
                .filter(cell -> cell.hasLetters() && mentionsTotal(cell.text()))
                .toList();
        int rows = rowsAddedUp(header, line);
        boolean complete = header.length(line).isNumber() && quantity(header, line) >= 0;
        if (marked.isEmpty()) {
            return rows > 0 && isBareTotal(header, line, rows, complete, atFoot);
        }
        return rows > 0 || isMarkedTotal(header, line, marked, complete);
    }

    /** Judges a line that has a word for a total, though it is not the sum of the rows above. */
    private boolean isMarkedTotal(ColumnMap header, TableRow line, List<Cell> marked, boolean complete) {
        boolean onlyTheWord = marked.stream().anyMatch(cell -> Words.mean(Words.split(cell.text()), Term.TOTAL));
        if (onlyTheWord && (!complete || addsUpInPart(header, line))) {
            return true;
        }
        if (onlyTheWord && exceedsLastPiece(header, line)) {
            findings.warn(
                    line, "skipped as a total, though it is not the sum of the rows above; rename it if it is a piece");
            return true;
        }
        if (complete) {
            findings.warn(
                    line, "read as a piece, since it is not the sum of the rows above; delete it if it is a total");
        }
        // A mistyped number beside "Total rail" is a fault to be told, and not a sign of a total.
        return Stream.of(header.length(line), header.quantity(line))
                .limit(header.has(Field.QUANTITY) ? 2 : 1)
                .anyMatch(cell -> cell.isBlank() || marked.contains(cell));
    }

    /** A report may give the total length in another unit, or count its rows and not its pieces. */
    private boolean addsUpInPart(ColumnMap header, TableRow line) {
        boolean counted =
                header.has(Field.QUANTITY) && groupStartsByQuantity.containsKey(now.quantity - quantity(header, line));
        return counted || addsUp(header.length(line), groupStart) || addsUp(header.length(line), listStart);
    }

    /** Even a total that is out of date is no less than a row that it adds up. */
    private boolean exceedsLastPiece(ColumnMap header, TableRow line) {
        return quantity(header, line) >= now.quantity - before.quantity
                && lengths(header.length(line)).anyMatch(length -> length >= now.lengths - before.lengths);
    }

    private boolean isBareTotal(ColumnMap header, TableRow line, int rows, boolean complete, boolean atFoot) {
        // Among rows without text, an empty cell is more likely a slip, whose other number is a sum by chance.
        boolean standsOut = !hasText(header, line) && (everyPieceHasText || (atFoot && !complete));
        if (standsOut && (rows > 1 || hasBareTotals)) {
            hasBareTotals = true;
            findings.warn(line, "skipped as a total, since it has no text and is the sum of the rows above");
            return true;
        }
        if (isUnderUnknownWord(header, line, rows, complete)) {
            findings.warn(
                    line, "skipped as a total, since it is the sum of the rows above; move it up if it is a piece");
            return true;
        }
        if (standsOut && complete) {
            findings.fault(
                    line, "this could be a piece or the total of the row above; give it a label, or write Total in it");
        } else if (complete && rows > (header.has(Field.QUANTITY) ? 1 : 2)) {
            findings.warn(line, "read as a piece, though it is the sum of the rows above; delete it if it is a total");
        }
        return false;
    }

    /** Two pieces may add up to a third by chance, so a sum needs one more sign to be a total. */
    private boolean isUnderUnknownWord(ColumnMap header, TableRow line, int rows, boolean complete) {
        if (!hasText(header, line) && line.cells().stream().noneMatch(Cell::hasLetters)) {
            return false;
        }
        if (totalWords.contains(firstWord(line))) {
            return true;
        }
        // A row with no length whose count is a sum is as likely hardware, and is told as that.
        if (rows < 2 || header.length(line).isBlank()) {
            return false;
        }
        return lacksName(header, line)
                || (header.has(Field.QUANTITY) && (!complete || !mayBeChance(header, line, rows)));
    }

    /** Whether it is blank where every piece has had its position, label or material. */
    private boolean lacksName(ColumnMap header, TableRow line) {
        return Stream.of(
                        header.columns(Field.LABEL),
                        header.columns(Field.MATERIAL),
                        header.unused(Term.POSITION),
                        header.unused(Term.NUMBER))
                .flatMap(List::stream)
                .anyMatch(i -> alwaysFilled != null
                        && alwaysFilled.get(i)
                        && line.cell(i).isBlank());
    }

    /** Designs are full of pieces that are twice another, or two round lengths together. */
    private boolean mayBeChance(ColumnMap header, TableRow line, int rows) {
        long quantity = quantity(header, line);
        double sum = now.lengths - groupStartsByQuantity.getOrDefault(now.quantity - quantity, listStart).lengths;
        boolean alike = isClose(sum, rows * (now.lengths - before.lengths));
        boolean roundPair =
                rows == 2 && quantity == 2 * (now.quantity - before.quantity) && (sum % 50 == 0 || sum < 200);
        return (alike || roundPair) && lengths(header.length(line)).anyMatch(length -> isClose(length, sum));
    }

    private static String firstWord(TableRow line) {
        return line.cells().stream()
                .filter(cell -> cell.hasLetters() && !cell.isNumber())
                .flatMap(cell -> Words.split(cell.text()).stream())
                .findFirst()
                .orElse("");
    }

    private static BitSet filled(TableRow line) {
        BitSet filled = new BitSet();
        for (int i = 0; i < line.cells().size(); i++) {
            filled.set(i, !line.cell(i).isBlank());
        }
        return filled;
    }

    private static boolean isClose(double written, double sum) {
        return Math.abs(written - sum) <= ROUNDING * written;
    }

    /** The number of rows above whose sum this line is; 0 if it is no sum. */
    private int rowsAddedUp(ColumnMap header, TableRow line) {
        Cell length = header.length(line);
        long quantity = header.has(Field.QUANTITY) ? quantity(header, line) : -1;
        if (quantity < 0) {
            return Stream.of(now.rows > groupStart.rows ? groupStart : lastGroupStart, listStart)
                    .filter(start -> header.quantity(line).isBlank() && addsUp(length, start))
                    .mapToInt(start -> now.rows - start.rows)
                    .max()
                    .orElse(0);
        }
        Running start = groupStartsByQuantity.get(now.quantity - quantity);
        return start != null && (length.isBlank() || addsUp(length, start)) ? now.rows - start.rows : 0;
    }

    private boolean addsUp(Cell length, Running start) {
        return lengths(length)
                .anyMatch(sum ->
                        isClose(sum, now.lengths - start.lengths) || isClose(sum, now.extended - start.extended));
    }

    /** The cell's number under each decimal mark, since which is right is settled only once the pieces are known. */
    private static Stream<Double> lengths(Cell cell) {
        return cell.lengths().map(written -> written.number().doubleValue());
    }

    /** The quantity, or -1 if its cell holds none. */
    private static long quantity(ColumnMap header, TableRow line) {
        return !header.has(Field.QUANTITY)
                ? 1
                : header.quantity(line)
                        .anyCount()
                        .map(BigDecimal::doubleValue)
                        .map(count -> (long) Math.min(count, Integer.MAX_VALUE))
                        .orElse(-1L);
    }

    private static boolean hasText(ColumnMap header, TableRow line) {
        return Stream.of(Field.LABEL, Field.MATERIAL, Field.ORDER)
                .anyMatch(field -> !header.text(field, line).isEmpty());
    }
}
