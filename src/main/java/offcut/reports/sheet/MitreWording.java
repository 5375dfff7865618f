package offcut.reports.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.Angles;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.text.Lengths;

/** What a sheet or a label says of angles. */
public final class MitreWording {
    /**
     * One piece in the table of a mitred bar. A cut that two pieces share stands once, as the end of the first.
     *
     * @param shortPoint empty if it is not known
     */
    public record Row(long number, Piece piece, String position, String start, String end, String shortPoint) {}

    private static final String TURN = "turn, ";

    private MitreWording() {}

    static List<Row> rows(CutSheet sheet, Pattern pattern) {
        Unit unit = sheet.plan().unit();
        List<Row> rows = new ArrayList<>();
        for (MitreCut cut : MitreCut.of(sheet, pattern)) {
            Angles angles = cut.piece().angles();
            String start = degrees(angles.start(), angles.secondStart());
            rows.add(new Row(
                    cut.number(),
                    cut.piece(),
                    Lengths.figure(cut.position(), unit),
                    cut.start() == MitreCut.Start.SHARED
                            ? "(" + start + ")"
                            : (cut.turnBeforeStart() ? TURN : "") + start,
                    (cut.turnBeforeEnd() ? TURN : "") + degrees(angles.end(), angles.secondEnd()),
                    cut.shortPoint() == null ? "" : Lengths.figure(cut.shortPoint(), unit)));
        }
        return rows;
    }

    /** How to read the table; only what this plan needs. */
    static List<String> key(CutSheet sheet) {
        boolean shared = false;
        boolean turned = false;
        boolean compound = false;
        for (Pattern pattern : sheet.plan().patterns()) {
            for (MitreCut cut : MitreCut.of(sheet, pattern)) {
                shared |= cut.start() == MitreCut.Start.SHARED;
                turned |= cut.turnBeforeStart() || cut.turnBeforeEnd();
                compound |= cut.piece().angles().compound();
            }
        }
        return Stream.of(
                        "Angles are from square; a positive one has its long point at the bottom.",
                        compound ? "Behind a slash is the second plane; positive is long at the front." : "",
                        shared ? "A start in brackets takes no cut: the one before it has made it." : "",
                        turned ? "Turn: turn the bar over, or swing the saw to its other side." : "")
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** As in "45°, -45°"; empty for a square piece. */
    public static String angles(Angles angles) {
        return angles.square()
                ? ""
                : degrees(angles.start(), angles.secondStart()) + ", " + degrees(angles.end(), angles.secondEnd());
    }

    /** As in "45°, -45° · short 1110 · at 1275". */
    public static String onLabel(MitreCut cut, Unit unit) {
        Angles angles = cut.piece().angles();
        return Wording.joined(
                angles(angles),
                angles.square() || cut.shortPoint() == null ? "" : "short " + Lengths.figure(cut.shortPoint(), unit),
                "at " + Lengths.figure(cut.position(), unit));
    }

    public static BigDecimal number(double angle) {
        return new BigDecimal(BigDecimal.valueOf(angle)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString());
    }

    private static String degrees(double angle, double secondAngle) {
        return shown(angle) + (secondAngle == 0 ? "" : "/" + shown(secondAngle));
    }

    private static String shown(double angle) {
        return BigDecimal.valueOf(angle)
                        .setScale(2, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString() + "°";
    }
}
