package offcut.web.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import offcut.cutting.BadInputException;
import offcut.streams.runtime.UnavailableException;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each kind of failure its status, and every one the same body. */
public final class Errors {
    private static final Logger LOG = LoggerFactory.getLogger(Errors.class);

    private Errors() {}

    public static void addTo(RoutesConfig routes) {
        routes.exception(
                BadInputException.class, (fault, http) -> answer(http, HttpStatus.BAD_REQUEST, fault.getMessage()));
        routes.exception(Refusal.class, (fault, http) -> answer(http, fault.status(), fault.getMessage()));
        routes.exception(
                UnavailableException.class,
                (fault, http) -> answer(http, HttpStatus.SERVICE_UNAVAILABLE, fault.getMessage()));
        routes.exception(HttpResponseException.class, (fault, http) -> {
            HttpStatus status = HttpStatus.forStatus(fault.getStatus());
            answer(http, status, "there is no route " + describe(http) + "; /api/openapi.yaml lists them");
        });
        routes.exception(
                IOException.class,
                (fault, http) -> answer(http, HttpStatus.BAD_REQUEST, "the body did not arrive whole; send it again"));
        routes.exception(Exception.class, (fault, http) -> {
            LOG.error("{} failed", describe(http), fault);
            answer(http, HttpStatus.INTERNAL_SERVER_ERROR, "Offcut failed; its log has the cause");
        });
    }

    private static String describe(Context http) {
        return http.method() + " " + Plain.quote(http.path());
    }

    private static void answer(Context http, HttpStatus status, @Nullable String message) {
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            http.header("Retry-After", "1");
        }
        Call.answer(http, status, Json.object().put("error", message));
    }
}
