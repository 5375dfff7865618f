package offcut.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.messaging.avro.AvroJson;
import offcut.text.Plain;
import offcut.web.access.Guard;

/** One request to a route: its id, parameters and body, each checked, and its answer. */
public record Call(Context http, String routePath) {
    /** The largest event, written as JSON with indentation, is well below this. */
    public static final int MOST_BODY_BYTES = 8 << 20;

    public Caller caller() {
        return Caller.of(http);
    }

    /** The id at the end of the path. Clients tidy "." and ".." out of a path, so a parameter may stand in for it. */
    public String id() {
        return parameter("id").orElseGet(() -> {
            // Javalin's own decoding would turn an id's "%2B" into a plus sign.
            String written = http.path().substring(routePath.indexOf(Route.ID)).replaceFirst("/$", "");
            return URLDecoder.decode(written.replace("+", "%2B"), UTF_8);
        });
    }

    /** Empty if it is absent or has no value. */
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(http.queryParam(name)).filter(value -> !value.isEmpty());
    }

    int number(String name, int least, int most, int otherwise) {
        String text = parameter(name).orElse(Integer.toString(otherwise));
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new BadInputException(
                    name + " is " + Plain.quote(text) + "; it must be a whole number from " + least + " to " + most);
        }
        return Integer.parseInt(text);
    }

    /** Empty if it is absent. */
    public Optional<Boolean> flag(String name) {
        return parameter(name).map(text -> {
            if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw new BadInputException(name + " is " + Plain.quote(text) + "; it must be true or false");
            }
            return Boolean.parseBoolean(text);
        });
    }

    /** One of an enum's constants, written in any case. */
    public <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        List<E> known = List.of(type.getEnumConstants());
        return parameter(name)
                .map(text -> known.stream()
                        .filter(constant -> constant.name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(name + " is " + Plain.quote(text)
                                + "; it must be one of " + known.toString().toLowerCase(Locale.ROOT))));
    }

    /** It counts the bytes as they come, since a chunked request states no length. */
    public byte[] body() throws IOException {
        byte[] body = http.req().getInputStream().readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "the body is over the limit of " + (MOST_BODY_BYTES >> 20) + " MiB; split it");
        }
        return body;
    }

    /** Whatever its Content-Type, which curl and others get wrong by default. {@link Guard} keeps out other sites. */
    public ObjectNode jsonBody() throws IOException {
        if (AvroJson.parse(body()) instanceof ObjectNode object) {
            return object;
        }
        throw new BadInputException("the body is not a JSON object; send one object, in braces");
    }

    public void answer(JsonNode json) {
        answer(http, HttpStatus.OK, json);
    }

    public void answer(HttpStatus status, JsonNode json) {
        answer(http, status, json);
    }

    public static void answer(Context http, HttpStatus status, JsonNode json) {
        http.status(status).contentType("application/json").result((json + "\n").getBytes(UTF_8));
    }
}
