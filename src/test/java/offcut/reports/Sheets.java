package offcut.reports;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import offcut.reports.sheet.CutSheet;
import offcut.reports.sheet.CutSheet.LeftoverIds;

/** Cut sheets that are written out here, so that the reports' tests do not change with the solver. */
public final class Sheets {
    private Sheets() {}

    /** A leftover that yields one piece and a new leftover, and two new bars of three pieces each. */
    static CutSheet frames(String material, String label) {
        Piece rail = new Piece(mm(1250), 1, label);
        List<Pattern> patterns = List.of(
                new Pattern(Stock.leftovers(mm(2000), 1), 1, List.of(rail), mm(747), true),
                new Pattern(
                        Stock.unlimited(mm(6000)),
                        2,
                        List.of(new Piece(mm(3000), 1, "post"), rail.withQuantity(2)),
                        mm(481),
                        false));
        List<Unmet> unmet = List.of(new Unmet(new Piece(mm(7000), 1, label), Unmet.Reason.LONGER_THAN_ANY_BAR));
        Plan plan =
                new Plan(material, Unit.MM, patterns, unmet, new Totals(3, mm(1003), mm(-1253), 753, 753, 613, false));
        List<LeftoverIds> ids = List.of(new LeftoverIds(List.of("L7"), List.of("L12")), LeftoverIds.NONE);
        return new CutSheet(plan, new Saw(mm(3), mm(10), Length.ZERO), "A-17", "P4", ids);
    }

    /** Bars that are each cut into these pieces, with nothing over. */
    public static CutSheet of(Unit unit, int bars, List<Piece> pieces) {
        Length bar = pieces.stream().map(Piece::totalLength).reduce(Length.ZERO, Length::plus);
        Pattern pattern = new Pattern(Stock.unlimited(bar), bars, pieces, Length.ZERO, false);
        Totals totals = new Totals(bars, Length.ZERO, Length.ZERO, 0, 0, 0, true);
        return CutSheet.of(new Plan("", unit, List.of(pattern), List.of(), totals), Saw.IDEAL);
    }

    static byte[] bytes(Report report, CutSheet... sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.write(List.of(sheets), out);
        return out.toByteArray();
    }

    static String text(Report report, CutSheet... sheets) {
        return new String(bytes(report, sheets), StandardCharsets.UTF_8);
    }

    static Length mm(long millimetres) {
        return Length.millimetres(millimetres);
    }
}
