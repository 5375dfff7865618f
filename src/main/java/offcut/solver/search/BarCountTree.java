package offcut.solver.search;

import java.util.Comparator;
import java.util.PriorityQueue;
import offcut.solver.lp.FractionalBatch;
import offcut.solver.lp.Prices;
import offcut.solver.lp.Relaxation;
import offcut.solver.model.Budget;
import offcut.solver.model.Incumbent;
import offcut.solver.model.Problem;
import offcut.solver.model.Residual;

/**
 * Branch and bound on how many new bars of each kind are cut. Most of the relaxation's gap comes from buying a fraction
 * of a bar; once the numbers are whole, few columns are left for the {@link ExactSearch}, and a dive knows its aim.
 */
final class BarCountTree {
    private static final long FIRST_WORK_A_LEAF = 100_000;
    private static final long MOST_NUMBERS_STORED = 2_000_000;

    /** The layouts that cut from {@code fewest} to {@code most} bars of each kind. */
    private static final class Node {
        final int[] fewest;
        final int[] most;
        Prices prices;
        double bound;
        int visits;
        long age;

        Node(int[] fewest, int[] most, Prices prices, double bound) {
            this.fewest = fewest.clone();
            this.most = most.clone();
            this.prices = prices;
            this.bound = bound;
        }
    }

    private final Relaxation relaxation;
    private final Incumbent incumbent;
    private final Problem problem;
    private final Dive dive;
    private final PriorityQueue<Node> nodes = new PriorityQueue<>(Comparator.<Node>comparingInt(node -> node.visits)
            .thenComparingDouble(node -> node.bound)
            .thenComparingLong(node -> -node.age));
    private long made;

    BarCountTree(Relaxation relaxation, Dive dive, Prices prices) {
        this.relaxation = relaxation;
        this.dive = dive;
        incumbent = relaxation.incumbent;
        problem = incumbent.problem;
        nodes.add(new Node(new int[problem.bars.length], problem.supplies(), prices, incumbent.bound()));
    }

    /** Works on the tree until the budget is spent; a later call goes on from there. */
    void grow(Budget budget) {
        long mostNodes = MOST_NUMBERS_STORED / (4L * problem.bars.length + 2L * problem.sizes() + 30);
        while (!nodes.isEmpty() && nodes.size() < mostNodes && incumbent.open(budget)) {
            Node node = nodes.remove();
            if (node.bound <= incumbent.cutoff()) {
                visit(node, budget);
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (Node node : nodes) {
            least = Math.min(least, node.bound);
        }
        incumbent.raiseBound(least);
    }

    private void visit(Node node, Budget budget) {
        Residual rest = new Residual(problem, node.fewest, node.most);
        budget.spend(300 + 20L * node.most.length);
        node.prices = relaxation.solve(rest, node.prices, budget);
        node.bound = Math.max(node.bound, incumbent.roundUp(node.prices.bound(rest, incumbent)));
        if (node.bound > incumbent.cutoff()) {
            return;
        }
        if (budget.over()) {
            nodes.add(node);
            return;
        }
        double[] cut = new double[problem.bars.length];
        for (FractionalBatch share : relaxation.shares()) {
            cut[share.column().bar] += share.bars();
        }
        int fractional = mostFractional(node, cut);
        if (fractional >= 0) {
            int below = (int) cut[fractional];
            add(node, fractional, node.fewest[fractional], below);
            add(node, fractional, below + 1, node.most[fractional]);
        } else {
            visitLeaf(node, rest, cut, budget);
        }
    }

    private int mostFractional(Node node, double[] cut) {
        int chosen = -1;
        double largest = 0;
        for (int bar = 0; bar < cut.length; bar++) {
            double fraction = Math.abs(cut[bar] - Math.rint(cut[bar]));
            double weight = fraction * problem.bars[bar].capacity();
            boolean inside = cut[bar] > node.fewest[bar] && cut[bar] < node.most[bar];
            if (!problem.bars[bar].leftover() && inside && fraction > FractionalBatch.FUZZ && weight > largest) {
                chosen = bar;
                largest = weight;
            }
        }
        return chosen;
    }

    private void visitLeaf(Node node, Residual rest, double[] cut, Budget budget) {
        long work = FIRST_WORK_A_LEAF << Math.min(2 * node.visits, 30);
        if (node.visits == 0) {
            dive.straight(rest, node.prices, budget);
        }
        if (ExactSearch.run(relaxation, rest, node.prices, budget.part(work))) {
            return;
        }
        if (node.visits > 0) {
            dive.repeatedly(rest, node.prices, budget.part(work));
        }
        for (int bar = cut.length - 1; bar >= 0; bar--) {
            if (!problem.bars[bar].leftover() && node.fewest[bar] < node.most[bar]) {
                int count = Math.max(node.fewest[bar], Math.min(node.most[bar], (int) Math.rint(cut[bar])));
                add(node, bar, node.fewest[bar], count - 1);
                add(node, bar, count + 1, node.most[bar]);
                add(node, bar, count, count);
                return;
            }
        }
        node.visits++;
        nodes.add(node);
    }

    private void add(Node parent, int bar, int fewest, int most) {
        if (fewest <= most) {
            Node child = new Node(parent.fewest, parent.most, parent.prices, parent.bound);
            child.fewest[bar] = fewest;
            child.most[bar] = most;
            child.age = ++made;
            nodes.add(child);
        }
    }
}
