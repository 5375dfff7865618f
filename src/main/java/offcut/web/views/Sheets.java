package offcut.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.Totals;
import offcut.reports.CutSheet;
import offcut.reports.CutSheet.LeftoverIds;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanState;

/** Turns a booked plan into its cut sheet. */
public final class Sheets {
    private Sheets() {}

    /** Without the bars that were struck: their pieces are in a later plan, and would be cut twice. */
    public static CutSheet of(PlanState booking) {
        IssuedPlan issued = booking.plan();
        Set<String> struck = Set.copyOf(booking.struck());
        List<Pattern> patterns = new ArrayList<>();
        List<LeftoverIds> ids = new ArrayList<>();
        for (Cut cut : issued.cuts()) {
            Pattern was = cut.pattern();
            int count = was.count()
                    - (int) cut.fetch().stream().filter(struck::contains).count();
            if (count > 0) {
                patterns.add(new Pattern(was.stock(), count, was.pieces(), was.remainder(), was.remainderKept()));
                ids.add(new LeftoverIds(standing(cut.fetch(), cut, struck), standing(cut.keep(), cut, struck)));
            }
        }
        IssuedPlan.Heading heading = issued.heading();
        Plan plan = new Plan(
                issued.id().material(), heading.unit(), patterns, issued.unmet(), totals(patterns, heading.totals()));
        return new CutSheet(plan, heading.saw(), heading.orderId(), issued.id().toString(), ids);
    }

    /** Of these ids, one for each bar, those of the bars that are still to be cut. */
    private static List<String> standing(List<String> ids, Cut cut, Set<String> struck) {
        return IntStream.range(0, ids.size())
                .filter(bar ->
                        cut.fetch().isEmpty() || !struck.contains(cut.fetch().get(bar)))
                .mapToObj(ids::get)
                .toList();
    }

    /** The lengths of just these patterns, which may be one part of a large plan, with the whole plan's scores. */
    private static Totals totals(List<Pattern> patterns, Totals whole) {
        long bars = 0;
        Length waste = Length.ZERO;
        Length change = Length.ZERO;
        for (Pattern pattern : patterns) {
            Length fetched = pattern.stock().leftover() ? pattern.stock().length() : Length.ZERO;
            bars += pattern.count();
            waste = waste.plus(pattern.waste().times(pattern.count()));
            change = change.plus(pattern.leftover().minus(fetched).times(pattern.count()));
        }
        return new Totals(
                bars, waste, change, whole.criterion(), whole.objective(), whole.lowerBound(), whole.optimal());
    }
}
