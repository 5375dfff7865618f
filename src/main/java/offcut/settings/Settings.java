package offcut.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.text.Nearest;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.jspecify.annotations.Nullable;

/** The checked settings of one process. They may hold secrets, so they have no {@code toString}. */
public final class Settings {
    private static final String ENVIRONMENT_PREFIX = "OFFCUT_";
    private static final String FOR_THE_LAUNCHER = "OFFCUT_JAVA_OPTS";
    private static final String REGISTRY_TLS = ClientFiles.REGISTRY + "ssl.";
    private static final Pattern VARIABLE = Pattern.compile("\\$\\{[\\w.-]+:[^}]*}");
    private static final int MOST_BYTES = 1 << 20;
    private static final Map<String, Setting> OWN =
            Arrays.stream(Setting.values()).collect(Collectors.toMap(Setting::key, setting -> setting));

    private final Map<String, String> values;

    private final Map<Setting, String> defaults;

    private Settings(Map<String, String> values, Map<Setting, String> defaults) {
        this.defaults = Map.copyOf(defaults);
        this.values = Map.copyOf(values);
    }

    public static Settings of(Map<String, String> values) {
        Map<String, String> checked = new HashMap<>();
        new TreeMap<>(values).forEach((key, value) -> add(checked, key, value));
        ClientFiles.joinLogin(checked);
        fillInOwn(checked);
        return new Settings(checked, Map.of());
    }

    /** The settings in a properties file, if one is given, overridden by the environment's {@code OFFCUT_*}. */
    public static Settings load(@Nullable Path file, Map<String, String> environment) {
        Map<String, String> values = new HashMap<>();
        if (file != null) {
            Properties properties = read(file);
            for (String key : properties.stringPropertyNames()) {
                add(values, key, properties.getProperty(key), file.toString());
            }
        }
        environment.forEach((name, value) -> {
            if (name.startsWith(ENVIRONMENT_PREFIX)
                    && !name.equals(FOR_THE_LAUNCHER)
                    && !setByKubernetes(name, value)) {
                String key = name.substring(ENVIRONMENT_PREFIX.length())
                        .toLowerCase(Locale.ROOT)
                        .replace('_', '.');
                add(values, key, value, name);
            }
        });
        ClientFiles.joinLogin(values);
        ClientFiles.allowTokenEndpoint(values);
        fillInOwn(values);
        return new Settings(values, Map.of());
    }

    public Settings with(Setting setting, Object value) {
        Map<String, String> changed = new HashMap<>(values);
        changed.put(setting.key(), value.toString());
        check(setting.key(), value.toString());
        return new Settings(changed, defaults);
    }

    /** With another value for when the setting is not given. */
    public Settings withDefault(Setting setting, Object value) {
        Map<Setting, String> changed = new HashMap<>(defaults);
        changed.put(setting, value.toString());
        return new Settings(values, changed);
    }

    public boolean isGiven(Setting setting) {
        return !values.getOrDefault(setting.key(), "").isEmpty();
    }

    public String text(Setting setting) {
        return values.getOrDefault(setting.key(), defaults.getOrDefault(setting, setting.fallback()));
    }

    public Optional<String> optional(Setting setting) {
        return Optional.of(text(setting)).filter(value -> !value.isEmpty());
    }

    public int number(Setting setting) {
        return Integer.parseInt(text(setting));
    }

    public boolean flag(Setting setting) {
        return Boolean.parseBoolean(text(setting));
    }

    public String applicationId() {
        return optional(Setting.APPLICATION_ID).orElse(text(Setting.TOPIC_PREFIX) + "planner");
    }

    /** The brokers, and every one of Kafka's own settings as it was given. */
    public Map<String, Object> kafka() {
        Map<String, Object> kafka = new HashMap<>();
        values.forEach((key, value) -> {
            if (!OWN.containsKey(key) && !TopicKeys.isOne(key) && !key.startsWith(REGISTRY_TLS)) {
                kafka.put(
                        key.startsWith(KafkaKeys.UNCHECKED) ? key.substring(KafkaKeys.UNCHECKED.length()) : key, value);
            }
        });
        kafka.put(Setting.BOOTSTRAP_SERVERS.key(), text(Setting.BOOTSTRAP_SERVERS));
        return kafka;
    }

    /** What the user asks for a new topic. An empty value leaves that setting to the brokers. */
    public Map<String, String> topicOverrides(boolean compacted) {
        Map<String, String> overrides = under(TopicKeys.EVERY_TOPIC, TopicKeys::isOne);
        if (compacted) {
            overrides.putAll(under(TopicKeys.COMPACTED, TopicKeys::isOne));
        }
        return overrides;
    }

    /** The registry's own trust store and key, under the names that Kafka gives them: {@code ssl.*}. */
    public Map<String, String> registryTls() {
        return under(ClientFiles.REGISTRY, key -> key.startsWith(REGISTRY_TLS));
    }

    /** With each {@code ${...}} filled in by its config provider, as Kafka's clients do for themselves. */
    public Settings resolved() {
        if (!values.containsKey(AbstractConfig.CONFIG_PROVIDERS_CONFIG)) {
            return this;
        }
        try {
            return new Settings(new AbstractConfig(new ConfigDef(), values, false).originalsStrings(), defaults);
        } catch (KafkaException fault) {
            throw new BadInputException("config.providers cannot fill in the settings: " + fault.getMessage(), fault);
        }
    }

    /**
     * Fills in our own settings, and Kafka's numbers, which we check and reckon with. Kafka's others are left to its clients,
     * each of which asks the providers anew. A provider leaves a variable that it does not know as it is, and that text must
     * never pass for a token or a password.
     */
    private static void fillInOwn(Map<String, String> values) {
        List<String> keys = values.entrySet().stream()
                .filter(entry -> hasVariable(entry.getValue()))
                .filter(entry -> OWN.containsKey(entry.getKey()) || KafkaKeys.isNumber(entry.getKey()))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        Map<String, String> filled = keys.isEmpty() ? values : new Settings(values, Map.of()).resolved().values;
        for (String key : keys) {
            String value = filled.getOrDefault(key, "").strip();
            if (hasVariable(value)) {
                throw new BadInputException(
                        key
                                + " has a ${...} that nothing fills in; check config.providers, and the path and the key in the braces");
            }
            add(values, key, value);
        }
    }

    static boolean hasVariable(String value) {
        return VARIABLE.matcher(value).find();
    }

    private Map<String, String> under(String prefix, Predicate<String> wanted) {
        Map<String, String> found = new HashMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(prefix) && wanted.test(key)) {
                found.put(key.substring(prefix.length()), value);
            }
        });
        return found;
    }

    /** For a consumer outside the topology: it reads committed records only, from the start, and commits nothing itself. */
    public Map<String, Object> consumer() {
        Map<String, Object> config = client("consumer.", ConsumerConfig.configNames());
        config.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        config.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        config.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
        config.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        return config;
    }

    /** For a producer outside the topology. */
    public Map<String, Object> producer() {
        return client("producer.", ProducerConfig.configNames());
    }

    public Map<String, Object> admin() {
        return client("admin.", AdminClientConfig.configNames());
    }

    private Map<String, Object> client(String prefix, Set<String> names) {
        Map<String, Object> config = kafka();
        config.keySet().removeIf(key -> KafkaKeys.names().contains(key) && !names.contains(key));
        kafka().forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                config.put(key.substring(prefix.length()), value);
            }
        });
        // These name the topology's own clients; a second client under the same name would fence them.
        config.keySet()
                .removeAll(Set.of("group.id", "group.instance.id", "group.protocol", "transactional.id", "client.id"));
        return config;
    }

    private static void add(Map<String, String> values, String key, String value, String source) {
        try {
            add(values, key, value.strip());
        } catch (BadInputException fault) {
            throw fault.at(source);
        }
    }

    private static void add(Map<String, String> values, String key, String value) {
        if (!ClientFiles.isIgnored(key)) {
            String name = ClientFiles.name(key);
            String translated = ClientFiles.value(name, value);
            check(name, translated);
            values.put(name, translated);
        }
    }

    private static void check(String key, String value) {
        Setting setting = OWN.get(key);
        if (setting == null
                && !ClientFiles.isLogin(key)
                && !TopicKeys.check(key)
                && !KafkaKeys.check(
                        key.startsWith(REGISTRY_TLS) ? key.substring(ClientFiles.REGISTRY.length()) : key, value)) {
            Set<String> known = new TreeSet<>(KafkaKeys.names());
            known.addAll(OWN.keySet());
            known.addAll(TopicKeys.names());
            KafkaKeys.names().stream()
                    .filter(name -> name.startsWith("ssl."))
                    .forEach(name -> known.add(ClientFiles.REGISTRY + name));
            // The tail of a secret that was broken over two lines looks like a key, so only a key's shape is repeated.
            throw new BadInputException(
                    (key.matches("[a-z]+([._-]\\w+)*") ? key : "one of the keys") + " is not a setting; "
                            + Nearest.to(key, known)
                                    .map(near -> "did you mean " + near + "?")
                                    .orElse("see docs/settings.md"));
        }
        if (setting != null && !hasVariable(value) && !setting.form().accepts(value)) {
            throw new BadInputException(key + (setting.form().secret() ? "" : " is \"" + value + "\", but")
                    + " must be " + setting.form().expected());
        }
    }

    /** Kubernetes describes a service named offcut to every pod, in variables with the same prefix. */
    private static boolean setByKubernetes(String name, String value) {
        return value.startsWith("tcp://") || name.matches(".*_(SERVICE_HOST|SERVICE_PORT.*|PORT_\\d+_TCP.*)");
    }

    private static Properties read(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException(file + " is over 1 MB; give a properties file of key=value lines");
            }
            Properties properties = new Properties();
            properties.load(new StringReader(Files.readString(file).replace("\uFEFF", "")));
            return properties;
        } catch (IOException fault) {
            throw new BadInputException(file + " cannot be read; check the path, and that it is UTF-8 text", fault);
        }
    }
}
