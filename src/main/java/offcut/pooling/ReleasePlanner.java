package offcut.pooling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.Stock;
import offcut.cutting.Totals;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/** Plans a release. It keeps no state, and with an effort counted in work the same release gives the same plan. */
public final class ReleasePlanner {
    private static final double SHARE_FOR_DUE = 0.8;

    /** What later pieces save is an estimate, so a longer search for them gains little. */
    private static final double SHARE_FOR_LATER = 0.1;

    /** Of the effort for later pieces, for a first plan that will be replaced. */
    private static final double SHARE_FOR_DRAFT = 0.1;

    /** Of the effort for due pieces, for a plan that has fewer orders open or that shares out short stock. */
    private static final double SHARE_FOR_SECOND_PLAN = 0.25;

    /** Of the effort for due pieces, for choosing the lengths of new bar where their number is limited. */
    private static final double SHARE_FOR_LENGTHS = 0.7;

    private ReleasePlanner() {}

    /**
     * Cuts the due orders as one. {@link Method#ECOLA} also cuts later pieces that fill their bars, and leaves leftovers
     * that fit others. Every piece of the plan has its order's id, and the totals are those of {@link ReleaseJob#jobOf}.
     */
    public static Planner.Outcome solve(ReleaseJob release, Method method, Effort effort) {
        return solve(release, method, effort.share(SHARE_FOR_DUE), effort.share(SHARE_FOR_LATER));
    }

    /** The same, with one effort for the due pieces alone and another for looking ahead. */
    public static Planner.Outcome solve(ReleaseJob release, Method method, Effort forDue, Effort forLater) {
        Solves solves = new Solves();
        Plan plan = hasTooManyLengths(release.setting())
                ? withFewLengths(release, method, forDue, forLater, solves)
                : plan(release, method, forDue, forLater, solves);
        return new Planner.Outcome(OpenStacks.sequence(plan, release.setting().saw()), solves.work());
    }

    private static boolean hasTooManyLengths(Job job) {
        return job.maxStockLengths() > 0 && newLengths(job.stock().stream()).size() > job.maxStockLengths();
    }

    /** A release is put together from several plans, so the due pieces first settle the lengths for all of them. */
    private static Plan withFewLengths(
            ReleaseJob release, Method method, Effort forDue, Effort forLater, Solves solves) {
        Job setting = release.setting();
        Plan due = solves.plan(release.dueJob(), method, forDue.share(SHARE_FOR_LENGTHS));
        Set<Length> chosen = newLengths(due.patterns().stream().map(Pattern::stock));
        List<Stock> stock = setting.stock().stream()
                .filter(bar -> bar.leftover() || chosen.contains(bar.length()))
                .toList();
        ReleaseJob narrowed =
                new ReleaseJob(setting.withStock(stock), release.due(), release.later(), release.cutAheadDays());
        Plan plan = plan(narrowed, method, forDue.share(1 - SHARE_FOR_LENGTHS), forLater, solves);
        Totals totals = PlanTotals.of(release.jobOf(plan), plan.patterns());
        boolean samePieces =
                release.cutEarly(plan.patterns()).isEmpty() && plan.unmet().equals(due.unmet());
        boolean losesPieces = !Shortage.in(due) && !plan.unmet().equals(due.unmet());
        if (losesPieces || (samePieces && totals.objective() >= due.totals().objective())) {
            return due;
        }
        return new Plan(plan.name(), plan.unit(), plan.patterns(), plan.unmet(), totals);
    }

    private static Set<Length> newLengths(Stream<Stock> bars) {
        return bars.filter(bar -> !bar.leftover()).map(Stock::length).collect(Collectors.toSet());
    }

    private static Plan plan(ReleaseJob release, Method method, Effort forDue, Effort forLater, Solves solves) {
        Job due = release.dueJob();
        Lookahead lookahead = new Lookahead(release, due, solves);
        boolean looks = method == Method.ECOLA && lookahead.possible();
        boolean shared = release.due().size() > 1;
        if ((looks && lookahead.startsFromDraft()) || (shared && Shortage.likely(due))) {
            Plan draft = solves.plan(due, method, forLater.share(SHARE_FOR_DRAFT));
            if (shared && Shortage.in(draft)) {
                return new Shortage(release, solves).plan(draft, method, forDue);
            }
            Optional<Plan> better = looks ? lookahead.improve(draft, forLater) : Optional.empty();
            return better.orElseGet(() -> draft.totals().optimal() ? draft : solves.plan(due, method, forDue));
        }
        Plan whole = solves.plan(due, method, forDue.share(1 - SHARE_FOR_SECOND_PLAN));
        Effort rest = forDue.share(SHARE_FOR_SECOND_PLAN);
        if (Shortage.in(whole)) {
            return shared ? new Shortage(release, solves).plan(whole, method, rest) : whole;
        }
        Plan plan = method == Method.ECOLA ? new GroupedRelease(release, due, solves).improve(whole, rest) : whole;
        return looks ? lookahead.improve(plan, forLater).orElse(plan) : plan;
    }
}
