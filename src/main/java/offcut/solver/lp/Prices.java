package offcut.solver.lp;

import offcut.solver.model.Incumbent;
import offcut.solver.model.Residual;

/**
 * A price for each size, and with it a Lagrangian bound. The bound holds for any prices at all, so a slip of the
 * simplex can weaken it but never make it wrong. A load's <i>net cost</i> is its cost less the prices of its pieces.
 */
public final class Prices {
    /** Covers the rounding of a sum whose terms cancel. */
    private static final double ROUNDING = 1e-14;

    public final double[] ofSize;

    /** For each kind of bar, no load has a lower net cost. It stays true as a search goes deeper. */
    public final double[] leastNet;

    Prices(double[] ofSize, double[] leastNet) {
        this.ofSize = ofSize;
        this.leastNet = leastNet;
    }

    /** The part of the net cost of one more bar of this kind that the bound has already counted. */
    public double counted(Residual rest, int bar) {
        return rest.fewest[bar] > 0 ? leastNet[bar] : Math.min(0, leastNet[bar]);
    }

    /** No improvement that begins with the cuts made so far scores less. */
    public double bound(Residual rest, Incumbent incumbent) {
        double sum = rest.cost();
        double magnitude = 0;
        for (int size = 0; size < ofSize.length; size++) {
            sum += ofSize[size] * rest.open[size];
            magnitude += Math.abs(ofSize[size]) * rest.open[size];
        }
        for (int bar = 0; bar < leastNet.length; bar++) {
            double net = leastNet[bar];
            sum += net * (net < 0 ? rest.affordable(bar, incumbent) : Math.max(0, rest.fewest[bar]));
        }
        return sum - ROUNDING * magnitude;
    }
}
