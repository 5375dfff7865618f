package offcut.streams.topology;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import offcut.cutting.BadInputException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;

/** The settings that Kafka Streams runs with: our defaults, under whatever the user gave. */
public final class StreamsTuning {
    /** A solve ends within about two seconds. This allows for its fallback too, and for a slower machine. */
    private static final long SOLVE_MILLIS = 10_000;

    /** For all that a record takes besides. */
    private static final long RECORD_MILLIS = 100;

    private static final long USUAL_TRANSACTION_MILLIS = 60_000;

    /** Kafka's default for {@code transaction.max.timeout.ms}. */
    private static final long LONGEST_TRANSACTION_MILLIS = 900_000;

    private static final int POLL_RECORDS = 100;
    private static final String TIMEOUT = "transaction.timeout.ms";

    private static final Map<String, Object> DEFAULTS = Map.of(
            // For a backlog. A single order is committed early.
            "commit.interval.ms",
            400,
            "poll.ms",
            10,
            // Nobody sees a record before its commit, which sends all that waits. So few, large batches cost no time.
            "linger.ms",
            1_000,
            "batch.size",
            64 << 10,
            "session.timeout.ms",
            10_000,
            // Nothing here depends on the order of records across topics, nor on the producers' clocks.
            "max.task.idle.ms",
            -1,
            "default.timestamp.extractor",
            WallclockTimestampExtractor.class,
            "rocksdb.config.setter",
            SmallRocksDb.class,
            "probing.rebalance.interval.ms",
            60_000,
            "enable.metrics.push",
            false);

    private StreamsTuning() {}

    public static Properties of(Settings settings, int partitions) {
        Properties config = new Properties();
        config.putAll(DEFAULTS);
        config.putAll(settings.kafka());
        config.put("application.id", settings.applicationId());
        config.put("processing.guarantee", "exactly_once_v2");
        config.put("ensure.explicit.internal.resource.naming", true);

        config.put("state.dir", settings.text(Setting.STATE_DIR));
        config.put("num.standby.replicas", settings.number(Setting.STANDBY_REPLICAS));
        config.put("replication.factor", settings.number(Setting.REPLICATION_FACTOR));
        config.computeIfAbsent("group.instance.id", key -> instanceId(Path.of(settings.text(Setting.STATE_DIR))));
        sizeTransactions(config, partitions);
        return config;
    }

    /** The transaction time-out that {@link #of} would give, without touching {@code state.dir}. */
    public static Duration transactionTimeout(Settings settings, int partitions) {
        Properties config = new Properties();
        config.putAll(DEFAULTS);
        config.putAll(settings.kafka());
        sizeTransactions(config, partitions);
        return Duration.ofMillis(number(config, 0, "producer." + TIMEOUT));
    }

    /**
     * Streams commits only between batches. A batch holds the records of one poll and one long solve for each task,
     * and a transaction that times out is replayed to the same end for ever.
     */
    private static void sizeTransactions(Properties config, int partitions) {
        long records = number(
                config,
                POLL_RECORDS,
                "main.consumer.max.poll.records",
                "consumer.max.poll.records",
                "max.poll.records");
        long threads = Math.max(1, number(config, 1, "num.stream.threads"));
        long needed = RECORD_MILLIS * records
                + SOLVE_MILLIS * ((partitions + threads - 1) / threads)
                + number(config, 0, "commit.interval.ms");
        long timeout = number(
                config,
                Math.min(Math.max(needed, USUAL_TRANSACTION_MILLIS), LONGEST_TRANSACTION_MILLIS),
                "producer." + TIMEOUT,
                TIMEOUT);
        long pollInterval = number(
                config,
                Math.max(300_000, 2 * needed),
                "main.consumer.max.poll.interval.ms",
                "consumer.max.poll.interval.ms",
                "max.poll.interval.ms");
        if (Math.min(timeout, pollInterval) < needed) {
            throw new BadInputException("a batch of hard orders can take " + needed + " ms, but " + TIMEOUT + " is "
                    + timeout + " and max.poll.interval.ms is " + pollInterval
                    + "; raise them, lower max.poll.records, or raise num.stream.threads");
        }
        config.put("main.consumer.max.poll.records", (int) records);
        config.put("main.consumer.max.poll.interval.ms", (int) pollInterval);
        config.put("producer." + TIMEOUT, (int) timeout);
    }

    /** The value of the first of these keys that is set. */
    private static long number(Properties config, long fallback, String... keys) {
        for (String key : keys) {
            if (config.containsKey(key)) {
                return Long.parseLong(String.valueOf(config.get(key)));
            }
        }
        return fallback;
    }

    /** The same after a restart, which lets the instance take its partitions back without waiting for its old session to end. */
    private static String instanceId(Path stateDir) {
        Path file = stateDir.resolve("instance-id");
        try {
            if (!Files.exists(file) || Files.size(file) == 0) {
                Files.createDirectories(stateDir);
                Files.writeString(file, UUID.randomUUID().toString());
            }
            return Files.readString(file).strip();
        } catch (IOException fault) {
            throw new BadInputException("state.dir " + stateDir + " cannot be written; choose another folder", fault);
        }
    }
}
