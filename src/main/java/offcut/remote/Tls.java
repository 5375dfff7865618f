package offcut.remote;

import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import offcut.cutting.BadInputException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.SslConfigs;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;

/** A trust store, and perhaps a client's key, for one server. */
public record Tls(SSLSocketFactory sockets, boolean checksHostName) {
    /** From Kafka's {@code ssl.*} settings, so that a store may be JKS, PKCS12 or PEM, as for the brokers. */
    static Tls of(Map<String, String> settings) {
        try (DefaultSslEngineFactory factory = new DefaultSslEngineFactory()) {
            Map<String, Object> parsed = new ConfigDef().withClientSslSupport().parse(settings);
            factory.configure(parsed);
            return new Tls(
                    factory.sslContext().getSocketFactory(),
                    !"".equals(parsed.get(SslConfigs.SSL_ENDPOINT_IDENTIFICATION_ALGORITHM_CONFIG)));
        } catch (KafkaException fault) {
            Throwable cause = fault;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new BadInputException("the schema.registry.ssl settings cannot be used: " + cause, fault);
        }
    }

    void applyTo(HttpsURLConnection connection) {
        connection.setSSLSocketFactory(sockets);
        if (!checksHostName) {
            connection.setHostnameVerifier((host, session) -> true);
        }
    }
}
