package offcut.messaging.registry;

/** The schema registry gave no usable answer. The record at hand is not at fault: wait, and try it again. */
public final class RegistryUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    RegistryUnavailableException(String message, int status) {
        super(message);
        this.status = status;
    }

    /** The HTTP status, or 0 if there was no answer. */
    int status() {
        return status;
    }
}
