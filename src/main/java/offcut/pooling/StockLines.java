package offcut.pooling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import offcut.cutting.Job;
import offcut.cutting.Pattern;
import offcut.cutting.Stock;

/** The way to the stock that is left for a part of a job, and back to the lines of the job's own. */
final class StockLines {
    private static final class Line {
        final Stock stock;
        int left;

        Line(Stock stock) {
            this.stock = stock;
            left = stock.quantity();
        }
    }

    private StockLines() {}

    /** The stock less the bars of these patterns. */
    static List<Stock> without(List<Stock> stock, List<Pattern> patterns) {
        Map<Stock, Integer> used = new HashMap<>();
        patterns.forEach(bar -> used.merge(bar.stock().withQuantity(1), bar.count(), Integer::sum));
        List<Stock> left = new ArrayList<>();
        for (Stock line : stock) {
            int taken = Math.min(line.quantity(), used.getOrDefault(line.withQuantity(1), 0));
            used.merge(line.withQuantity(1), -taken, Integer::sum);
            left.add(line.counted() ? line.withQuantity(line.quantity() - taken) : line);
        }
        return left;
    }

    /** Each pattern goes to the first lines that are of its bar's kind and have bars left. */
    static List<Pattern> assign(List<Pattern> patterns, Job job, Function<Stock, Object> kind) {
        Map<Object, Deque<Line>> lines = new HashMap<>();
        job.stock().stream()
                .filter(line -> line.quantity() > 0)
                .forEach(line -> lines.computeIfAbsent(kind.apply(line), unused -> new ArrayDeque<>())
                        .add(new Line(line)));
        List<Pattern> assigned = new ArrayList<>();
        for (Pattern bar : patterns) {
            Deque<Line> queue = Objects.requireNonNull(lines.get(kind.apply(bar.stock())));
            boolean kept = job.policy().keeps(bar.remainder());
            int wanted = bar.count();
            while (wanted > 0) {
                Line line = queue.getFirst();
                int taken = Math.min(wanted, line.left);
                assigned.add(new Pattern(line.stock, taken, bar.pieces(), bar.remainder(), kept, bar.mitreLoss()));
                wanted -= taken;
                line.left -= taken;
                if (line.left == 0) {
                    queue.removeFirst();
                }
            }
        }
        return assigned;
    }
}
