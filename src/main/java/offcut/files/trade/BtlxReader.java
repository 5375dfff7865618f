package offcut.files.trade;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import javax.xml.stream.XMLStreamException;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.files.InputFile;
import offcut.files.XmlReader;

/** Reads the blanks of a BTLx project's parts. They are planned square, since their ends are often cut twice. */
final class BtlxReader {
    // A section that is wider than this, in millimetres, and this many times its thickness, is a panel's.
    private static final int WIDEST_BOARD = 400;
    private static final int FLATTEST_BEAM = 10;

    private BtlxReader() {}

    static void read(InputFile file, TradeParts parts) {
        try {
            XmlReader xml = new XmlReader(file.name(), new ByteArrayInputStream(file.bytes()));
            while (xml.next()) {
                if (xml.name().equals("Part")) {
                    parts.attempt(xml.line(), () -> part(xml, parts));
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw new BadInputException(file.name() + " is not whole, well-formed XML; export it again", e);
        }
    }

    private static void part(XmlReader xml, TradeParts parts) {
        String mark = TradeParts.joined(xml.attribute("SingleMemberNumber"), xml.attribute("Designation"));
        BigDecimal width = size(xml, "Width", parts);
        BigDecimal height = size(xml, "Height", parts);
        BigDecimal small = width.min(height);
        BigDecimal large = width.max(height);
        if (large.doubleValue() > Math.max(WIDEST_BOARD, FLATTEST_BEAM * small.doubleValue())) {
            parts.findings().skip(xml.line(), "panels are not cut from bars", mark);
            return;
        }
        // A beam that lies on its side comes from the same bar.
        String section = small.toPlainString() + "x" + large.toPlainString();
        String material = TradeParts.material(section, xml.attribute("Material"), xml.attribute("TimberGrade"));
        parts.add(xml.line(), material, xml.attribute("Length"), xml.attribute("Count"), mark);
    }

    /** To a tenth of a millimetre, since a model's sizes carry its rounding errors. */
    private static BigDecimal size(XmlReader xml, String name, TradeParts parts) {
        return Unit.MM
                .number(parts.length(name, xml.attribute(name)))
                .setScale(1, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }
}
