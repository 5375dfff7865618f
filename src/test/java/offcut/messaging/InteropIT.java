package offcut.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import offcut.events.OrderEvent;
import offcut.events.PlanEvent;
import offcut.messaging.avro.SchemaText;
import offcut.messaging.registry.Registries;
import offcut.settings.Setting;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.testing.Events;
import offcut.testing.Program;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.avro.AvroSchema;
import org.apache.flink.avro.registry.confluent.shaded.io.confluent.kafka.schemaregistry.client.CachedSchemaRegistryClient;
import org.apache.flink.avro.shaded.org.apache.avro.Schema;
import org.apache.flink.avro.shaded.org.apache.avro.generic.GenericDatumReader;
import org.apache.flink.avro.shaded.org.apache.avro.generic.GenericDatumWriter;
import org.apache.flink.avro.shaded.org.apache.avro.generic.GenericRecord;
import org.apache.flink.avro.shaded.org.apache.avro.io.DecoderFactory;
import org.apache.flink.avro.shaded.org.apache.avro.io.EncoderFactory;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's clients against the real service. Confluent's Java client is the copy that Flink's jar carries. */
class InteropIT {
    private static final int PARTITIONS = 2;
    private static final String PYTHON = "/usr/bin/python3";
    private static final String ERP_SCHEMA = """
            {"type": "record", "name": "OrderEvent", "namespace": "com.example.erp", "fields": [
              {"name": "orderId", "type": "string"},
              {"name": "lines", "type": {"type": "array", "items": {"type": "record", "name": "OrderLine", "fields": [
                {"name": "material", "type": "string"},
                {"name": "length", "type": "double"},
                {"name": "quantity", "type": "int"}]}}}]}""";

    private static Service service;
    private static Settings settings;

    @BeforeAll
    static void start(@TempDir Path state) {
        service = TestService.start(state, "partitions", String.valueOf(PARTITIONS), "role", "planner");
        settings = service.settings();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void confluentsJavaClientFindsEverySchemaUnderTheIdThatOffcutWrites() throws Exception {
        try (var confluent = confluentClient()) {
            for (Topic<?> topic : Topic.ALL) {
                String subject = WireFormat.subject(topic.name(settings));
                int id = Registries.client(settings).idFor(subject, topic.schema());

                assertThat(confluent.getAllSubjects()).contains(subject);
                assertThat(confluent.getId(subject, new AvroSchema(SchemaText.portable(topic.schema()))))
                        .isEqualTo(id);
                assertThat(confluent.getSchemaMetadata(subject, 1).getId()).isEqualTo(id);
            }
            assertThat(confluent.getCompatibility(null)).isEqualTo("BACKWARD");
        }
    }

    @Test
    void confluentsJavaClientOrdersWithASchemaOfItsOwnAndReadsThePlan() throws Exception {
        define("ash");
        String orders = Topic.ORDERS.name(settings);
        AvroSchema own = new AvroSchema(ERP_SCHEMA);
        try (var confluent = confluentClient();
                var producer =
                        new KafkaProducer<>(settings.producer(), new StringSerializer(), new ByteArraySerializer());
                Tap<PlanEvent> plans = new Tap<>(settings, Topic.PLANS)) {
            int id = confluent.register("erp-" + orders, own);
            String order = """
                    {"orderId": "J-1", "lines": [{"material": "ash", "length": 1200.5, "quantity": 3}]}""";
            producer.send(new ProducerRecord<>(orders, encode(id, own.rawSchema(), order)))
                    .get();

            PlanEvent plan = plans.await(event -> event.getOrderId().equals("J-1"));
            byte[] bytes = wire().write(Topic.PLANS.name(settings), plan);
            Schema written =
                    ((AvroSchema) confluent.getSchemaById(ByteBuffer.wrap(bytes).getInt(1))).rawSchema();
            GenericRecord read = new GenericDatumReader<GenericRecord>(written)
                    .read(null, DecoderFactory.get().binaryDecoder(bytes, 5, bytes.length - 5, null));

            assertThat(read.toString()).contains("\"orderId\": \"J-1\"", "\"length\": 1200.5", "\"bars\": 1");
        }
    }

    @Test
    void ordersThatLibrdkafkaSpreadsItsOwnWayShareOneRackAndCountOnce() {
        Program.assumeWorks("python3-confluent-kafka", PYTHON, "-c", "import confluent_kafka");
        define("elm");
        String topic = Topic.ORDERS.name(settings);
        List<String> ids = List.of("R-1", "R-2", "R-3", "R-4", "R-5", "R-6");
        List<String> command = new ArrayList<>(List.of(
                PYTHON,
                "src/test/resources/messaging/librdkafka_producer.py",
                settings.text(Setting.BOOTSTRAP_SERVERS),
                topic));
        ids.forEach(id -> command.add(id + "=" + HexFormat.of().formatHex(wire().write(topic, piece(id)))));
        service.publish(Topic.ORDERS, piece("R-1"));

        Program producer = Program.run(command.toArray(String[]::new));

        List<String> byJava = ids.stream()
                .map(id -> String.valueOf(Utils.toPositive(Utils.murmur2(id.getBytes(UTF_8))) % PARTITIONS))
                .toList();
        assertThat(producer.out().lines().toList())
                .as(producer.err())
                .containsOnly("0", "1")
                .isNotEqualTo(byJava);
        try (Tap<PlanEvent> tap = new Tap<>(settings, Topic.PLANS)) {
            ids.forEach(id -> tap.await(plan -> plan.getOrderId().equals(id)));
            List<PlanEvent> plans = tap.all().stream()
                    .filter(plan -> plan.getMaterial().equals("elm"))
                    .toList();

            assertThat(plans).extracting(PlanEvent::getOrderId).containsExactlyInAnyOrderElementsOf(ids);
            assertThat(plans.stream().flatMap(plan -> plan.getPatterns().get(0).getFetch().stream()))
                    .isNotEmpty()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void theJavaScriptErpOrdersAndItsMachineCutsThePlan() {
        Program.assumeWorks(
                "Node.js and `npm ci` in examples/javascript",
                "node",
                "-e",
                "require.resolve('kafkajs', {paths: ['examples/javascript']})");
        define("alu-40x40");

        Program erp = node("erp.js", "JS-1").finish();

        assertThat(erp.out()).as(erp.err()).containsPattern("Plan \\S+: 2 bars");
        assertThat(erp.err()).isEmpty();
        try (Program machine = node("machine.js", settings.applicationId() + "-saw");
                var statuses = new Tap<>(settings, Topic.ORDER_STATUS)) {
            machine.awaitOutput("for order JS-1");
            statuses.await(status ->
                    status.getOrderId().equals("JS-1") && status.getStatus().equals("FINISHED"));
            assertThat(machine.out()).contains("Take a new bar of 6000 mm", "865.5");
        }
    }

    private static Program node(String script, String argument) {
        ProcessBuilder builder = new ProcessBuilder("node", "examples/javascript/" + script, argument);
        builder.environment()
                .putAll(Map.of(
                        "BOOTSTRAP_SERVERS", settings.text(Setting.BOOTSTRAP_SERVERS),
                        "SCHEMA_REGISTRY_URL", settings.text(Setting.REGISTRY_URL),
                        "TOPIC_PREFIX", settings.text(Setting.TOPIC_PREFIX)));
        return Program.start(builder);
    }

    private static void define(String material) {
        Events.publish(
                service,
                Topic.MATERIALS,
                "{'material': '%s', 'threshold': 500, 'stock': [{'length': 6000}]}",
                material);
    }

    private static OrderEvent piece(String orderId) {
        return Events.of(
                Topic.ORDERS,
                "{'orderId': '%s', 'lines': [{'material': 'elm', 'length': 1000, 'quantity': 1}]}",
                orderId);
    }

    private static byte[] encode(int id, Schema schema, String json) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(0);
        new DataOutputStream(bytes).writeInt(id);
        Object datum =
                new GenericDatumReader<>(schema).read(null, DecoderFactory.get().jsonDecoder(schema, json));
        new GenericDatumWriter<>(schema).write(datum, EncoderFactory.get().directBinaryEncoder(bytes, null));
        return bytes.toByteArray();
    }

    private static CachedSchemaRegistryClient confluentClient() {
        return new CachedSchemaRegistryClient(settings.text(Setting.REGISTRY_URL), 100);
    }

    private static WireFormat wire() {
        return new WireFormat(Registries.client(settings));
    }
}
