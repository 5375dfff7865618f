package offcut.shop.material;

import org.jspecify.annotations.Nullable;

/** One episode that operations should see. A material keeps its latest of each type. */
public record Alert(
        String id,
        Type type,
        String material,
        String message,
        long raisedAt,
        long changedAt,
        @Nullable Long resolvedAt) {
    /** What an alert is about. */
    public enum Type {
        LEFTOVER_DRIFT,
        SHORTAGE,
        UNKNOWN_MATERIAL,
        CALIBRATION_FAILED,
        CALIBRATION_WAITING,
        RACK_MISMATCH,
        SOLVER_FAULT;

        /** Whether it tells of something that is already over, so that no later event resolves it. */
        public boolean onlyInforms() {
            return this == RACK_MISMATCH || this == SOLVER_FAULT;
        }
    }

    public static Alert raised(Type type, String material, long serial, String message, long now) {
        return new Alert(material + "-" + type + "-" + serial, type, material, message, now, now, null);
    }

    public boolean resolved() {
        return resolvedAt != null;
    }

    public Alert saying(String newMessage, long now) {
        return new Alert(id, type, material, newMessage, raisedAt, now, null);
    }

    public Alert resolve(long now) {
        return new Alert(id, type, material, message, raisedAt, now, now);
    }
}
