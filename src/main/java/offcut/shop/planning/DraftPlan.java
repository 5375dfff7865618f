package offcut.shop.planning;

import java.util.List;
import offcut.cutting.Totals;
import offcut.cutting.Unmet;
import offcut.shop.order.Cut;

/** A plan that names its leftovers, and is not booked yet. */
record DraftPlan(List<Cut> cuts, List<Unmet> unmet, Totals totals) {}
