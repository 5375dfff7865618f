package offcut.streams.cluster;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offcut.settings.Settings;
import offcut.shop.message.Stage;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;

/** Where the state lives. Changing any of this strands what users have stored. */
public record InternalNames(String application) {

    public static InternalNames of(Settings settings) {
        return new InternalNames(settings.applicationId());
    }

    public static String store(Stage stage) {
        return switch (stage) {
            case DESK -> "desk";
            case MATERIAL -> "shop";
            case MONITOR -> "monitor";
        };
    }

    /** The partition that Kafka's Java producer chooses for this owner. */
    public static int partition(String owner, int partitions) {
        return Utils.toPositive(Utils.murmur2(owner.getBytes(StandardCharsets.UTF_8))) % partitions;
    }

    /** The topic through which everything for this stage passes, keyed by its owner. */
    public String inbox(Stage stage) {
        return application + "-" + store(stage) + "-repartition";
    }

    /** The name that Kafka Streams gives it. */
    public String changelog(Stage stage) {
        return application + "-" + store(stage) + "-changelog";
    }

    /** Holds a copy of the groups' offsets, which the brokers drop after a long stop. */
    public String offsets() {
        return application + "-offsets";
    }

    /** Holds the hashes of the tokens for the routes. */
    public String tokens() {
        return application + "-tokens";
    }

    /** A transactional id that never writes anything. */
    String probe() {
        return application + "-probe";
    }

    public List<TopicPartition> inboxes(int partitions) {
        return Arrays.stream(Stage.values())
                .flatMap(stage -> partitionsOf(inbox(stage), partitions).stream())
                .toList();
    }

    public List<TopicPartition> changelogs(int partitions) {
        return Arrays.stream(Stage.values())
                .flatMap(stage -> partitionsOf(changelog(stage), partitions).stream())
                .toList();
    }

    private static List<TopicPartition> partitionsOf(String topic, int partitions) {
        return IntStream.range(0, partitions)
                .mapToObj(partition -> new TopicPartition(topic, partition))
                .toList();
    }
}
