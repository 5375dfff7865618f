package offcut.web.routes;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.HttpStatus;
import java.util.List;
import offcut.messaging.AvroJson;
import offcut.messaging.Topic;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Route;
import org.apache.avro.specific.SpecificRecord;

/** The routes that change something. Each publishes the event that a Kafka client would. */
public record WriteRoutes(Service service) {
    public List<Route> routes() {
        return List.of(
                Route.put(
                        "/api/materials/{id}",
                        call -> publish(call, Topic.MATERIALS, MaterialBody.asEvent(call.id(), call.jsonBody()))),
                post("/api/orders", Topic.ORDERS),
                post("/api/stock-movements", Topic.STOCK_MOVEMENTS),
                post("/api/cut-reports", Topic.CUT_REPORTS),
                post("/api/recalibrations", Topic.RECALIBRATIONS),
                post("/api/commands", Topic.COMMANDS));
    }

    private Route post(String path, Topic<?> topic) {
        return Route.post(path, call -> publish(call, topic, call.jsonBody()));
    }

    private <T extends SpecificRecord> void publish(Call call, Topic<T> topic, JsonNode body) {
        T event = AvroJson.read(body, topic.type());
        service.publish(topic, event);
        call.answer(HttpStatus.ACCEPTED, Json.object().put(topic.keyField(), topic.key(event)));
    }
}
