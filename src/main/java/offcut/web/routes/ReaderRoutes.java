package offcut.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offcut.cutting.Unit;
import offcut.events.MovementType;
import offcut.files.CutListOptions;
import offcut.files.Field;
import offcut.files.InputFile;
import offcut.files.cutlist.CutList;
import offcut.messaging.AvroJson;
import offcut.messaging.CutListEvents;
import offcut.messaging.Inbound;
import offcut.text.DecimalMark;
import offcut.text.Lengths;
import offcut.web.http.Call;
import offcut.web.http.HeavyWork;
import offcut.web.http.Json;
import offcut.web.http.Route;
import org.apache.avro.specific.SpecificRecord;

/** Reads what people write, a cut list or one length, just as the commands do. Nothing is published. */
public record ReaderRoutes(HeavyWork heavy) {
    /** What a list's rows stand for. */
    private enum Content {
        ORDERS,
        LEFTOVERS
    }

    public List<Route> routes() {
        return List.of(Route.post("/api/cut-lists", this::cutList), Route.get("/api/lengths", ReaderRoutes::length));
    }

    private void cutList(Call call) throws IOException {
        InputFile file = new InputFile(call.parameter("name").orElse("the list"), call.body());
        heavy.run(() -> call.answer(read(file, call)));
    }

    private static ObjectNode read(InputFile file, Call call) {
        CutList list = CutList.read(file, options(call));
        CutListEvents rows =
                new CutListEvents(list, unit(call), call.parameter("material").orElse(""));
        String id = call.parameter("id").orElse(file.name());
        List<? extends SpecificRecord> events =
                switch (call.choice("as", Content.class).orElse(Content.ORDERS)) {
                    case ORDERS -> rows.orders(id);
                    case LEFTOVERS -> rows.movements(id, MovementType.FOUND);
                };
        // All are checked now, so that a file is not found to be bad when half of it has been sent.
        events.forEach(Inbound::read);
        ObjectNode json = Json.object();
        json.set("notes", Json.texts(list.notes()));
        json.set(
                "warnings",
                Json.texts(Stream.concat(list.warnings().stream(), rows.warnings().stream())
                        .toList()));
        json.set("events", Json.list(events, AvroJson::tree));
        return json;
    }

    private static CutListOptions options(Call call) {
        Map<Field, String> columns = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            call.parameter("column." + field.id()).ifPresent(column -> columns.put(field, column));
        }
        return new CutListOptions(
                unit(call),
                call.choice("decimal", DecimalMark.class).orElse(null),
                call.parameter("encoding").orElse(null),
                call.parameter("sheet").orElse(null),
                columns);
    }

    private static void length(Call call) {
        Unit unit = unit(call);
        call.answer(Json.object()
                .set("length", Json.length(Lengths.parse(call.parameter("text").orElse(""), unit), unit)));
    }

    private static Unit unit(Call call) {
        return call.choice("unit", Unit.class).orElse(Unit.MM);
    }
}
