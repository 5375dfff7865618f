package offcut.messaging.mapping;

import java.time.LocalDate;
import java.util.List;
import offcut.cutting.BadInputException;
import offcut.events.CommandEvent;
import offcut.shop.material.Alert;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import offcut.shop.message.MonitorMessage;
import offcut.shop.order.PlanId;
import offcut.text.Plain;

/** Commands, from operations, an ERP, a saw or the TOP job. */
public final class CommandEvents {
    private static final int LONGEST_DETAIL = 1_000;

    private CommandEvents() {}

    public static Addressed<Message> read(CommandEvent event) {
        String subject = Fields.id("subject", event.getSubject(), Fields.DERIVED_ID);
        String material = Fields.id("material", event.getMaterial());
        return new Addressed<>(
                material,
                switch (event.getAction()) {
                    case APPROVE_CALIBRATION -> new MaterialMessage.Review(subject, true);
                    case DISMISS_CALIBRATION -> new MaterialMessage.Review(subject, false);
                    case RESOLVE_ALERT ->
                        Alert.isDrift(material, subject)
                                ? new MonitorMessage.CloseAlert(subject)
                                : new MaterialMessage.CloseAlert(subject);
                    case FAIL_CALIBRATION ->
                        new MaterialMessage.CalibrationFailed(
                                subject, Plain.shorten(event.getDetail(), LONGEST_DETAIL));
                    case RELEASE -> release(event, subject);
                    case PUT_BACK -> putBack(material, subject);
                });
    }

    private static MaterialMessage release(CommandEvent event, String subject) {
        LocalDate through = Fields.date("through", event.getThrough());
        String machine = Fields.machine(event.getMachine());
        List<String> orderIds = event.getOrderIds();
        if (!orderIds.isEmpty() && (through != null || machine != null)) {
            throw new BadInputException(
                    "orderIds is given beside " + (through == null ? "machine" : "through") + "; give one of them");
        }
        if (orderIds.size() > ShopLimits.LINES) {
            throw new BadInputException("orderIds has " + orderIds.size() + " entries, over the limit of "
                    + ShopLimits.LINES + "; release through a date");
        }
        return new MaterialMessage.ReleaseRequest(
                subject, through, Fields.map(orderIds, id -> Fields.id("an id in orderIds", id)), machine);
    }

    private static MaterialMessage putBack(String material, String subject) {
        PlanId plan = Fields.planId("subject", subject);
        if (!plan.material().equals(material)) {
            throw new BadInputException(
                    "subject " + Plain.quote(subject) + " is a plan of another material; give that one as material");
        }
        return new MaterialMessage.PutBack(plan.number());
    }
}
