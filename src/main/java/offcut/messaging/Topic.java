package offcut.messaging;

import java.util.List;
import offcut.events.AlertEvent;
import offcut.events.CalibrationEvent;
import offcut.events.CommandEvent;
import offcut.events.CutReportEvent;
import offcut.events.InventoryEvent;
import offcut.events.MaterialEvent;
import offcut.events.OrderEvent;
import offcut.events.OrderStatusEvent;
import offcut.events.PlanEvent;
import offcut.events.RecalibrationEvent;
import offcut.events.RejectionEvent;
import offcut.events.StockMovementEvent;
import offcut.messaging.avro.Generated;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/**
 * A public topic and the events on it.
 *
 * @param id its name without the prefix
 * @param keyField the field whose text is the record's key
 */
public record Topic<T extends SpecificRecord>(String id, Class<T> type, Schema schema, String keyField) {
    static {
        Generated.trust();
    }

    public static final Topic<OrderEvent> ORDERS =
            new Topic<>("orders", OrderEvent.class, OrderEvent.getClassSchema(), "orderId");
    public static final Topic<MaterialEvent> MATERIALS =
            new Topic<>("materials", MaterialEvent.class, MaterialEvent.getClassSchema(), "material");
    public static final Topic<StockMovementEvent> STOCK_MOVEMENTS =
            new Topic<>("stock-movements", StockMovementEvent.class, StockMovementEvent.getClassSchema(), "material");
    public static final Topic<CutReportEvent> CUT_REPORTS =
            new Topic<>("cut-reports", CutReportEvent.class, CutReportEvent.getClassSchema(), "planId");
    public static final Topic<CommandEvent> COMMANDS =
            new Topic<>("commands", CommandEvent.class, CommandEvent.getClassSchema(), "material");
    public static final Topic<PlanEvent> PLANS =
            new Topic<>("plans", PlanEvent.class, PlanEvent.getClassSchema(), "material");
    public static final Topic<OrderStatusEvent> ORDER_STATUS =
            new Topic<>("order-status", OrderStatusEvent.class, OrderStatusEvent.getClassSchema(), "orderId");
    public static final Topic<InventoryEvent> INVENTORY =
            new Topic<>("inventory", InventoryEvent.class, InventoryEvent.getClassSchema(), "material");
    public static final Topic<RecalibrationEvent> RECALIBRATIONS =
            new Topic<>("recalibrations", RecalibrationEvent.class, RecalibrationEvent.getClassSchema(), "material");
    public static final Topic<CalibrationEvent> CALIBRATIONS =
            new Topic<>("calibrations", CalibrationEvent.class, CalibrationEvent.getClassSchema(), "material");
    public static final Topic<AlertEvent> ALERTS =
            new Topic<>("alerts", AlertEvent.class, AlertEvent.getClassSchema(), "material");
    public static final Topic<RejectionEvent> REJECTIONS =
            new Topic<>("rejections", RejectionEvent.class, RejectionEvent.getClassSchema(), "topic");

    public static final List<Topic<?>> ALL = List.of(
            ORDERS,
            MATERIALS,
            STOCK_MOVEMENTS,
            CUT_REPORTS,
            COMMANDS,
            PLANS,
            ORDER_STATUS,
            INVENTORY,
            RECALIBRATIONS,
            CALIBRATIONS,
            ALERTS,
            REJECTIONS);

    /** Its name on the broker. */
    public String name(Settings settings) {
        return settings.text(Setting.TOPIC_PREFIX) + id;
    }

    public String key(T event) {
        return String.valueOf(event.get(schema.getField(keyField).pos()));
    }
}
