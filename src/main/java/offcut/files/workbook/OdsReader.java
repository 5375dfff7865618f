package offcut.files.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import offcut.files.InputFile;
import offcut.files.XmlReader;
import offcut.files.table.Cell;
import offcut.files.table.SerialDates;
import offcut.files.table.TableLimits;

/** Reads the content of an OpenDocument spreadsheet. A cell holds both its value and the text that it shows. */
final class OdsReader {
    private static final Set<String> NOT_SHOWN = Set.of("annotation", "frame", "custom-shape");
    private static final Set<String> SPACES = Set.of("p", "s", "tab", "line-break");
    private static final Pattern SHOWN = Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,9})?) ?(\\D{0,12})");

    private final XmlReader xml;
    private final Workbooks.Wanted wanted;
    private final TableLimits limits;
    private final Set<String> struckStyles = new HashSet<>();
    private boolean rowIsStruck;

    OdsReader(InputFile file, InputStream content, Workbooks.Wanted wanted, TableLimits limits)
            throws IOException, XMLStreamException {
        this.xml = new XmlReader(file.name(), content);
        this.wanted = wanted;
        this.limits = limits;
    }

    List<Worksheet> read() throws XMLStreamException {
        List<Worksheet> sheets = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        while (xml.next()) {
            if (xml.name().equals("style")) {
                style = xml.attribute("name");
            } else if (xml.name().equals("table-properties")
                    && xml.attribute("display").equals("false")) {
                hiddenStyles.add(limits.text(style).text());
            } else if (!xml.attribute("text-line-through-style").matches("|none")) {
                struckStyles.add(limits.text(style).text());
            } else if (xml.name().equals("table")) {
                Worksheet sheet = new Worksheet(
                        xml.attribute("name"), !hiddenStyles.contains(xml.attribute("style-name")), limits);
                sheets.add(sheet);
                if (wanted.test(sheets.size(), sheet)) {
                    readSheet(sheet);
                }
            }
        }
        return sheets;
    }

    private void readSheet(Worksheet sheet) throws XMLStreamException {
        int number = 1;
        for (int own = xml.depth(); xml.nextInside(own); ) {
            if (xml.name().equals("table-row")) {
                int end = Math.addExact(number, repeats("number-rows-repeated"));
                boolean hidden = xml.attribute("visibility").matches("collapse|filter");
                List<Cell> cells = row();
                for (int row = number; row < end && !cells.isEmpty(); row++) {
                    for (int column = 0; column < cells.size(); column++) {
                        sheet.put(row, column, cells.get(column));
                    }
                    if (hidden) {
                        sheet.hide(row);
                    }
                    if (rowIsStruck) {
                        sheet.strike(row);
                    }
                }
                number = end;
            }
        }
    }

    /** The cells up to the last that is filled. */
    private List<Cell> row() throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        long end = 0;
        rowIsStruck = false;
        for (int own = xml.depth(); xml.nextInside(own); ) {
            if (xml.name().endsWith("table-cell")) {
                long start = end;
                end += repeats("number-columns-repeated");
                boolean struck = struckStyles.contains(xml.attribute("style-name"));
                Cell cell = cell();
                rowIsStruck |= struck && !cell.isBlank();
                while (!cell.isBlank() && start < Worksheet.WIDEST && cells.size() < Math.min(end, Worksheet.WIDEST)) {
                    cells.add(cells.size() < start ? Cell.BLANK : cell);
                }
            }
        }
        return cells;
    }

    private Cell cell() throws XMLStreamException {
        String type = xml.attribute("value-type");
        String value = xml.attribute("value");
        String other = xml.attribute("boolean-value") + xml.attribute("date-value") + xml.attribute("time-value");
        String formula = xml.attribute("formula");
        String stored = xml.attribute("string-value");
        String shown = xml.text(NOT_SHOWN, SPACES).strip();
        return switch (type) {
            case "float", "currency" -> limits.counted(format(value, shown).cell(value, SerialDates.FROM_1900));
            case "date", "time" -> limits.counted(new Cell(Cell.of(other).text(), Cell.ValueType.DATE));
            case "error" -> limits.counted(new Cell(Cell.of(shown).text(), Cell.ValueType.ERROR));
            case "boolean" -> limits.text(other);
            default ->
                type.isEmpty() && shown.isEmpty() && !formula.isEmpty() && !formula.contains("\"\"")
                        ? limits.counted(new Cell(formula.replaceFirst("^\\w+:", ""), Cell.ValueType.ERROR))
                        : limits.text(shown.isEmpty() ? stored : shown);
        };
    }

    /** Works the format out from what the cell shows. "1,250" for 1250 is in thousands only if a unit says so. */
    private static NumberFormat format(String value, String shown) {
        String text = Cell.of(shown).text().toLowerCase(Locale.ROOT);
        Matcher parts = SHOWN.matcher(text);
        if (!parts.matches()) {
            return NumberFormat.showing(0, text.substring(lastDigit(text) + 1).strip(), 0);
        }
        double ratio =
                Double.parseDouble(value) / Double.parseDouble(parts.group(1).replace(',', '.'));
        boolean grouped = parts.group(1).matches("[1-9]\\d{0,2}[.,]\\d{3}")
                && !parts.group(2).equals("m");
        int shift = grouped || !Double.isFinite(ratio) || ratio < 5 ? 0 : (int) Math.round(Math.log10(ratio));
        return NumberFormat.showing(shift, parts.group(2), text.matches("0\\d+") ? text.length() : 0);
    }

    private static int lastDigit(String text) {
        int last = text.length() - 1;
        while (last >= 0 && !Character.isDigit(text.charAt(last))) {
            last--;
        }
        return last;
    }

    private int repeats(String attribute) {
        return xml.attribute(attribute).isEmpty() ? 1 : Math.max(1, Integer.parseInt(xml.attribute(attribute)));
    }
}
