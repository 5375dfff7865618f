package offcut.reports.print;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import offcut.reports.sheet.CutSheet;
import offcut.text.Plain;

/** Labels in ZPL II, for a thermal printer. The code is on the left, so that no text can run into its quiet zone. */
public final class ZplLabels {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** The width of a letter in the printer's font 0, as a share of the font's size. Digits take a little under half. */
    private static final double LETTER = 0.55;

    private final Writer out;
    private final LabelSize size;

    /** The side of the square that holds the code and its quiet zone, and the height of the text beside it. */
    private final int box;

    private ZplLabels(Writer out, LabelSize size) {
        this.out = out;
        this.size = size;
        this.box = Math.min(size.height(), size.width() * 2 / 5);
    }

    public static void write(List<CutSheet> sheets, LabelSize size, Writer out) throws IOException {
        ZplLabels labels = new ZplLabels(out, size);
        if (sheets.stream().allMatch(sheet -> sheet.plan().patterns().isEmpty())) {
            out.write("^XA^FX There are no labels, since nothing is cut.^FS^XZ\n");
        }
        for (CutSheet sheet : sheets) {
            for (Label label : Label.of(sheet)) {
                labels.add(label);
            }
        }
        out.flush();
    }

    private void add(Label label) throws IOException {
        out.write("^XA^CI28^PW" + size.width() + "^LL" + size.height() + "^LH0,0\n");
        code(new QrCode(label.code()));
        whole(label.length(), 6, 24);
        whole(label.angles(), 32, 11);
        if (label.leftover()) {
            // White on black, so that nobody ships a leftover as a piece.
            out.write("^FO" + box + "," + share(44) + "^GB" + room() + "," + share(18) + "," + share(18) + "^FS\n");
            field(label.name(), 46, 15, fitted(label.name(), 15), "^FR");
        } else {
            shortened(label.name(), 46, 15);
        }
        if (label.order().isEmpty()) {
            shortened(label.material(), 66, 13);
            shortened(label.place(), 83, 11);
        } else {
            shortened(label.order(), 63, 14);
            shortened(label.material(), 78, 9);
            shortened(label.place(), 88, 9);
        }
        out.write("^XZ\n");
    }

    /** The letters grow narrower to fit, since a length or an angle must never be cut short. */
    private void whole(String text, int top, int height) throws IOException {
        field(text, top, height, fitted(text, height), "");
    }

    private void shortened(String text, int top, int height) throws IOException {
        String start = Plain.shorten(text, (int) (room() / (LETTER * share(height) * 0.7)));
        field(start.replace("…", ".."), top, height, fitted(start, height), "");
    }

    /** The top and the height are in hundredths of the box. */
    private void field(String text, int top, int height, int width, String style) throws IOException {
        if (!text.isEmpty()) {
            out.write("^FO" + box + "," + share(top) + "^A0N," + share(height) + "," + width + style + "^FH^FD"
                    + escaped(text) + "^FS\n");
        }
    }

    /** The code goes as a picture: printers size their own as they please, and take some of its text for settings. */
    private void code(QrCode code) throws IOException {
        int module = box / code.side();
        if (module == 0) {
            throw new IllegalStateException("a label's code is bounded, so it must fit the smallest label");
        }
        int side = module * code.side();
        int bytes = (side + Byte.SIZE - 1) / Byte.SIZE;
        out.write("^FO" + (box - side) / 2 + "," + (box - side) / 2 + "^GFA," + bytes * side + "," + bytes * side + ","
                + bytes + ",");
        for (int y = 0; y < code.side(); y++) {
            byte[] row = new byte[bytes];
            for (int x = 0; x < side; x++) {
                row[x / Byte.SIZE] |= (byte) (code.isDark(x / module, y) ? 0x80 >> (x % Byte.SIZE) : 0);
            }
            // A colon repeats the row above.
            out.write(HEX.formatHex(row) + ":".repeat(module - 1));
        }
        out.write("^FS\n");
    }

    private int fitted(String text, int height) {
        return (int) Math.max(1, Math.min(share(height), room() / (LETTER * Math.max(1, text.length()))));
    }

    private int room() {
        return size.width() - box - share(6);
    }

    private int share(int hundredths) {
        return box * hundredths / 100;
    }

    /** Every byte but those of plain letters and digits goes in hexadecimal, so that no text can be a command. */
    private static String escaped(String text) {
        StringBuilder field = new StringBuilder();
        for (byte next : text.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = next > 0 && (Character.isLetterOrDigit(next) || " .-/".indexOf(next) >= 0);
            field.append(plain ? String.valueOf((char) next) : "_" + HEX.toHexDigits(next));
        }
        return field.toString();
    }
}
