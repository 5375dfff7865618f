package offcut.streams.top;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import offcut.cutting.BadInputException;
import offcut.events.RecalibrationEvent;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.messaging.mapping.Inbound;
import offcut.settings.Settings;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.ConsumerGroup;
import offcut.streams.format.Origin;
import offcut.streams.records.RecordCodec;
import offcut.streams.records.Sender;
import offcut.streams.runtime.Stalls;
import offcut.streams.view.CommittedView;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;

/**
 * Takes recalibration requests one at a time, outside the stream threads. A request's offset is committed only once its
 * answer is out, so a job that is killed runs again.
 */
public final class TopJob implements Runnable {
    private static final Duration POLL = Duration.ofMillis(500);

    private final Settings settings;
    private final Cluster cluster;
    private final CommittedView view;
    private final Calibrator calibrator;
    private final RecordCodec codec;
    private final Sender sender;
    private final Stalls stalls;
    private boolean working;

    public TopJob(
            Settings settings,
            Cluster cluster,
            CommittedView view,
            Calibrator calibrator,
            RecordCodec codec,
            Sender sender,
            Stalls stalls) {
        this.stalls = stalls;
        this.settings = settings;
        this.cluster = cluster;
        this.view = view;
        this.calibrator = calibrator;
        this.codec = codec;
        this.sender = sender;
    }

    @Override
    public void run() {
        working = false;
        try (BytesConsumer consumer = BytesConsumer.inGroup(settings, ConsumerGroup.TOP.id(settings))) {
            consumer.subscribe(List.of(Topic.RECALIBRATIONS.name(settings)), new ConsumerRebalanceListener() {
                @Override
                public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
                    // The request in hand may then be answered twice, which counts once.
                }

                @Override
                public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                    if (working) {
                        consumer.pause(partitions);
                    }
                }
            });
            while (!Thread.currentThread().isInterrupted()) {
                stalls.beat();
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    whilePaused(consumer, () -> handle(record));
                    consumer.commitSync(Map.of(
                            new TopicPartition(record.topic(), record.partition()),
                            new OffsetAndMetadata(record.offset() + 1)));
                }
            }
        }
    }

    /** Does the work on a thread of its own, and polls meanwhile so as to stay in the group however long it takes. */
    private void whilePaused(BytesConsumer consumer, Runnable work) {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        Thread thread = new Thread(task, "offcut-calibration");
        thread.setDaemon(true);
        working = true;
        consumer.pause(consumer.assignment());
        thread.start();
        try {
            while (!finished(task)) {
                stalls.beat();
                consumer.poll(Duration.ZERO);
            }
        } finally {
            task.cancel(true);
            working = false;
        }
        consumer.resume(consumer.paused());
    }

    private static boolean finished(FutureTask<Boolean> task) {
        try {
            return task.get(POLL.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
            return false;
        } catch (InterruptedException interrupt) {
            throw new InterruptException(interrupt);
        } catch (ExecutionException fault) {
            throw fault.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(fault);
        }
    }

    private void handle(ConsumerRecord<byte[], byte[]> record) {
        try {
            RecalibrationEvent request = codec.decode(Topic.RECALIBRATIONS, record.value(), record.headers());
            Inbound.read(request);
            view.catchUp(cluster);
            calibrator.answer(request).map(codec::encode).ifPresent(sender::send);
        } catch (BadInputException fault) {
            Origin origin =
                    Origin.of(record.topic(), record.partition(), record.offset(), record.key(), record.value());
            sender.send(codec.reject(origin, fault, System.currentTimeMillis()));
        }
    }
}
