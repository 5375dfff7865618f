package offcut.reports.sheet;

import java.util.ArrayList;
import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.Totals;
import offcut.reports.sheet.CutSheet.LeftoverIds;
import offcut.shop.order.BarSources;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanState;

/** Turns a booked plan into its cut sheet. */
public final class BookedSheets {
    private BookedSheets() {}

    /** Without the bars that were struck: their pieces are in a later plan, and would be cut twice. */
    public static CutSheet of(PlanState state) {
        IssuedPlan issued = state.plan();
        List<Pattern> patterns = state.cuts().stream().map(Cut::pattern).toList();
        List<LeftoverIds> ids = new ArrayList<>();
        List<List<BarSources.BarLot>> lots = state.sources().lotsOf(state.cuts());
        for (Cut cut : state.cuts()) {
            ids.add(new LeftoverIds(
                    cut.fetch(),
                    cut.keep(),
                    lots.get(ids.size()).stream().map(BarSources.BarLot::lot).toList(),
                    cut.fetch().stream()
                            .map(id -> state.sources().leftover(id).location())
                            .toList()));
        }
        IssuedPlan.Heading heading = issued.heading();
        Plan plan =
                new Plan(issued.id().material(), heading.unit(), patterns, issued.unmet(), totals(patterns, heading));
        return new CutSheet(plan, heading.saw(), heading.orderId(), issued.id().toString(), ids);
    }

    /** The lengths of just these patterns, which may be one part of a large plan, with the whole plan's scores. */
    private static Totals totals(List<Pattern> patterns, IssuedPlan.Heading heading) {
        Totals whole = heading.totals();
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
                bars,
                waste,
                change,
                whole.criterion(),
                whole.objective(),
                whole.lowerBound(),
                whole.optimal(),
                heading.saw().setups(patterns));
    }
}
