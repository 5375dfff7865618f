package offcut.shop.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.shop.material.PastOrder;
import org.junit.jupiter.api.Test;

class ShiftTest {
    /** Each three numbers give a count of orders and their range of lengths. */
    private static List<PastOrder> history(int seed, int... stretches) {
        Random random = new Random(seed);
        List<PastOrder> history = new ArrayList<>();
        for (int i = 0; i < stretches.length; i += 3) {
            int shortest = stretches[i + 1];
            int longest = stretches[i + 2];
            for (int order = 0; order < stretches[i]; order++) {
                history.add(new PastOrder(
                        history.size() + 1,
                        Stream.generate(() -> new Piece(Length.millimetres(random.nextInt(shortest, longest)), 1))
                                .limit(4)
                                .toList(),
                        0,
                        null));
            }
        }
        return history;
    }

    private static long foundNear(long position, int... stretches) {
        return IntStream.range(0, 100)
                .filter(seed -> Math.abs(Shift.latest(history(seed, stretches)).orElse(0) - position) <= 1)
                .count();
    }

    @Test
    void aShiftIsPlacedToWithinAnOrder() {
        assertThat(foundNear(60, 60, 300, 2400, 9, 1500, 2900)).isGreaterThanOrEqualTo(85);
    }

    @Test
    void ofTwoShiftsItIsTheLatest() {
        assertThat(foundNear(100, 50, 3000, 5000, 50, 300, 2400, 12, 1500, 2900))
                .isGreaterThanOrEqualTo(85);
    }

    @Test
    void steadyOrdersSeldomShowOne() {
        assertThat(foundNear(0, 200, 300, 2400)).isGreaterThanOrEqualTo(95);
        assertThat(Shift.latest(history(1, 50, 1000, 1001))).isEmpty();
        assertThat(Shift.latest(List.of())).isEmpty();
    }
}
