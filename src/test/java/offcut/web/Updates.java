package offcut.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.URLConnection;
import offcut.messaging.avro.AvroJson;
import offcut.testing.TestService;

/** A client of the event stream. */
record Updates(BufferedReader lines) implements AutoCloseable {
    static Updates of(Site site) throws IOException {
        URLConnection connection =
                URI.create(site.web().url() + "/api/updates").toURL().openConnection();
        connection.setReadTimeout((int) TestService.PATIENCE.toMillis());
        return new Updates(new BufferedReader(new InputStreamReader(connection.getInputStream(), UTF_8)));
    }

    JsonNode next() throws IOException {
        String data = lines.readLine().substring("data: ".length());
        lines.readLine();
        return AvroJson.parse(data.getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
