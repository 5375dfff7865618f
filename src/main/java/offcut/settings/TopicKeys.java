package offcut.settings;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import org.apache.kafka.common.config.TopicConfig;

/** Recognises the settings for the topics that Offcut creates, such as {@code topic.min.insync.replicas}. */
final class TopicKeys {
    static final String EVERY_TOPIC = "topic.";
    static final String COMPACTED = "changelog.";

    private static final List<String> VENDORS = List.of("confluent.", "redpanda.");
    private static final Set<String> NAMES = kafkasNames();

    private TopicKeys() {}

    static boolean isOne(String key) {
        String name = key.substring(key.indexOf('.') + 1);
        return (key.startsWith(EVERY_TOPIC) || key.startsWith(COMPACTED))
                && (NAMES.contains(name) || VENDORS.stream().anyMatch(name::startsWith));
    }

    /** Whether it is one. The brokers check the value. */
    static boolean check(String key) {
        if (isOne(key) && key.endsWith("." + TopicConfig.CLEANUP_POLICY_CONFIG)) {
            throw new BadInputException(key + " would let the brokers drop events or state; remove it");
        }
        return isOne(key);
    }

    static List<String> names() {
        return NAMES.stream()
                .flatMap(name -> Stream.of(EVERY_TOPIC + name, COMPACTED + name))
                .toList();
    }

    /** Kafka's client library has them only as constants. */
    private static Set<String> kafkasNames() {
        Set<String> names = new TreeSet<>();
        for (Field constant : TopicConfig.class.getFields()) {
            try {
                if (constant.getName().endsWith("_CONFIG")) {
                    names.add(String.valueOf(constant.get(null)));
                }
            } catch (IllegalAccessException fault) {
                throw new IllegalStateException(fault);
            }
        }
        return names;
    }
}
