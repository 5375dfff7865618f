package offcut.pooling;

import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;

/** Plans a release. It keeps no state, and with an effort counted in work the same release gives the same plan. */
public final class ReleasePlanner {
    private static final double SHARE_FOR_DUE = 0.7;

    /** What later pieces save is an estimate, so a longer search for them gains little. */
    private static final double SHARE_FOR_LATER = 0.1;

    /** Of the effort for later pieces, for a first plan that will be replaced. */
    private static final double SHARE_FOR_DRAFT = 0.1;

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
        Job due = release.dueJob();
        Lookahead lookahead = new Lookahead(release, due, solves);
        boolean looks = method == Method.ECOLA && lookahead.possible();
        boolean draft = looks && lookahead.replansAll();
        Plan plan = solves.plan(due, method, draft ? forLater.share(SHARE_FOR_DRAFT) : forDue);
        if (Shortage.in(plan)) {
            plan = new Shortage(release, solves).plan(plan, method, forDue);
        } else if (looks && !plan.patterns().isEmpty()) {
            plan = lookahead.improve(plan, forLater);
        }
        return new Planner.Outcome(OpenStacks.sequence(plan, due.saw()), solves.work());
    }
}
