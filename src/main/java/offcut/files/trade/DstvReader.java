package offcut.files.trade;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import offcut.cutting.Angles;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Unit;

/** Reads the header of each DSTV part: the lines after {@code ST}, in the order of the standard's 7th edition. */
final class DstvReader {
    private static final int PHASE = 2;
    private static final int MARK = 3;
    private static final int GRADE = 4;
    private static final int QUANTITY = 5;
    private static final int PROFILE = 6;
    private static final int CODE = 7;
    private static final int LENGTH = 8;
    private static final int HEIGHT = 9;
    private static final int WIDTH = 10;
    private static final int WEIGHT = 14;
    private static final int ANGLES = 16;
    private static final int FIELDS = 20;

    private static final Pattern CODES = Pattern.compile("(?i)[ILUCTMBZ]|RO|RU|SO");
    private static final Pattern FLAT_BAR = Pattern.compile("(?i)(?:FL|FLT|FLA|FLAT|FLACH|FB)[ -]?\\d");

    private final int line;
    private final List<String> fields;
    private final List<String> comments;
    private final TradeParts parts;

    private DstvReader(int line, List<String> body, TradeParts parts) {
        this.line = line;
        this.fields = body.stream().filter(text -> !text.startsWith("**")).toList();
        this.comments = body.stream().filter(text -> text.startsWith("**")).toList();
        this.parts = parts;
    }

    /** A file has one part, unless several were joined end to end. */
    static void read(List<String> lines, TradeParts parts) {
        List<Integer> starts = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            boolean inHeader = !starts.isEmpty() && i <= starts.get(starts.size() - 1) + FIELDS;
            if (!inHeader && lines.get(i).startsWith("ST") && lines.get(i).matches("ST\\s*(?:\\*\\*.*)?")) {
                starts.add(i);
            }
        }
        starts.add(lines.size());
        for (int i = 0; i + 1 < starts.size(); i++) {
            int line = starts.get(i) + 1;
            parts.attempt(line, new DstvReader(line, lines.subList(line, starts.get(i + 1)), parts)::part);
        }
    }

    private void part() {
        if (fields.size() < FIELDS || !CODES.matcher(fields.get(CODE)).matches()) {
            throw new BadInputException("this DSTV header has lines missing or too many; export the file again");
        }
        if (fields.get(CODE).equalsIgnoreCase("B")
                && !FLAT_BAR.matcher(fields.get(PROFILE)).lookingAt()) {
            parts.findings().skip(line, "plates are not cut from bars", TradeParts.joined(mark(), fields.get(PROFILE)));
            return;
        }
        Length length = length();
        Length height = parts.length("height", fields.get(HEIGHT));
        Length width = parts.length("flange width", fields.get(WIDTH));
        String grade = fields.get(GRADE).matches("(?i)N/?A|-") ? "" : fields.get(GRADE);
        String material = TradeParts.material(fields.get(PROFILE), grade);
        // A plate's weight is by the square metre.
        double weight = fields.get(CODE).equalsIgnoreCase("B") ? 0 : number(WEIGHT, "weight");
        Angles angles = angles(length, height, width);
        parts.piece(line, length, fields.get(QUANTITY), mark())
                .ifPresent(piece ->
                        parts.add(new TradePart(line, material, piece.withAngles(angles), height, width, weight)));
    }

    /** Some programs put a serial number in the mark's line, and the mark in the phase's and the file's name. */
    private String mark() {
        String phase = fields.get(PHASE);
        boolean named =
                !comments.isEmpty() && comments.get(0).matches("(?i)\\*\\*\\s*" + Pattern.quote(phase) + "\\.nc1?");
        return named && fields.get(MARK).matches("\\d*") && !phase.matches("\\d*") ? phase : fields.get(MARK);
    }

    /** The comma parts the length from the length to saw, and the larger is the safe one. */
    private Length length() {
        String[] both = fields.get(LENGTH).split(",", 2);
        if (fields.get(HEIGHT).contains(",")) {
            throw new BadInputException("this file has decimal commas, which DSTV does not; export it with points");
        }
        Length first = parts.length("length", both[0]);
        Length second = both.length < 2 ? first : parts.length("saw length", both[1]);
        return second.exceeds(first) ? second : first;
    }

    private Angles angles(Length length, Length height, Length width) {
        double[] slopes = new double[4];
        boolean square = true;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = DstvContours.tidy(number(ANGLES + i, "angle"));
            square &= slopes[i] == 0;
        }
        if (square && !fields.get(CODE).equalsIgnoreCase("SO")) {
            DstvContours contours = new DstvContours(fields.subList(FIELDS, fields.size()), millimetres(length));
            slopes = new double[] {
                contours.slope("vh", millimetres(height), true),
                contours.slope("vh", millimetres(height), false),
                contours.slope("ou", millimetres(width), true),
                contours.slope("ou", millimetres(width), false)
            };
        }
        // DSTV measures both ends in one sense, and Offcut each towards its own long point.
        Angles angles = new Angles(0 - slopes[0], slopes[1], 0 - slopes[2], slopes[3]);
        if (square && !angles.square()) {
            parts.findings().warn(line, "the header has square ends, so the mitres are taken from the contour");
        }
        return angles;
    }

    private double number(int field, String name) {
        return fields.get(field).isEmpty()
                ? 0
                : TradeParts.number(name, fields.get(field)).doubleValue();
    }

    private static double millimetres(Length length) {
        return Unit.MM.number(length).doubleValue();
    }
}
