package offcut.calibration;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.cutting.Stock;

/** The leftovers of a simulation, counted by length. */
final class SimulatedRack {
    private final NavigableMap<Length, Integer> counts = new TreeMap<>();

    /** A rack that holds the counted leftovers of this stock. */
    SimulatedRack(List<Stock> stock) {
        stock.stream().filter(SimulatedRack::holds).forEach(line -> add(line.length(), line.quantity()));
    }

    /** Whether this line of stock lies on the rack, and is not there afresh for every order. */
    static boolean holds(Stock line) {
        return line.leftover() && line.counted();
    }

    /** The job without its rack. */
    static Job takenFrom(Job job) {
        return job.withStock(job.stock().stream().filter(line -> !holds(line)).toList());
    }

    /** Takes the leftovers that the plan uses, and stores those that it makes. */
    void apply(Plan plan) {
        for (Pattern pattern : plan.patterns()) {
            if (holds(pattern.stock())) {
                add(pattern.stock().length(), -pattern.count());
            }
            if (pattern.remainderKept()) {
                add(pattern.remainder(), pattern.count());
            }
        }
    }

    private void add(Length length, int quantity) {
        if (counts.merge(length, quantity, Math::addExact) == 0) {
            counts.remove(length);
        }
    }

    /** One line for each length, shortest first. */
    List<Stock> stock() {
        return counts.entrySet().stream()
                .map(line -> Stock.leftovers(line.getKey(), line.getValue()))
                .toList();
    }

    /** The number of leftovers that are at least this long. */
    int countFrom(Length length) {
        return counts.tailMap(length).values().stream().reduce(0, Math::addExact);
    }
}
