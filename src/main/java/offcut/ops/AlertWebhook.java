package offcut.ops;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import offcut.cutting.BadInputException;
import offcut.events.AlertEvent;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.RegistryUnavailableException;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.cluster.ConsumerGroup;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Posts every alert at least once, a material's in their order. It is a consumer group of its own, so a receiver that is
 * down holds up only the alerts, and the instances share the posting.
 */
public final class AlertWebhook implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(AlertWebhook.class);
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);

    /** Well inside Kafka's five minutes between polls. */
    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private static final Duration REPEAT = Duration.ofMinutes(1);

    private final BytesConsumer consumer;
    private final WireFormat wire;
    private final WebhookTarget target;
    private final AlertRepeater repeater;
    private final Thread thread = new Thread(this::run, "webhook");
    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile int failures;

    private AlertWebhook(Service service, Settings settings, Duration repeat) {
        wire = service.wire();
        target = new WebhookTarget(settings);
        repeater = new AlertRepeater(service, target, repeat);
        consumer = BytesConsumer.inGroup(settings, ConsumerGroup.WEBHOOK.id(settings));
        consumer.subscribe(List.of(Topic.ALERTS.name(settings)));
    }

    /** Starts posting to {@code webhook.url}, which must be set. */
    public static AlertWebhook start(Service service) {
        return start(service, service.settings(), REPEAT);
    }

    static AlertWebhook start(Service service, Settings settings, Duration repeat) {
        AlertWebhook webhook = new AlertWebhook(service, settings, repeat);
        webhook.thread.start();
        return webhook;
    }

    /** How many tries have failed since the last alert was delivered. */
    public int failures() {
        return failures;
    }

    @Override
    public void close() {
        closed.countDown();
        consumer.wakeup();
        try {
            thread.join(WebhookTarget.TIMEOUT.multipliedBy(2).toMillis());
        } catch (InterruptedException fault) {
            Thread.currentThread().interrupt();
        }
    }

    static Duration pauseAfter(int failures) {
        Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(failures - 1, 16));
        return pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE;
    }

    private void run() {
        try {
            while (!closed.await(
                    failures == 0
                            ? 0
                            : Math.max(
                                    pauseAfter(failures).toMillis(),
                                    target.retryAfter().toMillis()),
                    TimeUnit.MILLISECONDS)) {
                postNext();
            }
        } catch (InterruptedException fault) {
            Thread.currentThread().interrupt();
        } finally {
            consumer.close();
        }
    }

    private void postNext() {
        try {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofSeconds(1));
            for (ConsumerRecord<byte[], byte[]> record : records) {
                postOrRewind(record);
            }
            // One instance repeats for all: the one that has the first partition.
            if ((records.isEmpty() || failures == 0)
                    && consumer.assignment().stream().anyMatch(partition -> partition.partition() == 0)) {
                repeater.repeatIfDue();
            }
            if (records.isEmpty() && failures > 0 && caughtUp()) {
                failures = 0;
            }
        } catch (WakeupException closing) {
            LOG.debug("The webhook is closing");
        } catch (KafkaException | IOException fault) {
            failed(fault);
        }
    }

    /** True also when another instance has taken over the alert that failed. */
    private boolean caughtUp() {
        return consumer.assignment().stream()
                .allMatch(partition -> consumer.currentLag(partition).orElse(1) == 0);
    }

    private void postOrRewind(ConsumerRecord<byte[], byte[]> record) {
        try {
            target.post(wire.read(record.value(), record.headers(), AlertEvent.class));
        } catch (BadInputException fault) {
            LOG.warn(
                    "Passed over offset {} of {}, which is no alert: {}",
                    record.offset(),
                    record.topic(),
                    fault.getMessage());
        } catch (IOException | RegistryUnavailableException fault) {
            consumer.seek(new TopicPartition(record.topic(), record.partition()), record.offset());
            failed(fault);
            return;
        }
        if (failures > 0) {
            LOG.info("The webhook delivers alerts again");
        }
        failures = 0;
        consumer.commitSync();
    }

    private void failed(Exception fault) {
        int count = failures + 1;
        failures = count;
        // The first, second, fourth, eighth and so on: a long outage stays visible without filling the log.
        if (Integer.bitCount(count) == 1) {
            LOG.warn("An alert waits for the webhook; try {} failed: {}", count, fault.getMessage());
        }
    }
}
