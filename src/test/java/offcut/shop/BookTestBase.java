package offcut.shop;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.messaging.Topic;

/** The words for a material with an order book. Due dates are in days from today. */
abstract class BookTestBase extends ShopTestBase {
    static final String RELEASE = "{'material': 'm', 'action': 'RELEASE', 'subject': '%s', %s}";
    static final String ORDER_FOR_MACHINE =
            "{'orderId': '%s', 'dueDate': '%s', 'machine': '%s', 'lines': [{'material': 'm', 'length': 1000, 'quantity': 1}]}";

    void pool(String pooling, String... fields) {
        define(Stream.concat(Stream.of("'pooling': {" + pooling + "}"), Arrays.stream(fields))
                .toArray(String[]::new));
    }

    LocalDate day(int ahead) {
        return shop.today().plusDays(ahead);
    }

    String through(int ahead) {
        return "'through': '" + day(ahead) + "'";
    }

    void due(String id, int ahead, int... lengths) {
        amend(id, 0, ahead, lengths);
    }

    void amend(String id, int revision, int ahead, int... lengths) {
        shop.send(
                Topic.ORDERS,
                "{'orderId': '%s', 'revision': %d, 'dueDate': '%s', 'lines': [%s]}",
                id,
                revision,
                day(ahead),
                lines(lengths));
    }

    void release(String subject, String fields) {
        shop.send(Topic.COMMANDS, RELEASE, subject, fields);
    }

    void putBack(int plan) {
        shop.send(Topic.COMMANDS, "{'material': 'm', 'action': 'PUT_BACK', 'subject': 'm-P%d'}", plan);
    }

    void days(int days) {
        pass(Duration.ofDays(days));
    }

    void pass(Duration time) {
        shop.pass(time);
        shop.settle();
    }

    /** Each pattern, as in "a 4000, b 2000". */
    List<String> bars(int plan) {
        return plan(plan).getPatterns().stream()
                .map(pattern -> pattern.getPieces().stream()
                        .map(piece -> piece.getOrderId() + " " + (int) piece.getLength())
                        .sorted()
                        .collect(Collectors.joining(", ")))
                .toList();
    }
}
