package offcut.calibration;

import java.util.List;

/** The leftover count after each order, in runs of equal length that began with an empty rack. */
record LeftoverCounts(List<List<Integer>> runs) {
    /** From the second quarter of a run to the last, a steady pile grows 2.3 times and a random walk 1.5 times. */
    private static final double GROWTH = 1.6;

    private static final double SMALL_COUNT = 2;

    /** The band's reach on either side, in standard deviations. */
    private static final double REACH = 2.45;

    /**
     * The runs can only repeat the history, so the band is widened: by 14% after 200 orders, 52% after 30, and at most to
     * twice its width. A band that is too narrow mends itself, as its alert brings a calibration from more orders.
     */
    private static final double DOUBT = 3.3;

    private static final double ORDERS_TO_HALVE_DOUBT = 20;

    /** The standard deviation of the root of a Poisson count, and the least that is believed of any. */
    private static final double LEAST_DEVIATION = 0.5;

    /** The mean count once the rack has filled. */
    double settled() {
        return quarters(2, 4).mean();
    }

    boolean settles() {
        return quarters(3, 4).mean() <= GROWTH * quarters(1, 2).mean() + SMALL_COUNT;
    }

    double shareAbove(int count) {
        return Observations.of(quarters(0, 4).values(), value -> value > count ? 1 : 0)
                .mean();
    }

    /**
     * The counts that are normal. A count strays further up than down, while its square root strays evenly; so the band
     * is laid around the root, and can have a lower end above zero.
     */
    Band band(int optimum, int ordersUsed) {
        Observations roots = Observations.of(quarters(1, 4).values(), Math::sqrt);
        double widening = Math.sqrt(1 + DOUBT / (1 + ordersUsed / ORDERS_TO_HALVE_DOUBT));
        double reach = REACH * Math.max(LEAST_DEVIATION, roots.deviation()) * widening;
        double low = Math.max(0, roots.mean() - reach);
        double high = roots.mean() + reach;
        return new Band(Math.min(optimum, (int) (low * low)), Math.max(optimum, (int) Math.ceil(high * high)));
    }

    /** The counts from one quarter mark to another, and at least one of each run. */
    private Observations quarters(int from, int to) {
        return new Observations(runs.stream()
                .flatMap(run -> run.subList(run.size() * from / 4, (run.size() * to + 3) / 4).stream())
                .map(Integer::doubleValue)
                .toList());
    }
}
