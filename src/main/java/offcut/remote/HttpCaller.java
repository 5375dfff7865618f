package offcut.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URL;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Makes one call at a time, within limits of time and size. It is built on {@link HttpURLConnection} because Java's newer
 * client refuses a host name with an underscore. Thread-safe.
 *
 * @param tls null for Java's own trust store
 * @param proxy null for Java's own proxy settings
 */
public record HttpCaller(
        Duration connectTimeout,
        Duration readTimeout,
        @Nullable Tls tls,
        @Nullable Proxy proxy) {
    private static final int MOST_BYTES = 8 << 20;

    public static HttpCaller within(Duration timeout) {
        return new HttpCaller(timeout, timeout, null, null);
    }

    /** With the time limits, the trust store and the proxy that the settings give for the schema registry. */
    public static HttpCaller forRegistry(Settings settings) {
        return new HttpCaller(
                Duration.ofMillis(settings.number(Setting.REGISTRY_CONNECT_TIMEOUT)),
                Duration.ofMillis(settings.number(Setting.REGISTRY_READ_TIMEOUT)),
                settings.registryTls().isEmpty() ? null : Tls.of(settings.registryTls()),
                settings.optional(Setting.PROXY_HOST)
                        .map(host -> new Proxy(
                                Proxy.Type.HTTP,
                                InetSocketAddress.createUnresolved(host, settings.number(Setting.PROXY_PORT))))
                        .orElse(null));
    }

    public static String basic(String userInfo) {
        return "Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
    }

    /**
     * Follows no redirect, which could take the credentials elsewhere.
     *
     * @throws IOException with a message that goes on from the server's name, and never holds the address
     */
    public Reply call(String method, String url, Map<String, String> headers, @Nullable String body)
            throws IOException {
        HttpURLConnection connection = open(URI.create(url).toURL());
        try {
            connection.setRequestMethod(method);
            headers.forEach(connection::setRequestProperty);
            if (body != null) {
                connection.setDoOutput(true);
                try (OutputStream out = connection.getOutputStream()) {
                    out.write(body.getBytes(UTF_8));
                }
            }
            int status = connection.getResponseCode();
            return Reply.of(
                    status,
                    read(status < 400 ? connection.getInputStream() : connection.getErrorStream()),
                    connection.getHeaderField("Date"),
                    connection.getHeaderField("Retry-After"));
        } catch (IOException | IllegalArgumentException mayQuoteASecret) {
            connection.disconnect();
            throw new IOException(describe(mayQuoteASecret));
        }
    }

    private HttpURLConnection open(URL url) throws IOException {
        var connection = (HttpURLConnection) (proxy == null ? url.openConnection() : url.openConnection(proxy));
        connection.setConnectTimeout((int) connectTimeout.toMillis());
        connection.setReadTimeout((int) readTimeout.toMillis());
        connection.setInstanceFollowRedirects(false);
        if (tls != null && connection instanceof HttpsURLConnection secure) {
            tls.applyTo(secure);
        }
        return connection;
    }

    /** The connection's own time-out is for each read, so it would not end a body that trickles. */
    private String read(@Nullable InputStream stream) throws IOException {
        if (stream == null) {
            return "";
        }
        long start = System.nanoTime();
        try (stream) {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            byte[] buffer = new byte[8192];
            for (int count = stream.read(buffer); count >= 0 && body.size() < MOST_BYTES; count = stream.read(buffer)) {
                body.write(buffer, 0, count);
                if (System.nanoTime() - start > readTimeout.toNanos()) {
                    throw new SocketTimeoutException();
                }
            }
            return body.toString(UTF_8);
        }
    }

    private static String describe(Exception fault) {
        if (fault instanceof SocketTimeoutException) {
            return "did not answer in time";
        } else if (fault instanceof UnknownHostException) {
            return "cannot be reached: its host name is not known";
        } else if (fault instanceof ConnectException) {
            return "cannot be reached: no connection";
        } else if (fault instanceof SSLException) {
            return "cannot be reached over TLS; check the trust store (" + fault.getMessage() + ")";
        } else if (fault instanceof IllegalArgumentException) {
            return "cannot be called, as a credential holds a line end";
        }
        return "gave no answer (" + fault.getClass().getSimpleName() + ")";
    }
}
