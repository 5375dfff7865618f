package offcut.pooling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import offcut.cutting.Job;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Unmet;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/** Plans a release. It keeps no state, and with an effort counted in work the same release gives the same plan. */
public final class ReleasePlanner {
    private static final int MOST_LATER_LINES = 100;

    private ReleasePlanner() {}

    /**
     * Cuts the due orders as one, with such later pieces as fill their bars. Every piece of the plan has its order's id,
     * and the totals are those of {@link ReleaseJob#jobOf(Plan)}.
     */
    public static Planner.Outcome solve(ReleaseJob release, Method method, Effort effort) {
        Solves solves = new Solves(effort);
        Job due = release.dueJob();
        Plan plan = solves.plan(due, method, 0.5);
        if (plan.unmet().stream().anyMatch(line -> line.reason() == Unmet.Reason.NO_STOCK_LEFT)) {
            plan = release.due().size() == 1 ? plan : new Shortage(release, solves).plan(plan, method);
        } else if (method == Method.ECOLA && !plan.patterns().isEmpty()) {
            plan = withLaterPieces(release, plan, solves);
        }
        List<Pattern> sequenced = OpenStacks.sequence(plan.patterns());
        return new Planner.Outcome(
                new Plan(plan.name(), plan.unit(), sequenced, plan.unmet(), plan.totals()), solves.work());
    }

    private static Plan withLaterPieces(ReleaseJob release, Plan alone, Solves solves) {
        List<Piece> offered = release.later().stream()
                .filter(release::mayCutEarly)
                .flatMap(order -> order.pieces().stream())
                .filter(piece -> !piece.optional())
                .limit(MOST_LATER_LINES)
                .map(piece -> piece.withOptional(true))
                .toList();
        if (offered.isEmpty()) {
            return alone;
        }
        List<Piece> pieces = new ArrayList<>(release.dueJob().pieces());
        pieces.addAll(offered);
        Plan plan = solves.plan(release.setting().withPieces(pieces), Method.ECOLA, 0.5);
        if (!plan.unmet().equals(alone.unmet())
                || plan.totals().objective() >= alone.totals().objective()) {
            return alone;
        }
        Set<String> laterIds = new HashSet<>();
        offered.forEach(piece -> laterIds.add(piece.orderId()));
        List<Pattern> patterns = plan.patterns().stream()
                .map(pattern -> new Pattern(
                        pattern.stock(),
                        pattern.count(),
                        pattern.pieces().stream()
                                .map(piece -> laterIds.contains(piece.orderId()) ? piece.withOptional(false) : piece)
                                .toList(),
                        pattern.remainder(),
                        pattern.remainderKept(),
                        pattern.mitreLoss()))
                .toList();
        return new Plan(plan.name(), plan.unit(), patterns, plan.unmet(), plan.totals());
    }
}
