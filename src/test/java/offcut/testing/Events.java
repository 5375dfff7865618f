package offcut.testing;

import java.nio.charset.StandardCharsets;
import offcut.events.OrderLine;
import offcut.messaging.Topic;
import offcut.messaging.avro.AvroJson;
import offcut.streams.Service;
import org.apache.avro.specific.SpecificRecord;

/** Events written as JSON with single quotation marks, filled in as by {@link String#format}. */
public final class Events {
    private Events() {}

    public static <T extends SpecificRecord> T of(Topic<T> topic, String json, Object... values) {
        return AvroJson.read(json.formatted(values).replace('\'', '"').getBytes(StandardCharsets.UTF_8), topic.type());
    }

    /** A line of square pieces. */
    public static OrderLine line(String material, double length, int quantity, String label) {
        return OrderLine.newBuilder()
                .setMaterial(material)
                .setLength(length)
                .setQuantity(quantity)
                .setLabel(label)
                .build();
    }

    public static <T extends SpecificRecord> void publish(
            Service service, Topic<T> topic, String json, Object... values) {
        service.publish(topic, of(topic, json, values));
    }
}
