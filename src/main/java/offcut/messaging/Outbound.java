package offcut.messaging;

import offcut.events.AlertEvent;
import offcut.messaging.mapping.CalibrationEvents;
import offcut.messaging.mapping.InventoryEvents;
import offcut.messaging.mapping.OrderEvents;
import offcut.messaging.mapping.PlanEvents;
import offcut.shop.material.Alert;
import offcut.shop.message.Notice;
import org.apache.avro.specific.SpecificRecord;

/** An event and the topic that it goes to. */
public record Outbound<T extends SpecificRecord>(Topic<T> topic, T event) {
    /** The public event for a notice. {@link Notice.Dispatched} and {@link Notice.Refused} have none of their own. */
    public static Outbound<?> of(Notice notice) {
        if (notice instanceof Notice.Planned planned) {
            return new Outbound<>(Topic.PLANS, PlanEvents.planned(planned.plan()));
        } else if (notice instanceof Notice.Withdrawn withdrawn) {
            return new Outbound<>(Topic.PLANS, PlanEvents.withdrawn(withdrawn.plan(), withdrawn.reason()));
        } else if (notice instanceof Notice.OrderChanged order) {
            return new Outbound<>(Topic.ORDER_STATUS, OrderEvents.write(order));
        } else if (notice instanceof Notice.InventoryChanged inventory) {
            return new Outbound<>(Topic.INVENTORY, InventoryEvents.write(inventory));
        } else if (notice instanceof Notice.AlertChanged alert) {
            return new Outbound<>(Topic.ALERTS, alert(alert.alert()));
        } else if (notice instanceof Notice.Recalibrate request) {
            return new Outbound<>(Topic.RECALIBRATIONS, CalibrationEvents.write(request));
        }
        throw new IllegalArgumentException(
                "no public event for " + notice.getClass().getSimpleName());
    }

    public static AlertEvent alert(Alert alert) {
        return AlertEvent.newBuilder()
                .setAlertId(alert.id())
                .setType(alert.type().name())
                .setMaterial(alert.material())
                .setResolved(alert.resolved())
                .setMessage(alert.message())
                .setRaisedAt(alert.raisedAt())
                .setResolvedAt(alert.resolvedAt())
                .setSubject(alert.subject())
                .build();
    }

    public String key() {
        return topic.key(event);
    }
}
