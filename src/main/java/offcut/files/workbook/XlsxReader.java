package offcut.files.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;
import offcut.files.XmlReader;
import offcut.files.ZipArchive;
import offcut.files.table.Cell;
import offcut.files.table.SerialDates;
import offcut.files.table.TableLimits;

/** Reads XLSX. The strict and the transitional kind differ only in their namespaces, which are not looked at. */
final class XlsxReader {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int ENTRY_BYTES = 100;

    private final InputFile file;
    private final ZipArchive zip;
    private final Workbooks.Wanted wanted;
    private final TableLimits limits;
    private final List<Cell> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private final BitSet struckStyles = new BitSet();
    private SerialDates days = SerialDates.FROM_1900;

    XlsxReader(InputFile file, ZipArchive zip, Workbooks.Wanted wanted, TableLimits limits) {
        this.file = file;
        this.zip = zip;
        this.wanted = wanted;
        this.limits = limits;
    }

    List<Worksheet> read() throws IOException, XMLStreamException {
        String main = related("", "_rels/.rels").getOrDefault("/officeDocument", "xl/workbook.xml");
        if (!main.endsWith(".xml") || !zip.has(main)) {
            throw new BadInputException(file.name() + " is not an XLSX workbook; save it as XLSX or CSV");
        }
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        Map<String, String> parts = related(folder, folder + "_rels/" + main.substring(folder.length()) + ".rels");
        readStrings(parts.getOrDefault("/sharedStrings", folder + "sharedStrings.xml"));
        readStyles(parts.getOrDefault("/styles", folder + "styles.xml"));
        List<Worksheet> sheets = new ArrayList<>();
        XmlReader book = open(main).orElseThrow();
        while (book.next()) {
            if (book.name().equals("workbookPr") && book.attribute("date1904").matches("1|true")) {
                days = SerialDates.FROM_1904;
            } else if (book.name().equals("sheet")) {
                boolean visible = !book.attribute("state").matches("hidden|veryHidden");
                Worksheet sheet = new Worksheet(book.attribute("name"), visible, limits);
                sheets.add(sheet);
                // Each part is read once, however many sheets name it.
                String part = Objects.requireNonNull(parts.remove(book.attribute("id")));
                if (wanted.test(sheets.size(), sheet)) {
                    parts.values().removeIf(part::equalsIgnoreCase);
                    readSheet(open(part).orElseThrow(), sheet);
                }
            }
        }
        return sheets;
    }

    /** The parts that a part refers to, each under its id and under a slash and the last word of its type. */
    private Map<String, String> related(String folder, String name) throws IOException, XMLStreamException {
        Map<String, String> parts = new HashMap<>();
        Optional<XmlReader> found = open(name);
        while (found.isPresent() && found.get().next()) {
            XmlReader xml = found.get();
            String target = xml.attribute("Target");
            String type = xml.attribute("Type");
            String path = target.startsWith("/") ? target.substring(1) : folder + target.replaceFirst("^\\./", "");
            limits.reserve(2L
                    * (ENTRY_BYTES
                            + path.length()
                            + type.length()
                            + xml.attribute("Id").length()));
            parts.put(xml.attribute("Id"), path);
            parts.put(type.substring(Math.max(0, type.lastIndexOf('/'))), path);
            InputFile.requireFewFiles(file.name(), parts.size());
        }
        return parts;
    }

    private void readStrings(String name) throws IOException, XMLStreamException {
        Optional<XmlReader> found = open(name);
        while (found.isPresent() && found.get().next()) {
            if (found.get().name().equals("si")) {
                limits.reserve(Long.BYTES);
                strings.add(text(richText(found.get())));
            }
        }
    }

    private void readStyles(String name) throws IOException, XMLStreamException {
        Map<String, NumberFormat> formats = new HashMap<>();
        Optional<XmlReader> found = open(name);
        String list = "";
        List<Boolean> struckFonts = new ArrayList<>();
        while (found.isPresent() && found.get().next()) {
            XmlReader xml = found.get();
            list = xml.depth() == 2 ? xml.name() : list;
            String id = xml.attribute("numFmtId");
            limits.reserve(ENTRY_BYTES);
            if (list.equals("numFmts") && xml.name().equals("numFmt")) {
                formats.put(id, NumberFormat.of(number(id), xml.attribute("formatCode")));
            } else if (list.equals("fonts") && xml.name().equals("font")) {
                struckFonts.add(false);
            } else if (list.equals("fonts") && xml.name().equals("strike")) {
                struckFonts.set(struckFonts.size() - 1, !xml.attribute("val").matches("0|false"));
            } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
                int font = number(xml.attribute("fontId"));
                struckStyles.set(styles.size(), font < struckFonts.size() && struckFonts.get(font));
                styles.add(formats.computeIfAbsent(id, builtIn -> NumberFormat.of(number(builtIn), "")));
            }
        }
    }

    private void readSheet(XmlReader xml, Worksheet sheet) throws XMLStreamException {
        int row = 0;
        int column = -1;
        while (xml.next()) {
            if (xml.name().equals("row")) {
                row = xml.attribute("r").isEmpty() ? row + 1 : number(xml.attribute("r"));
                column = -1;
                if (xml.attribute("hidden").matches("1|true")) {
                    sheet.hide(row);
                }
            } else if (xml.name().equals("c")) {
                column = xml.attribute("r").isEmpty() ? column + 1 : column(xml.attribute("r"));
                boolean struck = struckStyles.get(number(xml.attribute("s")));
                Cell cell = cell(xml);
                sheet.put(row, column, cell);
                if (struck && !cell.isBlank()) {
                    sheet.strike(row);
                }
            }
        }
    }

    private Cell cell(XmlReader xml) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = number(xml.attribute("s"));
        String value = "";
        String formula = null;
        for (int own = xml.depth(); xml.nextInside(own); ) {
            switch (xml.name()) {
                case "v" -> value = xml.text().strip();
                case "is" -> value = richText(xml);
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        if (value.isEmpty()) {
            // A formula that gave "" has the type of text; any other without a value was never worked out.
            boolean pending = formula != null && !type.equals("str") && !formula.contains("\"\"");
            return pending ? limits.counted(new Cell("=" + formula, Cell.ValueType.ERROR)) : Cell.BLANK;
        }
        return switch (type) {
            case "s" -> strings.get(number(value));
            case "str", "inlineStr" -> text(value);
            case "b" -> text(value.matches("1|true") ? "true" : "false");
            case "e" -> limits.counted(new Cell(value, Cell.ValueType.ERROR));
            case "d" -> limits.counted(new Cell(Cell.of(value).text(), Cell.ValueType.DATE));
            default ->
                limits.counted((style < styles.size() ? styles.get(style) : NumberFormat.GENERAL).cell(value, days));
        };
    }

    /** Japanese text carries its pronunciation in rPh, which the cell does not show. */
    private static String richText(XmlReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int own = xml.depth(); xml.nextInside(own); ) {
            if (xml.name().equals("t") || xml.name().equals("rPh")) {
                boolean shown = xml.name().equals("t") && text.length() < Short.MAX_VALUE;
                String run = xml.text();
                text.append(shown ? run : "");
            }
        }
        return text.toString();
    }

    /** Characters that XML cannot hold are written as in {@code _x000D_}. */
    private Cell text(String stored) {
        return limits.text(ESCAPE.matcher(stored)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private Optional<XmlReader> open(String name) throws IOException, XMLStreamException {
        Optional<InputStream> in = zip.stream(name);
        return in.isEmpty() ? Optional.empty() : Optional.of(new XmlReader(file.name(), in.get()));
    }

    private static int number(String text) {
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    /** The column of a reference such as "AB12", from 0. */
    private static int column(String reference) {
        int column = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}
