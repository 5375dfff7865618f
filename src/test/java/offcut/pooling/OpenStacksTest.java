package offcut.pooling;

import static offcut.cutting.Length.millimetres;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Stock;
import org.junit.jupiter.api.Test;

class OpenStacksTest {
    @Test
    void anOrderIsOpenFromItsFirstBarToItsLast() {
        assertThat(OpenStacks.most(List.of(bar("a"), bar("b", "c"), bar("a"), bar("d"))))
                .isEqualTo(3);
        assertThat(OpenStacks.most(List.of(bar("a"), bar("a", "b"), bar("b", "c"))))
                .isEqualTo(2);
        assertThat(OpenStacks.most(List.of(bar("")))).isZero();
    }

    @Test
    void noSequenceOfASmallPlanHasFewerOpenOrders() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int orders = 2 + random.nextInt(11);
            List<Pattern> bars = Stream.generate(() -> bar(random.ints(1 + random.nextInt(3), 0, orders)
                            .mapToObj(order -> "o" + order)
                            .toArray(String[]::new)))
                    .limit(1 + random.nextInt(6))
                    .toList();

            List<Pattern> sequenced = OpenStacks.sequence(bars);

            assertThat(sequenced).containsExactlyInAnyOrderElementsOf(bars);
            assertThat(OpenStacks.most(sequenced)).as("seed %d", seed).isEqualTo(fewest(new ArrayList<>(bars), 0));
        }
    }

    @Test
    void aLongChainOfOrdersIsCutFromOneEnd() {
        List<Pattern> bars = new ArrayList<>();
        for (int order = 0; order < 500; order++) {
            bars.add(bar("o" + order, "o" + (order + 1)));
        }
        Collections.shuffle(bars, new Random(1));

        assertThat(OpenStacks.most(OpenStacks.sequence(bars))).isEqualTo(2);
    }

    private static int fewest(List<Pattern> bars, int fixed) {
        int fewest = fixed == bars.size() ? OpenStacks.most(bars) : Integer.MAX_VALUE;
        for (int i = fixed; i < bars.size(); i++) {
            Collections.swap(bars, fixed, i);
            fewest = Math.min(fewest, fewest(bars, fixed + 1));
            Collections.swap(bars, fixed, i);
        }
        return fewest;
    }

    private static Pattern bar(String... orderIds) {
        List<Piece> pieces = Stream.of(orderIds)
                .map(new Piece(millimetres(100), 1)::withOrderId)
                .toList();
        return new Pattern(Stock.unlimited(millimetres(1000)), 1, pieces, Length.ZERO, false);
    }
}
