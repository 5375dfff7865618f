package offcut.streams.format;

import org.jspecify.annotations.Nullable;

/** The service's own state cannot be read. No event is at fault and no retry will help, so the service stops. */
public final class UnreadableStateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableStateException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
