package offcut.solver.search;

import offcut.solver.bound.LengthBound;
import offcut.solver.greedy.Greedy;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;

/** Which methods work on an incumbent, in which order, and for how long. That depends on the size of the problem. */
enum SearchSchedule {
    /** Uses every method, and all of the budget unless the incumbent is proven. */
    WHOLE_JOB {
        @Override
        void search(Incumbent incumbent, LengthBound lengths, Budget budget) {
            Problem problem = incumbent.problem;
            Repack repack = new Repack(incumbent, lengths.rate());
            long firstWork = Search.firstWork(problem, 1);
            boolean tooLarge = firstWork > Math.max(ALWAYS_SEARCHED, budget.left());
            if (!repack.near() && (tooLarge || firstWork > LONG_SEARCH)) {
                Slices.improve(incumbent, lengths, tooLarge ? budget.share(0.9) : budget.part(firstWork / 4));
            }
            if (tooLarge) {
                repack.run(budget);
            } else if (problem.pieces() > FEW_PIECES && repack.near()) {
                repack.run(budget.part(SHORT_REPACK + firstWork / 16));
            }
            if (!tooLarge && incumbent.open(budget)) {
                new Search(incumbent, lengths, budget).thoroughly(repack);
            }
        }
    },

    /** For a small problem made from a larger one. A second try is better spent on another part. */
    PART {
        @Override
        void search(Incumbent incumbent, LengthBound lengths, Budget budget) {
            new Search(incumbent, lengths, budget).once();
        }
    };

    /** An order of up to this many pieces is solved sooner than the heuristics for large ones would run. */
    private static final int FEW_PIECES = 40;

    private static final long ALWAYS_SEARCHED = 5_000_000;
    private static final long LONG_SEARCH = 2_000_000_000;
    private static final long SHORT_REPACK = 1_000_000;
    private static final long WORK_ON_WHOLE_BARS = 1_000_000;

    void improve(Incumbent incumbent, Budget budget) {
        Problem problem = incumbent.problem;
        LengthBound lengths = new LengthBound(problem);
        budget.spend(1000 + 300L * problem.bars.length);
        if (!incumbent.mayLeaveUnmet()) {
            incumbent.raiseBound(lengths.ofAllPieces());
        }
        if (problem.pieces() > FEW_PIECES && incumbent.open(budget)) {
            fillGreedily(incumbent, lengths, budget);
        }
        if (incumbent.open(budget)) {
            search(incumbent, lengths, budget);
        }
    }

    abstract void search(Incumbent incumbent, LengthBound lengths, Budget budget);

    private static void fillGreedily(Incumbent incumbent, LengthBound lengths, Budget budget) {
        long work = Math.min(budget.left() / 8, Search.firstWork(incumbent.problem, 1) / 4);
        lengths.wholeBars(incumbent, budget.part(WORK_ON_WHOLE_BARS));
        Residual aimed = lengths.aim(incumbent);
        if (aimed != null) {
            incumbent.offer(Greedy.fullest(aimed, lengths.cheapestFirst(), budget.part(work)));
        }
        if (incumbent.open(budget)) {
            Residual whole = Residual.whole(incumbent.problem);
            incumbent.offer(Greedy.fullest(whole, lengths.cheapestFirst(), budget.part(work)));
        }
    }
}
