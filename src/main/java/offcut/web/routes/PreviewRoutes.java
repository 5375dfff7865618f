package offcut.web.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Totals;
import offcut.events.OrderEvent;
import offcut.files.json.PlanJson;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.OrderEvents;
import offcut.shop.message.MaterialMessage;
import offcut.shop.order.OrderHeader;
import offcut.shop.stage.Preview;
import offcut.shop.store.Table;
import offcut.solver.Effort;
import offcut.solver.Planner;
import offcut.streams.Service;
import offcut.web.http.HeavyWork;
import offcut.web.http.Json;
import offcut.web.http.Permission;
import offcut.web.http.Route;

/** Plans an order on today's stock, and books nothing. */
public record PreviewRoutes(Service service, HeavyWork heavy) {
    /** An order with more materials than this shares the effort of this many among them. */
    private static final double FULL_EFFORTS = 3;

    public List<Route> routes() {
        return List.of(Route.post("/api/previews", Permission.ORDER, call -> {
            OrderEvent order = AvroJson.read(call.jsonBody(), OrderEvent.class);
            Map<String, List<Piece>> lines = OrderEvents.read(order).event().lines();
            heavy.run(() -> call.answer(preview(order, lines)));
        }));
    }

    private ObjectNode preview(OrderEvent order, Map<String, List<Piece>> lines) {
        // Unless it would replace a revision, it is tried as a new order, under the one id that no order can have.
        OrderHeader known = service.read(
                        tables -> Optional.ofNullable(tables.get(Table.HEADERS, order.getOrderId(), Table.ONLY)))
                .orElse(null);
        String orderId = known != null && known.revision() < order.getRevision() ? order.getOrderId() : "";
        ObjectNode json = Json.object();
        ArrayNode plans = json.putArray("plans");
        ArrayNode unknown = json.putArray("unknownMaterials");

        Effort effort = Effort.work(FULL_EFFORTS / Math.max(FULL_EFFORTS, lines.size()));
        lines.forEach((id, pieces) -> {
            var revision = new MaterialMessage.Revise(orderId, order.getRevision(), order.getMachine(), null, pieces);
            Optional<Preview> preview = service.read(tables -> Preview.of(tables, id, revision));
            if (preview.isEmpty()) {
                unknown.add(id);

            } else {
                plans.add(plan(preview.get(), effort));
            }
        });
        return json;
    }

    private static ObjectNode plan(Preview preview, Effort effort) {
        Job job = preview.job();
        ObjectNode json =
                tree(Planner.plan(job, preview.method(), effort), job.saw()).put("material", job.name());
        json.put("pooled", preview.pooled());
        json.set("kerf", Json.length(job.saw().kerf(), job.unit()));
        json.set("frontTrim", Json.length(job.saw().frontTrim(), job.unit()));
        json.set("height", Json.length(job.saw().section().height(), job.unit()));
        if (job.saw().setupCost().exceeds(Length.ZERO)) {
            Totals free = Planner.plan(
                            job.withSaw(
                                    job.saw().withSetups(Length.ZERO, job.saw().bundle())),
                            preview.method(),
                            effort)
                    .totals();
            json.putObject("withFreeSetups")
                    .put("setups", free.setups())
                    .set("waste", Json.length(free.waste(), job.unit()));
        }
        return json;
    }

    private static ObjectNode tree(Plan plan, Saw saw) {
        StringWriter text = new StringWriter();
        PlanJson.write(plan, saw, null, text);
        return (ObjectNode) AvroJson.parse(text.toString().getBytes(UTF_8));
    }
}
