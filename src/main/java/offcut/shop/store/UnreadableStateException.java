package offcut.shop.store;

import org.jspecify.annotations.Nullable;

/** The service's own state cannot be read. No event is at fault and no retry will help, so the service stops. */
public final class UnreadableStateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnreadableStateException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** For state that this release is too old for. */
    public static UnreadableStateException later(String what) {
        return new UnreadableStateException(
                what + " that this release does not know; run the release that wrote it, or a later one", null);
    }
}
