package offcut.cli.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.messaging.UserHeader;
import offcut.messaging.WireFormat;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.registry.Registries;
import offcut.settings.Settings;
import offcut.text.Plain;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "tail",
        description = {
            "Prints a topic's committed events as JSON, one a line.",
            "It starts with the oldest, and waits for more until you press Ctrl-C."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  offcut tail plans", "  offcut tail alerts --new", "  offcut tail rejections --no-follow"})
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class TailCommand implements Callable<Integer> {
    private static final Duration POLL = Duration.ofMillis(100);

    /** What JSON leaves bare, though it can steer a terminal or end a line. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "TOPIC", description = "plans, alerts, rejections, inventory or any other topic.")
    private String topicWord;

    @Option(names = "--new", description = "Pass over the events that are there already.")
    private boolean onlyNew;

    @Option(names = "--no-follow", description = "Stop after the events that are there already.")
    private boolean stopAtEnd;

    @Option(names = "--count", paramLabel = "N", description = "Stop after this many events.")
    private long count = Long.MAX_VALUE;

    @Option(names = "--users", description = "Add to each event the user who sent it, or null.")
    private boolean withUsers;

    @Mixin
    private ClusterFlags cluster;

    @Override
    public Integer call() throws InterruptedException {
        if (count < 1) {
            throw new BadInputException("--count is " + count + "; it must be 1 or more");
        }
        if (onlyNew && stopAtEnd) {
            throw new BadInputException("--new with --no-follow would print nothing; leave one out");
        }
        Settings settings = cluster.settings();
        Topic<?> topic = TopicWord.among(Topic.ALL, topicWord, settings);
        String name = topic.name(settings);
        ClusterFlags.requireTopic(settings, name);
        try (BytesConsumer consumer = BytesConsumer.of(settings, List.of(topic))) {
            follow(consumer, topic, new WireFormat(Registries.client(settings)));
        }
        return ExitCode.DONE;
    }

    private void follow(Consumer<byte[], byte[]> consumer, Topic<?> topic, WireFormat wire) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        if (onlyNew) {
            ends.forEach(consumer::seek);
        }
        PrintWriter out = spec.commandLine().getOut();
        long left = count;
        // The error is a closed pipe, as after `| head`.
        while (!out.checkError() && !(stopAtEnd && reached(consumer, ends))) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                if (print(record, topic, wire) && --left == 0) {
                    return;
                }
            }
        }
    }

    private static boolean reached(Consumer<?, ?> consumer, Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    private boolean print(ConsumerRecord<byte[], byte[]> record, Topic<?> topic, WireFormat wire) {
        try {
            ObjectNode event = AvroJson.tree(wire.read(record.value(), record.headers(), topic.type()));
            String json = (withUsers ? event.put("user", UserHeader.read(record.headers())) : event).toString();
            spec.commandLine()
                    .getOut()
                    .println(UNSAFE.matcher(json)
                            .replaceAll(unsafe -> Matcher.quoteReplacement(
                                    "\\u%04x".formatted(unsafe.group().codePointAt(0)))));
            return true;
        } catch (BadInputException fault) {
            spec.commandLine()
                    .getErr()
                    .println("warning: offset " + record.offset() + " of partition " + record.partition()
                            + " cannot be read: " + Plain.line(String.valueOf(fault.getMessage())));
            return false;
        }
    }
}
