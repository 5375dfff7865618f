package offcut.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.events.CommandAction;
import offcut.events.CommandEvent;
import offcut.events.PlanEvent;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.Addressed;
import offcut.messaging.mapping.CommandEvents;
import offcut.messaging.mapping.PlanEvents;
import offcut.shop.material.Material;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import offcut.shop.order.BookEntry;
import offcut.shop.order.PlanState;
import offcut.shop.stage.ReleasePreview;
import offcut.shop.store.Table;
import offcut.shop.view.AllMaterials;
import offcut.streams.Service;
import offcut.text.Plain;
import offcut.web.http.Call;
import offcut.web.http.HeavyWork;
import offcut.web.http.Json;
import offcut.web.http.Listing;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import offcut.web.views.BookJson;
import offcut.web.views.LiveTables;

/** Reads the order books, and previews a release. */
public record BookRoutes(Service service, HeavyWork heavy) {
    private static final String NO_DATE = "none";

    public List<Route> routes() {
        return List.of(
                Route.get("/api/book", Permission.READ, this::summary),
                Route.get("/api/book/{id}", Permission.READ, this::orders),
                Route.post("/api/release-previews", Permission.RELEASE, call -> {
                    ObjectNode body = call.jsonBody();
                    body.putIfAbsent("action", body.textNode(CommandAction.RELEASE.name()));
                    body.putIfAbsent("subject", body.textNode("preview"));
                    Addressed<Message> command = CommandEvents.read(AvroJson.read(body, CommandEvent.class));
                    if (!(command.event() instanceof MaterialMessage.ReleaseRequest request)) {
                        throw new BadInputException("action is not RELEASE; only a release can be previewed");
                    }
                    heavy.run(() -> call.answer(preview(command.owner(), request)));
                }));
    }

    private void summary(Call call) {
        long now = System.currentTimeMillis();
        List<ObjectNode> books = service.read(tables -> tables.owners(Table.MATERIALS)).stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .flatMap(id -> service.read(tables -> BookJson.summary(tables, id, now)).stream())
                .toList();
        call.answer(Json.object().<ObjectNode>set("materials", Json.list(books, book -> book)));
    }

    private void orders(Call call) {
        String id = call.id();
        Listing listing = Listing.of(call);
        Optional<String> dueDate = call.parameter("dueDate");
        if (dueDate.isPresent() && !dueDate.get().matches(NO_DATE + "|\\d{4}-\\d\\d-\\d\\d")) {
            throw new BadInputException(
                    "dueDate is " + Plain.quote(dueDate.get()) + "; give a date as in 2026-03-31, or " + NO_DATE);
        }
        Material material = service.read(tables -> Optional.ofNullable(tables.get(Table.MATERIALS, id, Table.ONLY)))
                .orElseThrow(() -> Refusal.unknown("material", id));
        List<BookEntry> found = service.read(tables -> BookJson.entries(tables, id)).stream()
                .filter(entry -> dueDate.isEmpty() || dueDate.get().equals(Objects.toString(entry.dueDate(), NO_DATE)))
                .filter(entry -> listing.matches(entry.orderId()))
                .toList();
        call.answer(listing.page(found, entry -> BookJson.row(entry, material.unit())));
    }

    private ObjectNode preview(String material, MaterialMessage.ReleaseRequest request) {
        LiveTables tables = new LiveTables(service);
        ReleasePreview preview = ReleasePreview.of(
                service.read(still -> ReleasePreview.load(tables, material, System.currentTimeMillis())),
                request,
                new AllMaterials(tables));
        ObjectNode json = Json.object().put("ordersLeft", preview.ordersLeft());
        return json.set("plans", Json.list(preview.plans(), BookRoutes::unbooked));
    }

    /** Without the ids that only a real release gives out. */
    private static ObjectNode unbooked(PlanState plan) {
        PlanEvent event = PlanEvents.planned(plan);
        event.getPatterns().forEach(pattern -> pattern.setKeep(List.of()));
        return AvroJson.tree(event).remove(List.of("planId", "status", "dependsOn", "replaces", "releaseId", "reason"));
    }
}
