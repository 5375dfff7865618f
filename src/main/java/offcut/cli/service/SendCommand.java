package offcut.cli.service;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import offcut.cli.terminal.ExitCode;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.mapping.Inbound;
import offcut.messaging.registry.Registries;
import offcut.settings.Settings;
import offcut.text.Plain;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "send",
        description = {
            "Publishes orders, materials, stock or cut reports from a file.",
            "It checks every event first, and sends none if one is bad."
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  offcut send materials examples/materials.jsonl",
            "  offcut send stock examples/rack.csv",
            "  offcut send orders examples/order.json",
            "  offcut send orders list.xlsx --id A-1002 --material alu-40x40"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SendCommand implements Callable<Integer> {
    private static final List<Topic<?>> TOPICS = List.of(
            Topic.ORDERS,
            Topic.MATERIALS,
            Topic.STOCK_MOVEMENTS,
            Topic.CUT_REPORTS,
            Topic.RECALIBRATIONS,
            Topic.COMMANDS);

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "TOPIC",
            description = "orders, materials, stock, cut-reports, recalibrations or commands.")
    private String topicWord;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "JSON, JSON Lines, a table of materials or stock, or a cut list in files, a folder or a zip; - is standard input.")
    private List<Path> files;

    @Mixin
    private EventFile reader;

    @Mixin
    private ClusterFlags cluster;

    @Override
    public Integer call() throws InterruptedException {
        Settings settings = cluster.settings();
        send(TopicWord.among(TOPICS, topicWord, settings), settings);
        return ExitCode.DONE;
    }

    private void send(Topic<?> topic, Settings settings) throws InterruptedException {
        List<Outbound<?>> events = reader.read(InputFile.of(files), topic);
        ClusterFlags.requireTopic(settings, topic.name(settings));
        WireFormat wire = new WireFormat(Registries.client(settings));
        List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
        for (Outbound<?> event : events) {
            String name = event.topic().name(settings);
            byte[] value = wire.write(name, event.event());
            try {
                Inbound.checkSize(value.length);
            } catch (BadInputException fault) {
                throw fault.at(Plain.quote(event.key()));
            }
            records.add(new ProducerRecord<>(name, event.key(), value));
        }
        publish(records, settings);
        records.stream()
                .collect(Collectors.groupingBy(ProducerRecord::topic, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, sent) -> spec.commandLine()
                        .getOut()
                        .println("Sent "
                                + (sent.size() == 1 ? Plain.quote(sent.get(0).key()) : sent.size() + " events") + " to "
                                + name));
    }

    private static void publish(List<ProducerRecord<String, byte[]>> records, Settings settings)
            throws InterruptedException {
        Map<String, Object> config = settings.producer();
        config.putIfAbsent(ProducerConfig.MAX_BLOCK_MS_CONFIG, 10_000);
        var producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
        try {
            List<Future<RecordMetadata>> receipts = new ArrayList<>();
            for (ProducerRecord<String, byte[]> record : records) {
                Future<RecordMetadata> receipt = producer.send(record);
                receipts.add(receipt);
                // With the broker gone, each further record would wait out a time-out of its own.
                if (receipt.isDone()) {
                    receipt.get();
                }
            }
            for (Future<RecordMetadata> receipt : receipts) {
                receipt.get();
            }
        } catch (ExecutionException fault) {
            throw new IllegalStateException(
                    "some events may not have arrived (" + fault.getCause()
                            + "); send the file again, as repeats count once",
                    fault);
        } finally {
            producer.close(Duration.ZERO);
        }
    }
}
