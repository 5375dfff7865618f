package offcut.solver.hash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VisitedStatesTest {
    @Test
    void noFewPiecesOfOneSizeHashAsSomeOfAnother() {
        long distinct = IntStream.range(-2000, 2000)
                .boxed()
                .flatMap(index -> IntStream.rangeClosed(1, 16).mapToObj(count -> count * VisitedStates.salt(index)))
                .distinct()
                .count();

        assertThat(distinct).isEqualTo(4000 * 16);
    }
}
