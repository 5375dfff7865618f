package offcut.files.cutlist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.files.CutListOptions;
import offcut.files.columns.Sections;
import offcut.files.table.Cell;
import offcut.files.table.CellTable;
import offcut.files.table.Findings;
import offcut.files.table.TableLimits;
import offcut.files.table.TableRow;

/** Reads the tables of a Markdown document. The text around them is kept as prose, which may name a material. */
final class MarkdownTables {
    private static final int LONGEST_LINE = 20_000;
    private static final Pattern RULE = Pattern.compile("(?=.*\\|)(?=.*-)[-:| \t]++");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern LINK = Pattern.compile("!?\\[([^]\\[]{0,300}+)]\\([^)]{0,2000}+\\)");
    private static final Pattern MARKUP = Pattern.compile("\\*\\*|__|`|</?(?:b|i|em|strong|code)>");
    private static final Pattern ITALIC = Pattern.compile("([*_])([^*_]++)\\1");

    /** A row whose name, or else its first number, is struck through. */
    private static final Pattern STRUCK = Pattern.compile("[|\\d .*]*+~~[^~|]++~~[ *]*+\\|");

    private final TableLimits limits;
    private final List<TableRow> rows = new ArrayList<>();
    private final List<List<TableRow>> tables = new ArrayList<>();

    private MarkdownTables(TableLimits limits) {
        this.limits = limits;
    }

    /** A report that is drawn with bars has rules too, but also above its headings or between its rows. */
    static boolean isMarkdown(String sample) {
        List<String> lines = sample.lines().toList();
        for (int i = 1; i < lines.size(); i++) {
            if (isRule(lines.get(i))) {
                return lines.get(i - 1).contains("|")
                        && (lines.get(i).contains("--") || lines.get(i).strip().startsWith("|"))
                        && (i < 2 || !lines.get(i - 2).contains("|"));
            }
        }
        return false;
    }

    static CellTable read(String text, TableLimits limits, CutListOptions options, Findings findings) {
        MarkdownTables document = new MarkdownTables(limits);
        document.split(text, findings);
        List<List<TableRow>> others = document.tables.stream()
                .filter(table -> !isList(table, options))
                .toList();
        if (others.size() < document.tables.size()) {
            for (List<TableRow> table : others) {
                findings.warn(table.get(0), "this table is skipped, since no heading of it says length");
                table.forEach(row -> document.rows.set(row.number() - 1, new TableRow(row.number(), List.of())));
            }
        }
        if (document.tables.size() - others.size() > 1) {
            findings.warn("the document's " + (document.tables.size() - others.size())
                    + " tables are read as one list; where one"
                    + " is of another material and does not say so, write \"Material: NAME\" above it");
        }
        return new CellTable(document.rows, '|');
    }

    private static boolean isList(List<TableRow> table, CutListOptions options) {
        return !new Sections(new CellTable(table, '|'), options).all().isEmpty();
    }

    /** A line with bars is a row, wherever it stands, unless it is the only one far and wide. */
    private void split(String text, Findings findings) {
        List<TableRow> table = new ArrayList<>();
        for (String line : (Iterable<String>) text.lines()::iterator) {
            int number = rows.size() + 1;
            boolean barred = line.contains("|");
            if (barred && line.length() > LONGEST_LINE) {
                throw findings.refusal(
                        "line " + number + " is too long for a row of a list; check the file's line ends");
            }
            boolean struck = barred && STRUCK.matcher(line).lookingAt();
            if (struck) {
                findings.skip(
                        number,
                        "the row is struck through",
                        line.replaceAll("~~|\\|", "").strip());
            }
            TableRow row = limits.row(number, struck ? List.of() : barred ? cells(line) : prose(line));
            rows.add(row);
            if (isRule(line) && number > 1 && table.size() == 1) {
                tables.add(table);
                Sections.requireFew(tables.size());
            } else if (barred) {
                table.add(row);
            } else {
                table = new ArrayList<>();
            }
        }
    }

    private static boolean isRule(String line) {
        return line.length() <= LONGEST_LINE && RULE.matcher(line).matches();
    }

    private List<Cell> cells(String line) {
        // The bar at the start stays, as an empty first column, so that columns keep the numbers that they have in CSV.
        return Stream.of(BAR.split(line.strip(), -1))
                .map(cell -> limits.text(plain(cell).replace("\\|", "|")))
                .toList();
    }

    private List<Cell> prose(String line) {
        String text = Cell.of(plain(line.substring(0, Math.min(line.length(), LONGEST_LINE))))
                .text();
        return text.isEmpty() ? List.of() : List.of(limits.counted(new Cell(text, Cell.ValueType.PROSE)));
    }

    private static String plain(String text) {
        String bare = MARKUP.matcher(LINK.matcher(text).replaceAll("$1"))
                .replaceAll("")
                .replaceAll("<br ?/?>|&nbsp;", " ")
                .replace("&quot;", "\"")
                .replace("&times;", "×")
                .replace("&amp;", "&")
                .strip();
        return ITALIC.matcher(bare).matches() ? bare.substring(1, bare.length() - 1) : bare.replace("\\*", "*");
    }
}
