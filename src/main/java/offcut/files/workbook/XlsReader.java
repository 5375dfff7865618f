package offcut.files.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;
import offcut.files.table.Cell;
import offcut.files.table.SerialDates;
import offcut.files.table.TableLimits;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** Reads the XLS of Excel 97 to 2003, record by record. */
final class XlsReader {
    /** The library keeps the file's blocks, and an object for each shared string, before any row is seen. */
    private static final int HEAP_PER_BYTE = 20;

    static {
        // Log4j, through which the library reports, would otherwise print into a plan on standard output.
        System.getProperties().putIfAbsent("log4j2.level", "OFF");
    }

    private final InputFile file;
    private final Workbooks.Wanted wanted;
    private final TableLimits limits;
    private final List<BoundSheetRecord> bounds = new ArrayList<>();
    private final Map<BoundSheetRecord, Worksheet> sheets = new HashMap<>();
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private final List<Boolean> struckFonts = new ArrayList<>();
    private final BitSet struckStyles = new BitSet();
    private SSTRecord strings = new SSTRecord();
    private BoundSheetRecord[] inFileOrder = {};
    private @Nullable Worksheet sheet;
    private @Nullable FormulaRecord formula;
    private SerialDates days = SerialDates.FROM_1900;
    private int started;

    /** A chart inside a sheet has a start and an end of its own, and cells that are not the sheet's. */
    private int depth;

    XlsReader(InputFile file, Workbooks.Wanted wanted, TableLimits limits) {
        this.file = file;
        this.wanted = wanted;
        this.limits = limits;
    }

    List<Worksheet> read() throws IOException {
        limits.reserve((long) HEAP_PER_BYTE * file.bytes().length);
        try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(file.bytes()))) {
            if (!parts.getRoot().hasEntryCaseInsensitive("Workbook")) {
                throw unreadable();
            }
            var records = new RecordFactoryInputStream(parts.createDocumentInputStream("Workbook"), false);
            for (Object next = records.nextRecord(); next != null; next = records.nextRecord()) {
                follow(next);
            }
        } catch (EncryptedDocumentException e) {
            throw unreadable();
        }
        if (depth != 0 || started <= bounds.size()) {
            throw new IOException("the records end early");
        }
        return bounds.stream()
                .map(bound -> Objects.requireNonNull(sheets.get(bound)))
                .toList();
    }

    private void follow(Object next) {
        if (next instanceof BOFRecord) {
            if (depth++ == 0 && started++ > 0) {
                startSheet();
            }
        } else if (next instanceof EOFRecord) {
            depth--;
        } else if (started == 1) {
            readGlobal(next);
        } else if (depth == 1 && sheet != null) {
            readInSheet(next, sheet);
        }
    }

    private void startSheet() {
        inFileOrder = started == 2 ? BoundSheetRecord.orderByBofPosition(bounds) : inFileOrder;
        BoundSheetRecord bound = inFileOrder[started - 2];
        Worksheet next = new Worksheet(bound.getSheetname(), !bound.isHidden() && !bound.isVeryHidden(), limits);
        sheets.put(bound, next);
        sheet = wanted.test(bounds.indexOf(bound) + 1, next) ? next : null;
    }

    private void readGlobal(Object next) {
        if (next instanceof BoundSheetRecord bound) {
            bounds.add(bound);
            InputFile.requireFewFiles(file.name(), bounds.size());
        } else if (next instanceof SSTRecord table) {
            strings = table;
        } else if (next instanceof DateWindow1904Record window && window.getWindowing() == 1) {
            days = SerialDates.FROM_1904;
        } else if (next instanceof FormatRecord format) {
            formats.put(format.getIndexCode(), NumberFormat.of(format.getIndexCode(), format.getFormatString()));
        } else if (next instanceof FontRecord font) {
            // The format leaves out the font number 4.
            struckFonts.addAll(
                    struckFonts.size() == 4 ? List.of(false, font.isStruckout()) : List.of(font.isStruckout()));
        } else if (next instanceof ExtendedFormatRecord style) {
            int font = Short.toUnsignedInt(style.getFontIndex());
            struckStyles.set(styles.size(), font < struckFonts.size() && struckFonts.get(font));
            styles.add(formats.computeIfAbsent((int) style.getFormatIndex(), id -> NumberFormat.of(id, "")));
        }
    }

    private void readInSheet(Object next, Worksheet into) {
        if (next instanceof RowRecord row && row.getZeroHeight()) {
            into.hide(row.getRowNumber() + 1);
        } else if (next instanceof StringRecord result && formula != null) {
            into.put(formula.getRow() + 1, formula.getColumn(), limits.text(result.getString()));
        } else if (next instanceof CellValueRecordInterface cell) {
            formula = cell instanceof FormulaRecord own ? own : null;
            Cell value = value(cell);
            into.put(cell.getRow() + 1, cell.getColumn(), value);
            if (!value.isBlank() && struckStyles.get(Short.toUnsignedInt(cell.getXFIndex()))) {
                into.strike(cell.getRow() + 1);
            }
        }
    }

    private Cell value(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(cell, number.getValue());
        }
        if (cell instanceof LabelSSTRecord label) {
            return limits.text(strings.getString(label.getSSTIndex()).getString());
        }
        if (cell instanceof LabelRecord label) {
            return limits.text(label.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isBoolean() ? truth(flag.getBooleanValue()) : error(flag.getErrorValue());
        }
        return cell instanceof FormulaRecord worked ? result(worked) : Cell.BLANK;
    }

    /** A result that is text follows in a record of its own. */
    private Cell result(FormulaRecord worked) {
        return switch (worked.getCachedResultTypeEnum()) {
            case NUMERIC -> number(worked, worked.getValue());
            case BOOLEAN -> truth(worked.getCachedBooleanValue());
            case ERROR -> error(worked.getCachedErrorValue());
            default -> Cell.BLANK;
        };
    }

    private Cell number(CellValueRecordInterface cell, double value) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        NumberFormat format = style < styles.size() ? styles.get(style) : NumberFormat.GENERAL;
        return limits.counted(format.cell(BigDecimal.valueOf(value), days));
    }

    private Cell truth(boolean value) {
        return limits.text(String.valueOf(value));
    }

    private Cell error(int code) {
        return limits.counted(new Cell(FormulaError.forInt(code).getString(), Cell.ValueType.ERROR));
    }

    private BadInputException unreadable() {
        return new BadInputException(file.name()
                + " has a password, is older than Excel 97 or is no workbook; save the list as plain XLSX or CSV");
    }
}
