package offcut.web.http;

import io.javalin.http.HttpStatus;
import offcut.text.Plain;

/** A call that is answered with an error other than bad input. The message is for the caller. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    public Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    public static Refusal unknown(String kind, String id) {
        return new Refusal(HttpStatus.NOT_FOUND, "there is no " + kind + " " + Plain.quote(id));
    }

    HttpStatus status() {
        return status;
    }
}
