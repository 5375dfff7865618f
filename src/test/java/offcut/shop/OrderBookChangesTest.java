package offcut.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import offcut.messaging.Topic;
import offcut.shop.order.OrderStatus;
import offcut.testing.Events;
import org.junit.jupiter.api.Test;

/** What a new day or a new definition does to orders that wait. */
class OrderBookChangesTest extends BookTestBase {

    @Test
    void aHeldOrderGetsTheLeftoverOfAnEarlierDayWhereNoCutsAreReported() {
        pool("", "'stock': [{'length': 6000, 'quantity': 1}]", "'reportsCuts': false");
        due("a", 0, 2000);
        due("b", 0, 3000);
        assertThat(status("b")).isEqualTo(OrderStatus.HELD);

        days(1);
        pass(Duration.ofSeconds(2));
        assertThat(status("b")).isEqualTo(OrderStatus.PLANNED);
        assertThat(plan(3).getPatterns().get(0).getFetch()).containsExactly("L1");
    }

    @Test
    void theBookStaysIfPoolingIsBackBeforeItHasEmptied() {
        pool("");
        due("a", 5, 2000);
        shop.publish(Events.of(Topic.MATERIALS, "{'material': 'm', 'stock': [{'length': 6000}]}"));
        pool("");
        pass(Duration.ofSeconds(20));
        assertThat(status("a")).isEqualTo(OrderStatus.OPEN);
    }
}
