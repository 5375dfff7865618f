package offcut.calibration;

/**
 * The totals of a simulation so far. Lengths are plain numbers in the sequence's unit.
 *
 * @param newBars the new bars cut, and {@code newLength} their length
 * @param pieceLength the length of all pieces cut
 * @param leftoverChange how much longer the rack's leftovers are in all than at the start
 * @param criterion the sum of the plans' criteria
 * @param leftovers the leftover count now; the mean and the most are over the counts after each plan
 * @param unmetPieces the pieces that the stock could not yield
 * @param setups the sum of the plans' set-ups, whose cost is no part of the criterion
 */
public record Outcome(
        int orders,
        long newBars,
        double newLength,
        double pieceLength,
        double waste,
        double leftoverChange,
        double criterion,
        int leftovers,
        double meanLeftovers,
        int mostLeftovers,
        long unmetPieces,
        long setups) {
    /** An outcome with no count of the set-ups. */
    public Outcome(
            int orders,
            long newBars,
            double newLength,
            double pieceLength,
            double waste,
            double leftoverChange,
            double criterion,
            int leftovers,
            double meanLeftovers,
            int mostLeftovers,
            long unmetPieces) {
        this(
                orders,
                newBars,
                newLength,
                pieceLength,
                waste,
                leftoverChange,
                criterion,
                leftovers,
                meanLeftovers,
                mostLeftovers,
                unmetPieces,
                0);
    }

    /** The waste in percent of the material used up. Leftovers kept are not used up. */
    public double wastePercent() {
        return waste == 0 ? 0 : 100 * waste / (pieceLength + waste);
    }
}
