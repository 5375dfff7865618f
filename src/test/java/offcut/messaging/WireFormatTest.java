package offcut.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import offcut.cutting.BadInputException;
import offcut.events.OrderEvent;
import offcut.messaging.registry.RegistryUnavailableException;
import offcut.testing.Events;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireFormatTest {
    private static final String ORDER_ID = "{'name': 'orderId', 'type': 'string'}";
    private static final OrderEvent ORDER =
            new OrderEvent("A", List.of(Events.line("oak", 1250.3, 2, "")), 0, false, "mm", null, null);

    private final StubRegistry registry = new StubRegistry();
    private final WireFormat wire = new WireFormat(registry.client());

    @AfterEach
    void stop() {
        registry.server.close();
    }

    @Test
    void everyEventComesBackAsItWent() {
        Random random = new Random(1);
        for (Topic<?> topic : Topic.ALL) {
            registry.answer(
                    "/subjects/" + topic.id() + "-value/versions", 200, "{\"id\": " + Topic.ALL.indexOf(topic) + "}");
            for (int i = 0; i < 50; i++) {
                SpecificRecord event = RandomEvents.of(topic.schema(), random);

                assertThat((SpecificRecord) wire.read(wire.write(topic.id(), event), topic.type()))
                        .isEqualTo(event);
            }
        }
    }

    @Test
    void aWriterMayUseItsOwnNamesOrderTypesAndExtraFields() throws IOException {
        String schema = record("""
                {'name': 'customer', 'type': {'type': 'map', 'values': {'type': 'array', 'items': 'long'}}},
                {'name': 'lines', 'type': ['null', {'type': 'array', 'items': {'type': 'record', 'name': 'Row', 'fields': [
                  {'name': 'quantity', 'type': 'long'},
                  {'name': 'length', 'type': 'float'},
                  {'name': 'label', 'type': ['null', 'string']},
                  {'name': 'material', 'type': {'type': 'enum', 'name': 'Wood', 'symbols': ['ash', 'oak']}}]}}]},
                """ + ORDER_ID);

        assertThat(wire.read(writtenByAvro(schema, """
                {'customer': {'ids': [1, 2]}, 'orderId': 'A',
                 'lines': {'array': [{'quantity': 2, 'length': 1250.3, 'label': null, 'material': 'oak'}]}}"""), OrderEvent.class)).isEqualTo(ORDER);
    }

    @Test
    void aMissingOrMistypedFieldIsNamed() throws IOException {
        String schema = record(ORDER_ID + """
                , {'name': 'lines', 'type': {'type': 'array', 'items': {'type': 'record', 'name': 'Row', 'fields': [
                  {'name': 'material', 'type': 'string'},
                  {'name': 'length', 'type': ['null', 'string', 'int']},
                  {'name': 'quantity', 'type': 'long'}]}}}""");
        String order = "{'orderId': 'A', 'lines': [{'material': 'oak', 'length': %s, 'quantity': %d}]}";

        assertRefused(writtenByAvro(schema, order.formatted("null", 1)), "lines[0].length is missing");
        assertRefused(
                writtenByAvro(schema, order.formatted("{'string': '5'}", 1)), "lines[0].length has the type string");
        assertRefused(
                writtenByAvro(schema, order.formatted("{'int': 5}", 1L << 32)), "lines[0].quantity is 4294967296");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                   | the value is empty
            000000                               | only 3 bytes
            01000102030405060708090a0b0c0d0e0f02 | schema 00010203-0405-0607-0809-0a0b0c0d0e0f, which
            0a207b7d                             | plain JSON
            024100                               | starts with byte 2
            00ffffffff                           | negative
            0000000063                           | schema 99, which the registry lacks
            0000000001 feffffff0f                | orderId claims 2147483647 bytes
            0000000001 0241 feffffff0f           | lines claims 2147483647 items
            0000000001 0241 ffffffffffffffffff01 00 | lines claims 9223372036854775807 items
            0000000001 ffffffffffffffffffff      | more than 64 bits
            0000000001 02ff                      | orderId is not UTF-8
            0000000001 0241 00 00                | cancelled is cut short
            0000000001 0241 00 00 02             | cancelled is neither true nor false
            0000000001 0241 00 00 00 00 04       | machine picks choice 2
            0000000001 0241 00 00 00 00 00 00 0000 | followed by 2 more bytes
            """)
    void badBytesAreRefusedWithTheReason(String hex, String reason) {
        registry.serve(1, OrderEvent.getClassSchema().toString());

        assertRefused(HexFormat.of().parseHex(hex.replace(" ", "")), reason);
    }

    @Test
    void aRecursiveSchemaIsReadUntilTheLimitOfNesting() {
        registry.serve(1, record(ORDER_ID + ", {'name': 'parent', 'type': ['null', 'Job']}"));
        registry.serve(2, record("{'name': 'self', 'type': 'Job'}"));

        assertThat(wire.read(framed(1, "0241" + "020242" + "00"), OrderEvent.class)
                        .getOrderId())
                .isEqualTo("A");
        assertRefused(framed(1, "024102".repeat(100_000)), "nested more than 32 deep");
        assertRefused(framed(2, ""), "nested more than 32 deep");
    }

    @Test
    void aSchemaThatDoublesAtEachLevelCannotMakeWorkFromNoBytes() {
        String type = "{'type': 'record', 'name': 'R0', 'fields': []}";
        for (int level = 1; level < 30; level++) {
            type =
                    "{'type': 'record', 'name': 'R%d', 'fields': [{'name': 'a', 'type': %s}, {'name': 'b', 'type': 'R%d'}]}"
                            .formatted(level, type, level - 1);
        }
        registry.serve(1, type.replace('\'', '"'));

        assertRefused(framed(1, ""), "more values than its bytes can hold");
    }

    @Test
    void aSchemaThatCannotBeParsedIsTheRecordsFault() {
        registry.serve(1, "{\"type\": \"array\", \"items\": ".repeat(20_000) + "\"int\"" + "}".repeat(20_000));
        registry.serve(2, "\"Undefined\"");

        assertRefused(framed(1, "00"), "schema 1: ");
        assertRefused(framed(2, "00"), "schema 2: not a valid Avro schema");
    }

    @Test
    void theSchemaMayBeNamedByItsIdOrItsGuidInAHeaderOrInTheValue() {
        String guid = "01" + "000102030405060708090a0b0c0d0e0f";
        String schema = record(ORDER_ID);
        registry.serve(1, schema);
        registry.answer(
                "/schemas/guids/00010203-0405-0607-0809-0a0b0c0d0e0f",
                200,
                JsonNodeFactory.instance.objectNode().put("schema", schema).toString());
        // Its length is written as a space, so the value would pass for JSON.
        String id = "{" + "a".repeat(15);
        String value = "20" + HexFormat.of().formatHex(id.getBytes(UTF_8));

        assertThat(read(guid, value).getOrderId()).isEqualTo(id);
        assertThat(read("0000000001", value).getOrderId()).isEqualTo(id);
        assertThat(read(null, guid + value).getOrderId()).isEqualTo(id);
        assertThatThrownBy(() -> read("0100", value))
                .hasMessageContaining("the header __value_schema_id has only 2 bytes");
        assertThatThrownBy(() -> read("", value)).isInstanceOf(BadInputException.class);
    }

    private OrderEvent read(String header, String value) {
        Headers headers = new RecordHeaders()
                .add("__value_schema_id", header == null ? null : HexFormat.of().parseHex(header));
        return wire.read(HexFormat.of().parseHex(value), headers, OrderEvent.class);
    }

    @Test
    void anOutageIsNotTheRecordsFault() {
        registry.answer("/schemas/ids/1", 503, "{}");

        assertThatThrownBy(() -> wire.read(framed(1, "00"), OrderEvent.class))
                .isInstanceOf(RegistryUnavailableException.class);
    }

    @Test
    void damageAnywhereGivesAnEventOrAReasonAndNothingElse() {
        registry.answer("/subjects/orders-value/versions", 200, "{\"id\": 1}");
        byte[] sound = wire.write("orders", ORDER);
        Random random = new Random(2);
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = Arrays.copyOf(sound, sound.length + random.nextInt(5) - 2);
            bytes[5 + random.nextInt(bytes.length - 5)] = (byte) random.nextInt();

            assertThat(catchThrowable(() -> wire.read(bytes, OrderEvent.class)))
                    .matches(fault -> fault == null || fault instanceof BadInputException);
        }
    }

    private void assertRefused(byte[] bytes, String reason) {
        assertThatThrownBy(() -> wire.read(bytes, OrderEvent.class))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    private byte[] writtenByAvro(String text, String avroJson) throws IOException {
        registry.serve(1, text);
        Schema schema = new Schema.Parser().parse(text);
        Object datum = new GenericDatumReader<>(schema)
                .read(null, DecoderFactory.get().jsonDecoder(schema, avroJson.replace('\'', '"')));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // This encoder writes arrays in the form that gives each block's size.
        Encoder encoder = EncoderFactory.get().blockingBinaryEncoder(bytes, null);
        new GenericDatumWriter<>(schema).write(datum, encoder);
        encoder.flush();
        return framed(1, HexFormat.of().formatHex(bytes.toByteArray()));
    }

    private static byte[] framed(int id, String hex) {
        byte[] payload = HexFormat.of().parseHex(hex);
        return ByteBuffer.allocate(5 + payload.length)
                .put((byte) 0)
                .putInt(id)
                .put(payload)
                .array();
    }

    private static String record(String fields) {
        return ("{'type': 'record', 'name': 'Job', 'namespace': 'erp', 'fields': [" + fields + "]}").replace('\'', '"');
    }
}
