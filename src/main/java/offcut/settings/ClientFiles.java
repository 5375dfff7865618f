package offcut.settings;

import java.util.Map;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;
import org.apache.kafka.common.config.SaslConfigs;

/** Translates what a file for Confluent's clients says into the settings that Offcut and Kafka 4 know. */
final class ClientFiles {
    /** Confluent's clients take each setting of the registry with this before it, too. */
    static final String REGISTRY = "schema.registry.";

    private static final Pattern OF_THE_REGISTRY =
            Pattern.compile("(basic\\.auth|bearer\\.auth|proxy|http\\.(connect|read))\\..*|auto\\.register\\.schemas");

    /** How some other program encodes its records, or tunes its registry client. */
    private static final Pattern IGNORED = Pattern.compile(String.join(
            "|",
            "((consumer|producer)\\.)?(key|value)\\.(de)?serializer",
            "default\\.(key|value)\\.serde",
            "(key|value)\\.(subject\\.name\\.strategy|schema\\.id\\.(de)?serializer)",
            "use\\.latest\\.version|latest\\.(compatibility\\.strict|cache\\.(size|ttl\\.sec))|normalize\\.schemas",
            "specific\\.avro\\.reader|avro\\.(use\\.logical\\.type\\.converters|remove\\.java\\.properties)",
            "max\\.schemas\\.per\\.subject|(schema\\.registry\\.)?(max\\.retries|retries\\.(max\\.)?wait\\.ms)",
            "(schema\\.registry\\.)?bearer\\.auth\\.((scope|sub)\\.claim\\.name|cache\\.expiry\\.buffer\\.seconds)"));

    /** librdkafka's names, which the files for Python, Go and .NET have. */
    private static final String USERNAME = "sasl.username";

    private static final String PASSWORD = "sasl.password";
    private static final String ALLOWED_URLS = "org.apache.kafka.sasl.oauthbearer.allowed.urls";

    private ClientFiles() {}

    static boolean isIgnored(String key) {
        return IGNORED.matcher(key).matches();
    }

    /** The one name of a setting that has several. */
    static String name(String key) {
        if (key.startsWith(REGISTRY)
                && OF_THE_REGISTRY.matcher(key.substring(REGISTRY.length())).matches()) {
            return key.substring(REGISTRY.length());
        }
        return key.equals("sasl.mechanisms") ? SaslConfigs.SASL_MECHANISM : key;
    }

    static String value(String key, String value) {
        if (key.endsWith(SaslConfigs.SASL_LOGIN_CALLBACK_HANDLER_CLASS)) {
            // Kafka 4 has the class only in the package above.
            return value.replace("kafka.common.security.oauthbearer.secured.", "kafka.common.security.oauthbearer.");
        }
        return key.matches("(kafka\\.)?(producer\\.)?acks") && value.equals("-1") ? "all" : value;
    }

    static boolean isLogin(String key) {
        return key.equals(USERNAME) || key.equals(PASSWORD);
    }

    /** Replaces a user name and a password by the login line that Java's client takes. */
    static void joinLogin(Map<String, String> values) {
        String user = values.remove(USERNAME);
        String password = values.remove(PASSWORD);
        if (user == null && password == null) {
            return;
        }
        if (user == null || password == null || values.containsKey(SaslConfigs.SASL_JAAS_CONFIG)) {
            throw new BadInputException("give both " + USERNAME + " and " + PASSWORD + ", or else sasl.jaas.config");
        }
        boolean scram = values.computeIfAbsent(SaslConfigs.SASL_MECHANISM, key -> "PLAIN")
                .startsWith("SCRAM");
        values.put(
                SaslConfigs.SASL_JAAS_CONFIG,
                "org.apache.kafka.common.security." + (scram ? "scram.Scram" : "plain.Plain")
                        + "LoginModule required username=" + quoted(user) + " password=" + quoted(password) + ";");
    }

    /**
     * Kafka 4 calls no token endpoint that a system property does not list, for programs that take settings from
     * strangers. These come from whoever runs the process. A list that is given is left as it is.
     */
    static void allowTokenEndpoint(Map<String, String> values) {
        String endpoint = values.get(SaslConfigs.SASL_OAUTHBEARER_TOKEN_ENDPOINT_URL);
        if (endpoint != null && System.getProperty(ALLOWED_URLS) == null) {
            System.setProperty(ALLOWED_URLS, endpoint);
        }
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
