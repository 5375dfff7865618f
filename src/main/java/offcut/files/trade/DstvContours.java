package offcut.files.trade;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.cutting.Limits;

/** Finds mitres in a part's outer contours ({@code AK}), for programs that leave the header's angles at 0. */
final class DstvContours {
    private record Corner(char face, double x, double y, boolean straight) {}

    private record ContourEdge(Corner from, Corner to) {}

    private static final String NUMBER = "(-?\\d{1,9}(?:\\.\\d{0,9})?)[a-z]?";
    private static final Pattern CORNER =
            Pattern.compile("([vouh])?\\s*" + NUMBER + "\\s+" + NUMBER + "(?:\\s+" + NUMBER + ")?");

    /** Models give angles such as 0.07 and 12.001, in degrees, and corners this far off, in millimetres. */
    private static final double ANGLE_TOLERANCE = 0.1;

    private static final double TOLERANCE = 0.5;

    private final List<ContourEdge> edges = new ArrayList<>();
    private final double length;

    DstvContours(List<String> lines, double length) {
        this.length = length;
        boolean outer = false;
        Corner last = null;
        for (String line : lines) {
            Matcher corner = CORNER.matcher(line);
            if (line.length() == 2 && Character.isUpperCase(line.charAt(0))) {
                outer = line.equals("AK");
                last = null;
            } else if (outer && corner.lookingAt() && (corner.group(1) != null || last != null)) {
                Corner next = new Corner(
                        last == null ? corner.group(1).charAt(0) : last.face(),
                        Double.parseDouble(corner.group(2)),
                        Double.parseDouble(corner.group(3)),
                        corner.group(4) == null || Double.parseDouble(corner.group(4)) == 0);
                edges.addAll(last == null ? List.of() : List.of(new ContourEdge(last, next)));
                last = next;
            }
        }
    }

    /** The angle to a hundredth of a degree, and 0 if it is as good as square. */
    static double tidy(double degrees) {
        return Math.abs(degrees) <= ANGLE_TOLERANCE ? 0 : Math.round(degrees * 100) / 100.0;
    }

    /**
     * The angle, in DSTV's sense, of a straight edge that crosses one of the faces from the part's very tip. It is 0 if
     * there is none, or if another such edge is square: the saw then cuts square, and the rest is later work.
     */
    double slope(String faces, double size, boolean start) {
        List<Double> slopes = edges.stream()
                .filter(edge -> faces.indexOf(edge.from.face) >= 0 && edge.from.straight && size > TOLERANCE)
                .filter(edge -> Math.abs(edge.to.y - edge.from.y) >= size - TOLERANCE)
                .filter(edge -> start
                        ? Math.min(edge.from.x, edge.to.x) <= TOLERANCE
                        : Math.max(edge.from.x, edge.to.x) >= length - TOLERANCE)
                .map(edge -> tidy(Math.toDegrees(Math.atan((edge.from.x - edge.to.x) / (edge.to.y - edge.from.y)))))
                .toList();
        boolean agree = slopes.stream()
                .allMatch(
                        slope -> Math.abs(slope - slopes.get(0)) <= ANGLE_TOLERANCE && Math.abs(slope) <= Limits.ANGLE);
        return slopes.isEmpty() || !agree ? 0 : slopes.get(0);
    }
}
