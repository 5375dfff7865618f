package offcut.cutting;

/**
 * A plan's figures. The criterion, the objective and its bound are scores and not lengths; they are in the plan's unit.
 *
 * @param bars the bars cut, leftovers included
 * @param leftoverChange the length of the leftovers made, less that of those used
 * @param criterion {@code wasteFactor × waste + leftoverChange}
 * @param objective the criterion, less the worth of the leftovers made, plus the worth of those used, plus the
 *     surcharge for dear bars and the cost of the set-ups
 * @param lowerBound no plan that cuts as much has a lower objective
 * @param optimal true only if it is proven that no plan is better
 * @param setups as {@link Saw#setups} counts them, or 0 if they were not counted
 */
public record Totals(
        long bars,
        Length waste,
        Length leftoverChange,
        double criterion,
        double objective,
        double lowerBound,
        boolean optimal,
        long setups) {
    /** Totals with no count of the set-ups. */
    public Totals(
            long bars,
            Length waste,
            Length leftoverChange,
            double criterion,
            double objective,
            double lowerBound,
            boolean optimal) {
        this(bars, waste, leftoverChange, criterion, objective, lowerBound, optimal, 0);
    }
}
