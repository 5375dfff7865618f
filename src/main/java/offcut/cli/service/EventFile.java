package offcut.cli.service;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import offcut.cli.input.CutListFlags;
import offcut.cutting.BadInputException;
import offcut.events.MovementType;
import offcut.events.OrderEvent;
import offcut.events.StockMovementEvent;
import offcut.files.InputFile;
import offcut.files.stock.StockTable;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.Inbound;
import offcut.messaging.tables.CutListEvents;
import offcut.messaging.tables.StockTableEvents;
import offcut.text.Plain;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that turn a file into events, and that reading. Each event is checked as the service would check it. */
final class EventFile {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec flags;

    @Mixin
    private final CutListFlags cutList = new CutListFlags();

    @Option(
            names = "--material",
            paramLabel = "ID",
            order = 10,
            description = "The material of a cut list's rows that name none.")
    private String material = "";

    @Option(
            names = "--id",
            paramLabel = "ID",
            order = 11,
            description =
                    "The id of a cut list's order or movement. An order's is otherwise its order column or the file's name.")
    private @Nullable String id;

    @Option(
            names = "--revision",
            paramLabel = "N",
            order = 12,
            description = "The revision of a cut list's orders; a higher one amends them.")
    private @Nullable Integer revision;

    @Option(
            names = "--due-date",
            paramLabel = "DATE",
            order = 13,
            description = "When a cut list's orders are due, such as 2026-12-21, in place of its date column.")
    private @Nullable String dueDate;

    @Option(
            names = "--receipt",
            order = 14,
            description = "A list of stock is new bars received, not leftovers found. Needs --id.")
    private boolean receipt;

    /** A table of materials also gives movements, for what is on hand. */
    List<Outbound<?>> read(InputFile file, Topic<?> topic) {
        if (file.isJson()) {
            refuseFlagsFor(file);
            return fromJson(file, topic);
        }
        List<Outbound<?>> events = fromTable(file, topic);
        for (Outbound<?> event : events) {
            try {
                Inbound.read(event.event());
            } catch (BadInputException fault) {
                throw fault.at(file.name() + ", " + Plain.quote(event.key()));
            }
        }
        return events;
    }

    /** A flag that is silently ignored would let a user believe that it had worked. */
    private void refuseFlagsFor(InputFile json) {
        for (OptionSpec flag : flags.options()) {
            if (!flag.originalStringValues().isEmpty()) {
                throw new BadInputException(
                        json.name() + " is JSON, and " + flag.longestName() + " is for cut lists; say it in the file");
            }
        }
    }

    private static <T extends SpecificRecord> List<Outbound<?>> fromJson(InputFile file, Topic<T> topic) {
        List<JsonNode> values = values(file);
        List<Outbound<?>> events = new ArrayList<>();
        for (JsonNode value : values) {
            try {
                T event = AvroJson.read(value, topic.type());
                Inbound.read(event);
                events.add(new Outbound<>(topic, event));
            } catch (BadInputException fault) {
                throw fault.at(file.name() + (values.size() == 1 ? "" : ", event " + (events.size() + 1)));
            }
        }
        return events;
    }

    private static List<JsonNode> values(InputFile file) {
        List<JsonNode> values = new ArrayList<>();
        try {
            for (JsonNode value : AvroJson.parseAll(file.bytes())) {
                (value.isArray() ? value : List.of(value)).forEach(values::add);
            }
        } catch (BadInputException fault) {
            throw fault.at(file.name());
        }
        if (values.isEmpty()) {
            throw new BadInputException(file.name() + " holds no event");
        }
        return values;
    }

    private List<Outbound<?>> fromTable(InputFile file, Topic<?> topic) {
        boolean forOrders = revision != null || dueDate != null;
        if (topic.equals(Topic.ORDERS) && !receipt) {
            return to(Topic.ORDERS, orders(file));
        }
        if (topic.equals(Topic.STOCK_MOVEMENTS) && !forOrders) {
            return to(Topic.STOCK_MOVEMENTS, movements(file));
        }
        if (topic.equals(Topic.MATERIALS) && !forOrders && !receipt && id == null) {
            List<Outbound<?>> definitions =
                    told(StockTable.read(file, cutList.options())).definitions();
            cutList.tell(
                    "  Each definition replaces the one before whole, so an order book or a method must be set again");
            return definitions;
        }
        throw new BadInputException(
                file.name() + " is not JSON; a table can be sent as orders (with --revision and --due-date),"
                        + " as stock (with --receipt) or as materials (without these and --id)");
    }

    private static <T extends SpecificRecord> List<Outbound<?>> to(Topic<T> topic, List<T> events) {
        return events.stream()
                .<Outbound<?>>map(event -> new Outbound<>(topic, event))
                .toList();
    }

    private StockTableEvents told(StockTable table) {
        StockTableEvents events = new StockTableEvents(table, cutList.unit(), material);
        events.notes().forEach(note -> cutList.tell("  " + note));
        table.warnings().forEach(cutList::warn);
        return events;
    }

    private List<OrderEvent> orders(InputFile file) {
        CutListEvents rows = new CutListEvents(
                dueDate == null ? cutList.readWithDueDates(file) : cutList.read(file), cutList.unit(), material);
        if (id == null
                && !file.isNamed()
                && rows.list().rows().stream().anyMatch(row -> row.order().isEmpty())) {
            throw new BadInputException(
                    "an order from standard input or several files has no name; give it one with --id");
        }
        rows.notes().forEach(note -> flags.commandLine().getErr().println("  " + note));
        List<OrderEvent> orders =
                rows.orders(id != null ? id : file.name().replaceAll("^.*[/\\\\]|\\.[^./\\\\]*$", ""));
        orders.forEach(order -> order.setRevision(revision == null ? 0 : revision));
        if (dueDate != null) {
            orders.forEach(order -> order.setDueDate(dueDate));
        }
        return orders;
    }

    /** A rack's list is named after its bytes, so sending it twice loads it once. Two deliveries can be alike. */
    private List<StockMovementEvent> movements(InputFile file) {
        if (receipt && id == null) {
            throw new BadInputException(
                    "--receipt needs --id, such as the delivery note's number, so that it counts once");
        }
        Optional<StockTable> table = StockTableEvents.ifMoreThanAList(file, cutList.options(), receipt, cutList::warn);
        if (table.isPresent()) {
            return told(table.get()).movements(id != null ? id : "list-" + UUID.nameUUIDFromBytes(file.bytes()));
        }
        CutListEvents rows = new CutListEvents(cutList.read(file), cutList.unit(), material);
        String content = "list-" + (file.members().isEmpty() ? UUID.nameUUIDFromBytes(file.bytes()) : rows.contentId());
        return rows.movements(id != null ? id : content, receipt ? MovementType.RECEIPT : MovementType.FOUND);
    }
}
