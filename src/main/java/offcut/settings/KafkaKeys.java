package offcut.settings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import offcut.cutting.BadInputException;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.apache.kafka.streams.StreamsConfig;

/** Recognises Kafka's own settings, which pass through to its clients. */
final class KafkaKeys {
    /** Marks a key that passes to Kafka unchecked, for a plug-in such as a login handler. */
    static final String UNCHECKED = "kafka.";

    private static final List<String> CLIENT_PREFIXES =
            List.of("main.consumer.", "restore.consumer.", "consumer.", "producer.", "admin.");

    /** The guarantees rest on these. */
    private static final Map<String, String> FIXED = Map.of(
            "processing.guarantee",
            "exactly_once_v2",
            "isolation.level",
            "read_committed",
            "auto.offset.reset",
            "earliest",
            "enable.auto.commit",
            "false",
            "enable.idempotence",
            "true",
            "partitioner.ignore.keys",
            "false",
            "acks",
            "all");

    private static final Map<String, ConfigDef.ConfigKey> KEYS = new HashMap<>();

    static {
        for (ConfigDef definition : List.of(
                AdminClientConfig.configDef(),
                ProducerConfig.configDef(),
                ConsumerConfig.configDef(),
                StreamsConfig.configDef())) {
            KEYS.putAll(definition.configKeys());
        }
    }

    private static final Set<ConfigDef.Type> NUMBERS =
            Set.of(ConfigDef.Type.SHORT, ConfigDef.Type.INT, ConfigDef.Type.LONG, ConfigDef.Type.DOUBLE);

    private KafkaKeys() {}

    static Set<String> names() {
        return KEYS.keySet();
    }

    /** Whether Kafka knows the key. If it does, the value is checked too. */
    static boolean check(String key, String value) {
        String name = name(key);
        String fixed = FIXED.get(name);
        if (fixed != null && !fixed.equals(value)) {
            throw new BadInputException(key + " must be " + fixed + ", or events could be lost or doubled; remove it");
        }
        if (name.equals("partitioner.class")) {
            throw new BadInputException(key + " would send events to partitions that lack their state; remove it");
        }
        ConfigDef.ConfigKey known = KEYS.get(name);
        if (known == null) {
            return key.startsWith(UNCHECKED) || key.startsWith("config.providers");
        }
        // A ${...} value is filled in later, by a config provider.
        if (Settings.hasVariable(value)) {
            return true;
        }
        if (name.equals(SaslConfigs.SASL_JAAS_CONFIG)) {
            checkLogin(key, value);
        } else if (known.type != ConfigDef.Type.PASSWORD) {
            checkValue(known, key, value);
        }
        return true;
    }

    static boolean isNumber(String key) {
        ConfigDef.ConfigKey known = KEYS.get(name(key));
        return known != null && NUMBERS.contains(known.type);
    }

    private static String name(String key) {
        return withoutClientPrefix(key.startsWith(UNCHECKED) ? key.substring(UNCHECKED.length()) : key);
    }

    /** Kafka's own complaint would quote the line, password and all, so it is not passed on. */
    private static void checkLogin(String key, String value) {
        try {
            JaasContext.loadClientContext(Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(value)));
        } catch (IllegalArgumentException | KafkaException quotesTheSecret) {
            throw new BadInputException(
                    key + " must have the form: LoginModule required username=\"...\" password=\"...\";");
        }
    }

    private static void checkValue(ConfigDef.ConfigKey known, String key, String value) {
        try {
            Object parsed = ConfigDef.parseType(key, value, known.type);
            if (known.validator != null) {
                known.validator.ensureValid(key, parsed);
            }
        } catch (ConfigException fault) {
            throw new BadInputException(String.valueOf(fault.getMessage()), fault);
        }
    }

    private static String withoutClientPrefix(String key) {
        return CLIENT_PREFIXES.stream()
                .filter(key::startsWith)
                .findFirst()
                .map(prefix -> key.substring(prefix.length()))
                .orElse(key);
    }
}
