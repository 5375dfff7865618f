package offcut.files.trade;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.text.Plain;

/** Reads BVBS: a record a line, each field ended by {@code @}. A capital opens a block, and a small letter a field. */
final class BvbsReader {
    private final int line;
    private final TradeParts parts;
    private final Map<Character, String> header = new HashMap<>();
    private final List<String> legs = new ArrayList<>();

    private BvbsReader(int line, TradeParts parts) {
        this.line = line;
        this.parts = parts;
    }

    static void read(List<String> lines, TradeParts parts) {
        for (int i = 0; i < lines.size(); i++) {
            BvbsReader reader = new BvbsReader(i + 1, parts);
            String text = lines.get(i);
            if (!text.isEmpty()) {
                parts.attempt(i + 1, () -> reader.read(text));
            }
        }
    }

    private void read(String text) {
        if (!text.matches("(?s)BF\\w\\w@H.*@") || text.matches("(?s).+@BF\\w\\w@H.*")) {
            throw new BadInputException(Plain.quote(text) + " is not one whole BVBS record; export the file again");
        }
        split(text);
        String mark = header.getOrDefault('p', "");
        if (!text.startsWith("BF2D") && !text.startsWith("BF3D")) {
            parts.findings().skip(line, "meshes, spirals, girders and accessories are not cut from bars", mark);
            return;
        }
        String length = required('l', "length");
        BigDecimal diameter = TradeParts.number("diameter", required('d', "diameter"));
        String size = "Ø" + diameter.stripTrailingZeros().toPlainString();
        parts.add(
                line, TradeParts.material(size, header.getOrDefault('g', "")), length, required('n', "quantity"), mark);
        if (legs.size() > 1 && legs.stream().allMatch(TradeParts::isNumber) && isSumOfLegs(length)) {
            parts.findings()
                    .warn(line, "the length is the sum of the outer legs, with nothing taken off for the bends");
        }
        if (!hasRightChecksum(text)) {
            parts.findings().warn(line, "the checksum is wrong; check the record against the drawing");
        }
    }

    private void split(String text) {
        char block = ' ';
        for (String written : text.substring("BF2D@".length()).split("@", -1)) {
            boolean opens = !written.isEmpty() && Character.isUpperCase(written.charAt(0));
            block = opens ? written.charAt(0) : block;
            String field = opens ? written.substring(1) : written;
            if (block == 'H' && !field.isEmpty()) {
                header.put(field.charAt(0), field.substring(1).strip());
            } else if (block == 'G' && field.startsWith("l")) {
                legs.add(field.substring(1).replace(',', '.'));
            }
        }
    }

    private String required(char key, String name) {
        String value = header.getOrDefault(key, "");
        if (value.isEmpty()) {
            throw new BadInputException("the header has no " + name + " (" + key + "); export the file again");
        }
        return value.replace(',', '.');
    }

    private boolean isSumOfLegs(String length) {
        return Math.abs(legs.stream().mapToDouble(Double::parseDouble).sum() - Double.parseDouble(length)) < 0.5;
    }

    /** A record beyond ASCII passes, since the sum is of bytes in an encoding that it does not name. */
    private static boolean hasRightChecksum(String text) {
        int end = text.lastIndexOf("@C") + 2;
        if (end < 2 || text.chars().anyMatch(letter -> letter > 0x7F)) {
            return true;
        }
        return text.substring(end).equals((96 - text.substring(0, end).chars().sum() % 32) + "@");
    }
}
