package offcut.bench;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offcut.events.MaterialEvent;
import offcut.events.OrderEvent;
import offcut.events.StandardBar;
import offcut.messaging.avro.Generated;
import offcut.testing.Events;

/** A window maker's small orders: two to six lengths of one material, one to five pieces each. */
final class LoadOrders {
    static {
        Generated.trust();
    }

    private LoadOrders() {}

    static MaterialEvent material(int number) {
        return MaterialEvent.newBuilder()
                .setMaterial("m" + number)
                .setKerf(5)
                .setFrontTrim(20)
                .setThreshold(600.0)
                .setStock(List.of(new StandardBar(6500.0, null, null, null, null, null, null, null)))
                .build();
    }

    static List<OrderEvent> of(int count, int materials) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(number -> OrderEvent.newBuilder()
                        .setOrderId("o" + number)
                        .setLines(IntStream.range(0, 2 + random.nextInt(5))
                                .mapToObj(line -> Events.line(
                                        "m" + number % materials,
                                        5.0 * random.nextInt(80, 481),
                                        1 + random.nextInt(5),
                                        "p" + line))
                                .toList())
                        .build())
                .toList();
    }
}
