package offcut.shop.material;

import offcut.cutting.BadInputException;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * One episode that operations should see.
 *
 * @param subject tells apart the alerts of one type that a material has at once; empty if it can have only one
 * @param informs true if it tells of something that is over, so that no later event resolves it
 * @param closedByHand true while its cause lasts although somebody has closed it
 */
public record Alert(
        String id,
        Type type,
        String subject,
        String material,
        String message,
        boolean informs,
        long raisedAt,
        long changedAt,
        @Nullable Long resolvedAt,
        boolean closedByHand) {
    /** What an alert is about. */
    public enum Type {
        LEFTOVER_DRIFT,
        SHORTAGE,
        UNKNOWN_MATERIAL,
        CALIBRATION_FAILED,
        CALIBRATION_WAITING,
        RACK_MISMATCH,
        SOLVER_FAULT,
        START_REFUSED,
        OLD_PLAN,
        OVERDUE,
        UNKNOWN_ORDER,
        UNWANTED_WORK
    }

    /** The serial must be new for this material and type. */
    public static String id(String material, Type type, String serial) {
        return material + "-" + type + "-" + serial;
    }

    /** Whether this is the id of one of the material's drift alerts, which the monitor keeps. */
    public static boolean isDrift(String material, String alertId) {
        return alertId.startsWith(id(material, Type.LEFTOVER_DRIFT, ""));
    }

    public static BadInputException unknown(String material, String alertId) {
        return new BadInputException("subject " + Plain.quote(alertId) + " is no current alert of " + material
                + "; give the alertId of one that is open");
    }

    public boolean resolved() {
        return resolvedAt != null;
    }

    public Alert saying(String newMessage, long now) {
        return new Alert(id, type, subject, material, newMessage, informs, raisedAt, now, null, false);
    }

    /** Its cause is over. If it was closed by hand before, it keeps that time. */
    public Alert resolve(long now) {
        return new Alert(
                id,
                type,
                subject,
                material,
                message,
                informs,
                raisedAt,
                now,
                resolvedAt == null ? now : resolvedAt,
                false);
    }

    public Alert closeByHand(long now) {
        return new Alert(id, type, subject, material, message, informs, raisedAt, now, now, !informs);
    }
}
