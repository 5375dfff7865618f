package offcut.calibration;

/**
 * How much a calibration simulates.
 *
 * @param horizon the orders over which the criterion is summed
 * @param repeats how many times the least number of runs is made
 */
record SimulationSize(int horizon, int repeats) {
    /** The horizon for a shop that goes on cutting. */
    static final int USUAL_HORIZON = 200;

    /** All stages together make about this many plans for each order of the horizon and each repeat. */
    private static final int PLANS_AN_ORDER = 60;

    /** Beyond one repeat for this many real orders, more runs only repeat what the history happens to hold. */
    private static final int ORDERS_A_REPEAT = 60;

    private static final int MOST_REPEATS = 3;

    /** Repeats gain little, so they may take only this share of the budget. */
    private static final double SHARE_FOR_REPEATS = 0.33;

    static SimulationSize of(int historyOrders, int wantedHorizon, int affordablePlans) {
        int horizon = Math.max(1, Math.min(wantedHorizon, affordablePlans / PLANS_AN_ORDER));
        int affordable = (int) (SHARE_FOR_REPEATS * affordablePlans / (PLANS_AN_ORDER * horizon));
        int wanted = Math.max(USUAL_HORIZON / wantedHorizon, Math.min(MOST_REPEATS, historyOrders / ORDERS_A_REPEAT));
        return new SimulationSize(horizon, Math.max(1, Math.min(wanted, affordable)));
    }

    /** The orders that it takes to see where a rack settles. */
    int longRun() {
        return horizon * repeats;
    }
}
