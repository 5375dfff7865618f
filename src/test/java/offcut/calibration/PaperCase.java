package offcut.calibration;

import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.solver.Method;

/**
 * One of the four cases of Tomat and Gradišar (2014): the orders of their Table 3, and the start, the step and the best
 * threshold of their TOP.
 */
public record PaperCase(int number, int shortest, int longest, int meanQuantity, int first, int step, int threshold) {
    public static final List<PaperCase> ALL = List.of(
            new PaperCase(1, 5, 83, 125, 20, 5, 35),
            new PaperCase(2, 6, 146, 102, 20, 10, 30),
            new PaperCase(3, 8, 209, 79, 80, 10, 90),
            new PaperCase(4, 11, 335, 34, 100, 10, 150));

    /** Case 4 after the shift of Table 8. */
    public static final PaperCase SHIFTED = new PaperCase(4, 15, 400, 34, 100, 10, 150);

    /** The leftover count after each order of that shift. */
    public static final List<Integer> TABLE_8 = List.of(
            4, 1, 16, 2, 1, 2, 2, 1, 4, 11, 1, 10, 10, 2, 9, 12, 4, 12, 10, 18, 29, 34, 26, 12, 12, 24, 51, 34, 72, 83);

    private static final int LENGTHS = 20;
    private static final List<Stock> BARS =
            List.of(Stock.bars(Length.millimetres(1000), 100), Stock.bars(Length.millimetres(1100), 100));

    /** An order that needs over 95% of the stock is drawn again, since the paper's are all met. */
    private static final Length LARGEST_ORDER = Length.millimetres(199_500);

    /** Thirty orders, with the paper's best threshold in force. */
    public Sequence sequence(int seed) {
        // Small seeds begin with small numbers, so the seed is spread first.
        Cutgen cutgen = new Cutgen(1994 + 1_000_003 * seed + 7919 * number);
        return new Sequence(
                Job.of(BARS, List.of()).withPolicy(Policy.keepFrom(Length.millimetres(threshold))),
                Stream.generate(() -> cutgen.order(LENGTHS, shortest, longest, meanQuantity))
                        .filter(order -> Workload.size(order) <= LARGEST_ORDER.ticks())
                        .limit(PaperSearch.ORDERS)
                        .toList());
    }

    /** The trials of the paper's TOP on these orders, with this case's start and step. */
    public List<Calibration.Trial> trials(Sequence sequence) {
        Workload workload = Workload.of(CalibrationTask.of(sequence, Method.ECOLA_CLASSIC));
        try (SimulationRunner runner =
                new SimulationRunner(workload, Method.ECOLA_CLASSIC, SimulationSize.USUAL_HORIZON, 1, Progress.NONE)) {
            return PaperSearch.search(runner, sequence, Length.millimetres(first), Length.millimetres(step), null)
                    .trials();
        }
    }
}
