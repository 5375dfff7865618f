package offcut.pooling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;

/** An order is open at the saw, with a stack of its own, from the first bar that yields one of its pieces to the last. */
public final class OpenStacks {
    /** The search takes too long for more orders than this, so their bars stay as they come. */
    private static final int MOST_ORDERS = 2000;

    private OpenStacks() {}

    /** The most orders that are open at once if the patterns are cut in this sequence. */
    public static int most(List<Pattern> patterns) {
        Map<String, Integer> last = new HashMap<>();
        int[] change = new int[patterns.size() + 1];
        for (int i = 0; i < patterns.size(); i++) {
            for (Piece piece : patterns.get(i).pieces()) {
                if (!piece.orderId().isEmpty() && last.put(piece.orderId(), i) == null) {
                    change[i]++;
                }
            }
        }
        last.values().forEach(i -> change[i + 1]--);
        int open = 0;
        int most = 0;
        for (int step : change) {
            open += step;
            most = Math.max(most, open);
        }
        return most;
    }

    /** The same patterns with few orders open at once: the fewest possible for up to 12 orders. */
    public static List<Pattern> sequence(List<Pattern> patterns) {
        return sequenceOfBlocks(patterns.stream().map(List::of).toList());
    }

    /** The same for a plan. Where set-ups have a cost, bars that are cut alike stay together. */
    public static Plan sequence(Plan plan, Saw saw) {
        return most(plan.patterns()) <= 1
                ? plan
                : new Plan(plan.name(), plan.unit(), sequence(plan.patterns(), saw), plan.unmet(), plan.totals());
    }

    private static List<Pattern> sequence(List<Pattern> patterns, Saw saw) {
        if (saw.setupCost().ticks() == 0 || saw.bundle() == 1) {
            return sequence(patterns);
        }
        Map<List<Object>, List<Pattern>> alike = new LinkedHashMap<>();
        for (Pattern bar : patterns) {
            Map<Piece, Integer> sizes = new HashMap<>();
            bar.pieces().forEach(piece -> sizes.merge(LaterPieces.size(piece), piece.quantity(), Integer::sum));
            List<Object> cut = List.of(bar.stock().withQuantity(1), sizes);
            alike.computeIfAbsent(cut, unused -> new ArrayList<>()).add(bar);
        }
        return sequenceOfBlocks(List.copyOf(alike.values()));
    }

    private static List<Pattern> sequenceOfBlocks(List<List<Pattern>> blocks) {
        Map<String, Integer> numbers = new HashMap<>();
        List<BitSet> ordersOfBlock = new ArrayList<>();
        for (List<Pattern> block : blocks) {
            BitSet orders = new BitSet();
            block.stream()
                    .flatMap(pattern -> pattern.pieces().stream())
                    .filter(piece -> !piece.orderId().isEmpty())
                    .forEach(piece -> orders.set(numbers.computeIfAbsent(piece.orderId(), id -> numbers.size())));
            ordersOfBlock.add(orders);
        }
        List<Pattern> given = blocks.stream().flatMap(List::stream).toList();
        if (numbers.size() > MOST_ORDERS) {
            return given;
        }
        int[] turn = ClosingOrder.turns(numbers.size(), ordersOfBlock);
        int[] firstTurn = ordersOfBlock.stream()
                .mapToInt(orders -> orders.stream().map(i -> turn[i]).min().orElse(0))
                .toArray();
        List<Pattern> found = IntStream.range(0, blocks.size())
                .boxed()
                .sorted(Comparator.comparingInt(block -> firstTurn[block]))
                .flatMap(block -> blocks.get(block).stream())
                .toList();
        return most(found) <= most(given) ? found : given;
    }
}
