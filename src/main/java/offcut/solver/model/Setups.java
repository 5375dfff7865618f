package offcut.solver.model;

/**
 * What set-ups cost, in ticks. A full bundle shares its set-up evenly among its bars, and that part is in each bar's cost.
 * The <i>extra</i> is the rest: what a pattern pays for a bundle that is not full.
 *
 * @param bundle the most bars that one set-up serves, or 0 for any number
 */
public record Setups(double cost, int bundle) {
    static final Setups FREE = new Setups(0, 0);

    public double perBar() {
        return bundle == 0 ? 0 : cost / bundle;
    }

    /** Whether a layout's cost is more than the sum of its bars' costs. */
    public boolean haveExtra() {
        return cost > 0 && bundle != 1;
    }

    /** The set-ups of one pattern that is cut this often. */
    public int count(int bars) {
        return bundle == 0 ? 1 : (bars + bundle - 1) / bundle;
    }

    /** For one pattern that is cut this often. */
    public double extra(int count) {
        return bundle == 0 ? cost : perBar() * Math.floorMod(-count, bundle);
    }

    /** The least extra for each bar, of a pattern that is cut at most this often. */
    public double leastExtraPerBar(int most) {
        return bundle > 0 && most >= bundle ? 0 : extra(most) / most;
    }
}
