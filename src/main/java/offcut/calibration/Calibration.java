package offcut.calibration;

import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Worth;

/**
 * What TOP found for one material, and its evidence.
 *
 * @param optimalLeftovers the paper's UO_opt: the leftover count at which the rack settles
 * @param deadBelow a leftover on the rack that is shorter than this is not worth keeping, and the monitor leaves it out
 * @param changed false if the settings in force were kept, because nothing beat them
 * @param ordersUsed how many real orders it learned from
 * @param notes what a reader should know, in whole sentences, such as why the answer is cautious
 */
public record Calibration(
        Length threshold,
        Worth worth,
        int optimalLeftovers,
        Band band,
        Length deadBelow,
        List<Trial> trials,
        Forecast forecast,
        boolean changed,
        int ordersUsed,
        List<String> notes) {

    /** The simulated criterion, in the material's unit, and the leftover count at one threshold. */
    public record Trial(Length threshold, double criterion, double leftovers) {}

    /**
     * Expected waste, in percent of the material used up.
     *
     * @param wastePercentBefore the same under the settings in force
     * @param uncertainty half the width of the 95% interval of their difference, in percentage points
     */
    public record Forecast(double wastePercent, double wastePercentBefore, double uncertainty) {}

    public Calibration {
        trials = List.copyOf(trials);
        notes = List.copyOf(notes);
    }

    /** The leftovers of this stock that are not worth keeping. Scrapping them is left to the shop. */
    public List<Stock> notWorthKeeping(List<Stock> stock) {
        return stock.stream()
                .filter(line -> SimulatedRack.holds(line) && line.quantity() > 0 && deadBelow.exceeds(line.length()))
                .toList();
    }

    /** The policy to plan with. */
    public Policy policy(double wasteFactor) {
        return new Policy(threshold, wasteFactor, worth);
    }
}
