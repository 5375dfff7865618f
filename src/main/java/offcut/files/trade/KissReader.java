package offcut.files.trade;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;

/** Reads the detail records of KISS: {@code D,drawing,revision,assembly,part,quantity,type,size,grade,length}. */
final class KissReader {
    private static final int FIELDS = 10;
    private static final Set<String> PLATES = Set.of("PL", "PLT", "PLATE", "CP", "GR");
    private static final Set<String> FASTENERS = Set.of("HS", "HSB", "AB", "MB", "BOLT", "NU", "NUT", "WA", "WS");

    private KissReader() {}

    static void read(List<String> lines, TradeParts parts) {
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            List<String> fields = List.of(lines.get(i).split(",", FIELDS + 1));
            if (fields.get(0).strip().equalsIgnoreCase("D")) {
                parts.attempt(
                        line,
                        () -> detail(line, fields.stream().map(String::strip).toList(), parts));
            }
        }
    }

    /** The quantity is already that of all assemblies. */
    private static void detail(int line, List<String> fields, TradeParts parts) {
        if (fields.size() < FIELDS) {
            throw new BadInputException("a D record has " + FIELDS + " fields up to its length, and this has "
                    + fields.size() + "; export the file again");
        }
        String type = fields.get(6).toUpperCase(Locale.ROOT);
        String size = fields.get(7).replaceFirst("(?i)^" + Pattern.quote(type) + "(?=[ \\d.])", "");
        if (PLATES.contains(type) || FASTENERS.contains(type)) {
            parts.findings()
                    .skip(
                            line,
                            "plates and fasteners are not cut from bars",
                            TradeParts.joined(fields.get(4), type, size));
            return;
        }
        String mark = fields.get(fields.get(4).isEmpty() ? 3 : 4);
        parts.add(line, TradeParts.material(type, size, fields.get(8)), fields.get(9), fields.get(5), mark);
    }
}
