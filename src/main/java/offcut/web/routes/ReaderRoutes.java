package offcut.web.routes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.events.MovementType;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.cutlist.CutList;
import offcut.files.cutlist.ReadingFolder;
import offcut.files.cutlist.SavedReading;
import offcut.files.stock.StockTable;
import offcut.messaging.Outbound;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.Inbound;
import offcut.messaging.tables.CutListEvents;
import offcut.messaging.tables.StockTableEvents;
import offcut.text.Lengths;
import offcut.text.Plain;
import offcut.web.http.Call;
import offcut.web.http.HeavyWork;
import offcut.web.http.Json;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Route;
import org.apache.avro.specific.SpecificRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads what people write, a cut list or one length, just as the commands do, and keeps saved readings. Nothing is published. */
public record ReaderRoutes(HeavyWork heavy, ReadingFolder readings) {
    private static final Logger LOG = LoggerFactory.getLogger(ReaderRoutes.class);

    /** What a list's rows stand for. */
    private enum Content {
        ORDERS,
        LEFTOVERS,
        MATERIALS
    }

    public List<Route> routes() {
        return List.of(
                Route.post("/api/cut-lists", Permission.ORDER, this::cutList),
                Route.get("/api/list-readings", Permission.READ, this::listReadings),
                Route.put("/api/list-readings/" + Route.ID, Permission.PLAN, this::saveReading),
                Route.get("/api/lengths", Permission.READ, ReaderRoutes::length));
    }

    private void cutList(Call call) throws IOException {
        InputFile file = new InputFile(call.parameter("name").orElse("the list"), call.body());
        heavy.run(() -> call.answer(read(file, call)));
    }

    private ObjectNode read(InputFile file, Call call) {
        SavedReading reading = call.parameter("reading")
                .map(readings::read)
                .orElse(new SavedReading(Map.of()))
                .overriddenBy(asked(call));
        CutListOptions options = reading.options(sets(call));
        Content content = call.choice("as", Content.class).orElse(Content.ORDERS);
        String material = call.parameter("material").orElse("");
        String id = call.parameter("id").orElse(file.name());
        List<String> warnings = new ArrayList<>();
        Optional<StockTable> table = switch (content) {
            case ORDERS -> Optional.empty();
            case LEFTOVERS -> StockTableEvents.ifMoreThanAList(file, options, false, warnings::add);
            case MATERIALS -> Optional.of(StockTable.read(file, options));
        };
        if (table.isPresent()) {
            StockTableEvents rows = new StockTableEvents(table.get(), options.unit(), material);
            return json(
                    content == Content.MATERIALS
                            ? rows.definitions().stream()
                                    .<SpecificRecord>map(Outbound::event)
                                    .toList()
                            : rows.movements(id),
                    rows.notes(),
                    table.get().warnings(),
                    reading);
        }
        CutList list =
                content == Content.ORDERS ? CutList.readWithDueDates(file, options) : CutList.read(file, options);
        CutListEvents rows = new CutListEvents(list, options.unit(), material);
        return json(
                content == Content.ORDERS ? rows.orders(id) : rows.movements(id, MovementType.FOUND),
                Stream.concat(list.notes().stream(), rows.notes().stream()).toList(),
                Stream.concat(warnings.stream(), list.warnings().stream()).toList(),
                reading.learnedFrom(list));
    }

    private static ObjectNode json(
            List<? extends SpecificRecord> events, List<String> notes, List<String> warnings, SavedReading reading) {
        // All are checked now, so that a file is not found to be bad when half of it has been sent.
        events.forEach(Inbound::read);
        ObjectNode json = Json.object();
        json.set("notes", Json.texts(notes));
        json.set("warnings", Json.texts(warnings));
        json.set("reading", json(reading));
        json.set("events", Json.list(events, AvroJson::tree));
        return json;
    }

    private static SavedReading asked(Call call) {
        Map<String, String> settings = new HashMap<>();
        SavedReading.KEYS.forEach(key -> call.parameter(key).ifPresent(value -> settings.put(key, value)));
        return new SavedReading(settings);
    }

    private static int sets(Call call) {
        String sets = call.parameter("sets").orElse("1");
        if (!sets.matches("\\d{1,8}")) {
            throw new BadInputException("sets is " + Plain.quote(sets) + "; give a whole number");
        }
        return Integer.parseInt(sets);
    }

    /** A file that someone has spoiled is listed with its fault, and does not hide the others. */
    private void listReadings(Call call) {
        call.answer(Json.object().set("items", Json.list(readings.names(), name -> {
            ObjectNode item = Json.object().put("name", name);
            try {
                return item.<ObjectNode>set("reading", json(readings.read(name)));
            } catch (BadInputException fault) {
                return item.put("error", fault.getMessage());
            }
        })));
    }

    private void saveReading(Call call) throws IOException {
        SavedReading reading = ReadingFolder.parse(new InputFile("the reading", call.body()));
        try {
            readings.write(call.id(), reading);
        } catch (IllegalStateException fault) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    fault.getMessage() + "; set readings.dir to a folder that Offcut may write to");
        }
        LOG.info(
                "The reading {} was saved by {}",
                Plain.quote(call.id()),
                Objects.toString(call.caller().name(), "a user on this machine"));
        call.answer(json(reading));
    }

    private static ObjectNode json(SavedReading reading) {
        ObjectNode json = Json.object();
        reading.settings().forEach(json::put);
        return json;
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
