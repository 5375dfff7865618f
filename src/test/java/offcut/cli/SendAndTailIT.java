package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import offcut.cli.terminal.ExitCode;
import offcut.events.AlertEvent;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.Registries;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.runtime.Observer;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SendAndTailIT {
    @TempDir
    private static Path folder;

    private static Service service;
    private static Path config;

    @BeforeAll
    static void start() throws IOException {
        Map<String, String> values = TestService.values(folder.resolve("state"), "role", "planner");
        service = TestService.start(Settings.of(values), Observer.NONE);
        config = Files.write(
                folder.resolve("offcut.properties"),
                values.entrySet().stream().map(Object::toString).toList());
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void theExampleFilesGoInAndTheirPlansComeOut() {
        assertThat(offcut("send", "materials", "examples/materials.jsonl").out())
                .startsWith("Sent 2 events to ");
        assertThat(offcut("send", "stock", "examples/rack.csv").code()).isZero();
        try (var inventory = new Tap<>(service.settings(), Topic.INVENTORY)) {
            inventory.await(rack -> rack.getMaterial().equals("alu-40x40") && rack.getLeftoverLength() == 1840 + 2650);
        }
        assertThat(offcut("send", "orders", "examples/order.json").out()).startsWith("Sent \"A-1001\" to ");

        assertThat(offcut("tail", "plans", "--count", "2").out())
                .hasLineCount(2)
                .contains(
                        "\"material\":\"alu-40x40\"",
                        "\"material\":\"oak-27x70\"",
                        "{\"length\":1250,\"label\":\"rail\"");
    }

    @Test
    void aCutListBecomesAnOrderNamedAfterItsFile() throws IOException {
        String list = write("B-7.csv", "Länge (cm);Anzahl\n125,5;2\n");

        assertThat(offcut("send", "orders", list).err()).contains("line 2 names no material", "--material");
        assertThat(offcut("send", "orders", list, "--material", "pine", "--revision", "2")
                        .code())
                .isZero();

        assertThat(offcut("tail", "orders", "--no-follow").out())
                .contains("{\"orderId\":\"B-7\",\"lines\":[{\"material\":\"pine\",\"length\":1255,\"quantity\":2,")
                .contains("\"revision\":2");
        assertThat(offcut("tail", "orders", "--no-follow", "--users").out()).contains("\"user\":null}");
    }

    @Test
    void aRackSentTwiceHasOneIdAndAReceiptNeedsItsOwn() throws IOException {
        String list = write("fir.csv", "Material,Length,Quantity\nfir,900,1\n");

        offcut("send", "stock", list);
        offcut("send", "stock", list);

        assertThat(offcut("tail", "stock", "--no-follow")
                        .out()
                        .lines()
                        .filter(line -> line.contains("fir"))
                        .toList())
                .hasSize(2)
                .satisfies(lines -> assertThat(lines.get(0)).contains("FOUND").isEqualTo(lines.get(1)));
        assertThat(offcut("send", "stock", list, "--receipt").err()).contains("--receipt needs --id");
    }

    @Test
    void oneBadEventStopsTheWholeFile() throws IOException {
        String order = "{\"orderId\": \"%s\", \"lines\": [{\"material\": \"pine\", \"length\": %d, \"quantity\": 1}]}";
        String file =
                write("orders.json", "[" + order.formatted("sound", 500) + ", " + order.formatted("bad", -5) + "]");

        Outcome result = offcut("send", "orders", file);

        assertThat(result.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(result.err()).contains("orders.json, event 2", "length");
        assertThat(offcut("tail", "orders", "--no-follow").out()).doesNotContain("sound");
        assertThat(offcut("send", "order", file).err()).contains("did you mean orders?");
    }

    @Test
    void aFlagForCutListsIsRefusedForJson() {
        assertThat(offcut("send", "orders", "examples/order.json", "--unit", "in")
                        .err())
                .contains("--unit is for cut lists");
        assertThat(offcut("send", "orders", "examples/order.json", "--id", "B").err())
                .contains("--id is for cut lists");
    }

    @Test
    void tailShowsOnlyWhatIsCommittedAndGoesOnPastBadBytes() {
        String topic = Topic.ALERTS.name(service.settings());
        WireFormat wire = new WireFormat(Registries.client(service.settings()));
        Map<String, Object> settings = service.settings().producer();
        settings.put("transactional.id", topic);
        try (var producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
            producer.initTransactions();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(topic, "oak", wire.write(topic, alert("aborted"))));
            producer.flush();
            producer.abortTransaction();
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(topic, "oak", new byte[] {42}));
            producer.send(new ProducerRecord<>(topic, "oak", wire.write(topic, alert("committed\u009b"))));
            producer.commitTransaction();
            // The next transaction cannot write until the last one's end is in the topic.
            producer.beginTransaction();
            producer.send(new ProducerRecord<>(topic, "oak", wire.write(topic, alert("aborted"))));
            producer.flush();
            producer.abortTransaction();
        }

        Outcome result = offcut("tail", "alerts", "--no-follow");

        assertThat(result.out()).contains("committed\\u009b").doesNotContain("aborted");
        assertThat(result.err()).contains("cannot be read: the value starts with byte 42");
    }

    private static AlertEvent alert(String id) {
        return new AlertEvent(id, "SHORTAGE", "oak", false, "", 0L, null, "");
    }

    private static String write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private static Outcome offcut(String... arguments) {
        return Outcome.of(config, arguments);
    }
}
