package offcut.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.stream.Stream;
import offcut.streams.Service;
import offcut.testing.Http;
import offcut.testing.TestService;
import offcut.web.http.Json;

/** The real service with its routes, and calls to them with JSON in single quotation marks. */
record Site(Service service, WebServer web) implements AutoCloseable {
    static Site start(Path stateDir, String... settings) {
        Service service = TestService.start(
                stateDir,
                Stream.concat(
                                Stream.of(
                                        "readings.dir",
                                        stateDir.resolve("readings").toString()),
                                Stream.of(settings))
                        .toArray(String[]::new));
        return new Site(service, WebServer.start(service, () -> "offcut_up 1\n"));
    }

    static String encoded(String id) {
        return URLEncoder.encode(id, UTF_8).replace("+", "%20");
    }

    Http get(String path) {
        return Http.get(web.url() + path);
    }

    Http call(String method, String path, String json, Object... values) {
        return Http.call(method, web.url() + path, json.replace('\'', '"').formatted(values));
    }

    /** A write that must be accepted. */
    void send(String method, String path, String json, Object... values) {
        Http answer = call(method, path, json, values);
        assertThat(answer.status()).as(answer.body()).isEqualTo(202);
    }

    /** Returns once the material can be read. */
    void define(String material, String json) {
        send("PUT", "/api/materials/" + encoded(material), json);
        awaitJson("/api/materials/" + encoded(material), found -> true);
    }

    /** Returns an order of one line once the planner has dealt with it. */
    JsonNode order(String orderId, String material, double length, int quantity) {
        ObjectNode order = Json.object().put("orderId", orderId);
        order.putArray("lines")
                .addObject()
                .put("material", material)
                .put("length", length)
                .put("quantity", quantity);
        assertThat(Http.call("POST", web.url() + "/api/orders", order.toString())
                        .status())
                .isEqualTo(202);
        return awaitJson(
                "/api/orders/" + encoded(orderId),
                found -> !found.get("status").asText().equals("WAITING"));
    }

    JsonNode awaitOrder(String orderId, String status) {
        return awaitJson(
                "/api/orders/" + encoded(orderId),
                order -> order.get("status").asText().equals(status));
    }

    JsonNode awaitJson(String path, Predicate<JsonNode> wanted) {
        return await().atMost(TestService.PATIENCE)
                .pollInterval(Duration.ofMillis(30))
                .until(() -> get(path), answer -> answer.status() == 200 && wanted.test(answer.json()))
                .json();
    }

    @Override
    public void close() {
        web.close();
        service.close();
    }
}
