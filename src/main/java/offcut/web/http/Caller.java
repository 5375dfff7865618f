package offcut.web.http;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * Who makes a call.
 *
 * @param name the token's name, or null if the service asks for none
 * @param inForce whether the token is still unrevoked, for a call that lasts
 */
public record Caller(@Nullable String name, Role role, BooleanSupplier inForce) {
    /** Whoever can reach a service that has no {@code http.token}. */
    public static final Caller ANYBODY = new Caller(null, Role.ADMIN, () -> true);

    private static final String ATTRIBUTE = "offcut.caller";

    static Caller of(Context http) {
        Caller caller = http.attribute(ATTRIBUTE);
        if (caller == null) {
            throw new Refusal(HttpStatus.UNAUTHORIZED, "this route needs a token");
        }
        return caller;
    }

    public void attachTo(Context http) {
        http.attribute(ATTRIBUTE, this);
    }

    void require(Permission permission) {
        if (!role.has(permission)) {
            String others = Stream.of(Role.values())
                    .filter(other -> other.has(permission))
                    .map(Role::id)
                    .collect(Collectors.joining(" or "));
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "the token " + Plain.quote(String.valueOf(name)) + " has the role " + role.id()
                            + ", which may not do this; use one with the role " + others);
        }
    }
}
