package offcut.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Seeded days in a {@link RealShop}. {@code -Dsteps=1000000} runs longer, {@code -Dseed=N} elsewhere. */
class RealShopTest {
    private static final int STEPS_A_SHOP = 500;

    @Test
    void noSawIsSentForALeftoverThatIsNotThereAndDamageStaysLocal() {
        Map<String, Map<Integer, Integer>> disturbed = new TreeMap<>();
        int first = Integer.getInteger("seed", 0);
        for (int seed = first; seed < first + Integer.getInteger("steps", 6_000) / STEPS_A_SHOP; seed++) {
            RealShop shop = new RealShop(new Random(seed), seed % 2 == 1);
            try {
                IntStream.range(0, STEPS_A_SHOP).forEach(step -> shop.step());
                shop.close();
            } catch (AssertionError | RuntimeException fault) {
                throw new AssertionError("seed " + seed + ": " + fault.getMessage(), fault);
            }
            shop.watched.disturbed.forEach((kind, counts) -> counts.forEach((plans, events) ->
                    disturbed.computeIfAbsent(kind, unused -> new TreeMap<>()).merge(plans, events, Integer::sum)));
        }
        disturbed.forEach((kind, counts) -> System.out.println("Plans disturbed=events, by " + kind + ": " + counts));
        assertThat(disturbed.get("cancellation")).containsKeys(0, 1);
        assertThat(disturbed)
                .containsKeys("withdrawn plan finished", "leftover not found", "leftover scrapped", "start taken back");
    }
}
