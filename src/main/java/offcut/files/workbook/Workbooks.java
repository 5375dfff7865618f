package offcut.files.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import offcut.cutting.BadInputException;
import offcut.files.Encodings;
import offcut.files.InputFile;
import offcut.files.ZipArchive;
import offcut.files.table.TableLimits;

/** Tells a workbook's format by its content, and reads its sheets. */
public final class Workbooks {
    /** Says which sheets to fill, so that a large one that is not asked for costs nothing. */
    public interface Wanted {
        /** Sheets count from 1. */
        boolean test(int number, Worksheet sheet);
    }

    private Workbooks() {}

    public static boolean isWorkbook(ZipArchive zip) {
        return zip.has("[Content_Types].xml") || (zip.has("mimetype") && zip.has("content.xml"));
    }

    /** Whether it is a workbook of a kind that is no zip. */
    public static boolean isWorkbook(InputFile file) {
        return isXls(file) || isFlatOds(file);
    }

    public static List<Worksheet> read(InputFile file, Wanted wanted) {
        try {
            List<Worksheet> sheets = sheets(file, wanted, new TableLimits(file));
            if (sheets.isEmpty()) {
                throw new BadInputException(file.name() + " has no sheets; save the list as XLSX, ODS or CSV");
            }
            return sheets;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A damaged part shows in whatever exception its numbers or its indexes give.
            throw new BadInputException(file.name() + " is damaged; open it in a spreadsheet and save it again", e);
        }
    }

    private static List<Worksheet> sheets(InputFile file, Wanted wanted, TableLimits limits)
            throws IOException, XMLStreamException {
        if (isXls(file)) {
            return new XlsReader(file, wanted, limits).read();
        }
        if (!ZipArchive.isZip(file)) {
            return new OdsReader(file, new ByteArrayInputStream(file.bytes()), wanted, limits).read();
        }
        ZipArchive zip = ZipArchive.open(file);
        return zip.has("content.xml")
                ? new OdsReader(file, zip.stream("content.xml").orElseThrow(), wanted, limits).read()
                : new XlsxReader(file, zip, wanted, limits).read();
    }

    private static boolean isXls(InputFile file) {
        return Encodings.startsWith(file.bytes(), 0xD0, 0xCF, 0x11, 0xE0);
    }

    private static boolean isFlatOds(InputFile file) {
        String start = Encodings.start(file.bytes());
        return start.startsWith("<?xml") && start.contains("<office:document ");
    }
}
