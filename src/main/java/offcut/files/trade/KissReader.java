package offcut.files.trade;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;

/** Reads the detail records of KISS: {@code D,drawing,revision,assembly,part,quantity,type,size,grade,length}. */
final class KissReader {
    private static final int FIELDS = 10;
    private static final Set<String> PLATES = Set.of("PL", "PLT", "PLATE", "CP", "GR");
    private static final Set<String> FASTENERS = Set.of("HS", "HSB", "AB", "MB", "BOLT", "NU", "NUT", "WA", "WS");

    private static final Set<String> NAMED_BY_WEIGHT = Set.of("W", "S", "M", "HP", "C", "MC", "WT", "MT");
    private static final Pattern DEPTH_AND_WEIGHT =
            Pattern.compile("(\\d{1,4}(?:\\.\\d{1,3})?) ?[xX] ?(\\d{1,4}(?:\\.\\d{1,3})?)");
    private static final int DEEPEST_IN_INCHES = 44;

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
        String material = TradeParts.material(type, size, fields.get(8));
        parts.piece(line, parts.length("length", fields.get(9)), fields.get(5), mark)
                .ifPresent(piece -> parts.add(
                        new TradePart(line, material, piece, Length.ZERO, Length.ZERO, kilogramsPerMetre(type, size))));
    }

    /**
     * A record has no field for it, but American shapes are named by depth and weight: W12X26 has 26 lb/ft, and its metric
     * name W310X38.7 gives kg/m. It is 0 for any other name.
     */
    private static double kilogramsPerMetre(String type, String size) {
        Matcher parts = DEPTH_AND_WEIGHT.matcher(size.strip());
        if (!NAMED_BY_WEIGHT.contains(type) || !parts.matches()) {
            return 0;
        }
        double depth = Double.parseDouble(parts.group(1));
        double weight = Double.parseDouble(parts.group(2));
        if (depth > DEEPEST_IN_INCHES) {
            // Other countries name channels and tees by depth and width.
            return type.equals("W") || type.equals("HP") ? weight : 0;
        }
        // So are cold-formed channels named, whose width is well below their depth.
        return !type.equals("C") || weight > depth ? Valuation.fromPoundsPerFoot(weight) : 0;
    }
}
