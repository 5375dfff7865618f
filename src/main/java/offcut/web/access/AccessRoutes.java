package offcut.web.access;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.streams.tokens.NamedToken;
import offcut.streams.tokens.TokenStore;
import offcut.text.Plain;
import offcut.web.http.Call;
import offcut.web.http.Caller;
import offcut.web.http.Json;
import offcut.web.http.Permission;
import offcut.web.http.Refusal;
import offcut.web.http.Role;
import offcut.web.http.Route;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells callers who they are, and lets an admin make and revoke named tokens. */
public record AccessRoutes(TokenStore tokens) {
    private static final Logger LOG = LoggerFactory.getLogger(AccessRoutes.class);
    private static final int MOST_TOKENS = 1_000;

    /** Letters of any script, but nothing that is invisible or that a path could not hold. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} .,'’()@#&+_/-]{0,63}");

    public List<Route> routes() {
        return List.of(
                Route.get("/api/me", Permission.READ, AccessRoutes::me),
                Route.post("/api/sign-out", Permission.READ, call -> {
                    SignIn.signOut(call.http());
                    call.answer(Json.object());
                }),
                Route.get("/api/tokens", Permission.ADMIN, this::list),
                Route.post("/api/tokens", Permission.ADMIN, this::create),
                Route.delete("/api/tokens/{id}", Permission.ADMIN, this::revoke));
    }

    private static void me(Call call) {
        Caller caller = call.caller();
        List<String> permissions = Stream.of(Permission.values())
                .filter(permission ->
                        permission != Permission.NONE && caller.role().has(permission))
                .map(Permission::id)
                .toList();
        call.answer(Json.object()
                .put("name", caller.name())
                .put("role", caller.role().id())
                .set("permissions", Json.texts(permissions)));
    }

    private void list(Call call) {
        admin(call);
        call.answer(Json.object().set("items", Json.list(tokens.all(), AccessRoutes::json)));
    }

    private void create(Call call) throws IOException {
        String admin = admin(call);
        ObjectNode body = call.jsonBody();
        String name = name(body.remove("name"));
        Role role = role(body.remove("role"));
        if (!body.isEmpty()) {
            throw new BadInputException("the body has the unknown key "
                    + Plain.quote(body.fieldNames().next()) + "; give only name and role");
        }
        String secret = Secrets.newToken();
        NamedToken token = new NamedToken(
                name, role.id(), Secrets.hash(Secrets.cookie(secret)), System.currentTimeMillis(), admin);
        synchronized (tokens) {
            requireRoom(name);
            tokens.put(token);
        }
        LOG.info("{} has made the token {} with the role {}", admin, Plain.quote(name), role.id());
        call.answer(HttpStatus.CREATED, json(token).put("token", secret));
    }

    private void requireRoom(String name) {
        List<NamedToken> all = tokens.all();
        if (name.equalsIgnoreCase(SignIn.OWNER)
                || all.stream().map(NamedToken::name).anyMatch(name::equalsIgnoreCase)) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "the name " + Plain.quote(name) + " is in use; choose another, or revoke that token first");
        }
        if (all.size() >= MOST_TOKENS) {
            throw new Refusal(
                    HttpStatus.CONFLICT, "there are " + MOST_TOKENS + " tokens, which is the limit; revoke one");
        }
    }

    private void revoke(Call call) {
        String admin = admin(call);
        String name = call.id();
        NamedToken token = tokens.all().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.unknown("named token", name));
        tokens.revoke(name);
        LOG.info("{} has revoked the token {}", admin, Plain.quote(name));
        call.answer(json(token));
    }

    /** Without http.token everybody may do everything, and a named token would only seem to restrict its holder. */
    private static String admin(Call call) {
        String name = call.caller().name();
        if (name == null) {
            throw new Refusal(
                    HttpStatus.CONFLICT, "named tokens need the setting http.token; set it, and start Offcut again");
        }
        return name;
    }

    private static String name(@Nullable JsonNode given) {
        String name = given == null || !given.isTextual() ? "" : given.asText().strip();
        if (!NAME.matcher(name).matches()) {
            throw new BadInputException(
                    "name is " + Plain.quote(name)
                            + "; give up to 64 letters, digits, spaces and plain punctuation that begin with a letter or a digit, such as \"Saw 1\"");
        }
        return name;
    }

    private static Role role(@Nullable JsonNode given) {
        String id = given == null ? "" : given.asText();
        return Role.withId(id.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> new BadInputException("role is " + Plain.quote(id) + "; it must be one of "
                        + Stream.of(Role.values()).map(Role::id).collect(Collectors.joining(", "))));
    }

    private static ObjectNode json(NamedToken token) {
        return Json.object()
                .put("name", token.name())
                .put("role", token.role())
                .put("createdAt", token.createdAt())
                .put("createdBy", token.createdBy());
    }
}
