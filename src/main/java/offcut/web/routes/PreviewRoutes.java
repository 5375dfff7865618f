package offcut.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.events.OrderEvent;
import offcut.files.json.PlanJson;
import offcut.messaging.AvroJson;
import offcut.messaging.OrderEvents;
import offcut.shop.view.MaterialState;
import offcut.shop.view.OrderState;
import offcut.shop.view.OrderState.Share;
import offcut.solver.Effort;
import offcut.solver.Planner;
import offcut.streams.Service;
import offcut.web.http.HeavyWork;
import offcut.web.http.Json;
import offcut.web.http.Route;
import offcut.web.views.Amendment;

/** Plans an order on today's stock, and books nothing. */
public record PreviewRoutes(Service service, HeavyWork heavy) {
    /** An order with more materials than this shares the effort of this many among them. */
    private static final double FULL_EFFORTS = 3;

    public List<Route> routes() {
        return List.of(Route.post("/api/previews", call -> {
            OrderEvent order = AvroJson.read(call.jsonBody(), OrderEvent.class);
            Map<String, List<Piece>> lines = OrderEvents.read(order).event().lines();
            heavy.run(() -> call.answer(preview(lines, amended(order))));
        }));
    }

    /** The shares of the order that this one would replace, if there is one. */
    private List<Share> amended(OrderEvent order) {
        return service.read(tables -> OrderState.read(tables, order.getOrderId()))
                .filter(known -> known.ticket().revision() < order.getRevision())
                .map(OrderState::shares)
                .orElse(List.of());
    }

    private ObjectNode preview(Map<String, List<Piece>> lines, List<Share> amended) {
        ObjectNode json = Json.object();
        ArrayNode plans = json.putArray("plans");
        ArrayNode unknown = json.putArray("unknownMaterials");
        Effort effort = Effort.work(FULL_EFFORTS / Math.max(FULL_EFFORTS, lines.size()));
        lines.forEach((id, pieces) -> service.read(tables -> MaterialState.read(tables, id))
                .ifPresentOrElse(
                        material -> plans.add(plan(material, job(material, pieces, amended), effort)),
                        () -> unknown.add(id)));
        return json;
    }

    private static Job job(MaterialState material, List<Piece> pieces, List<Share> amended) {
        return amended.stream()
                .filter(share -> share.material().equals(material.id()))
                .findFirst()
                .map(share -> Amendment.job(material, share, pieces))
                .orElseGet(() -> material.job(material.id(), pieces));
    }

    private static ObjectNode plan(MaterialState material, Job job, Effort effort) {
        ObjectNode json =
                tree(Planner.plan(job, material.material().method(), effort)).put("material", material.id());
        json.set("kerf", Json.length(job.saw().kerf(), job.unit()));
        json.set("frontTrim", Json.length(job.saw().frontTrim(), job.unit()));
        return json;
    }

    private static ObjectNode tree(Plan plan) {
        StringWriter text = new StringWriter();
        PlanJson.write(plan, text);
        return (ObjectNode) AvroJson.parse(text.toString().getBytes(UTF_8));
    }
}
