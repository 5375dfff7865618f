package offcut.web.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import offcut.cutting.BadInputException;
import offcut.events.CommandAction;
import offcut.messaging.Topic;
import offcut.messaging.avro.AvroJson;
import offcut.streams.Service;
import offcut.web.http.Call;
import offcut.web.http.Json;
import offcut.web.http.Permission;
import offcut.web.http.Route;
import org.apache.avro.specific.SpecificRecord;

/** The routes that change something. Each publishes the event that a Kafka client would, under the caller's name. */
public record WriteRoutes(Service service) {
    public List<Route> routes() {
        return List.of(
                Route.put(
                        "/api/materials/{id}",
                        Permission.DEFINE,
                        call -> publish(call, Topic.MATERIALS, MaterialBody.asEvent(call.id(), call.jsonBody()))),
                post("/api/orders", Permission.ORDER, Topic.ORDERS),
                post("/api/stock-movements", Permission.STOCK, Topic.STOCK_MOVEMENTS),
                post("/api/cut-reports", Permission.CUT, Topic.CUT_REPORTS),
                Route.post("/api/releases", Permission.RELEASE, this::release),
                post("/api/recalibrations", Permission.PLAN, Topic.RECALIBRATIONS),
                post("/api/commands", Permission.PLAN, Topic.COMMANDS));
    }

    /** The one command that needs no more than its own permission. */
    private void release(Call call) throws IOException {
        ObjectNode body = call.jsonBody();
        String release = CommandAction.RELEASE.name();
        if (!body.path("action").asText(release).equalsIgnoreCase(release)) {
            throw new BadInputException("action is not RELEASE; send other commands to POST /api/commands");
        }
        publish(call, Topic.COMMANDS, body.put("action", release));
    }

    private Route post(String path, Permission permission, Topic<?> topic) {
        return Route.post(path, permission, call -> publish(call, topic, call.jsonBody()));
    }

    private <T extends SpecificRecord> void publish(Call call, Topic<T> topic, JsonNode body) {
        T event = AvroJson.read(body, topic.type());
        service.publish(topic, event, call.caller().name());
        call.answer(HttpStatus.ACCEPTED, Json.object().put(topic.keyField(), topic.key(event)));
    }
}
