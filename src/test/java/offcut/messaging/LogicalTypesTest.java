package offcut.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.events.MaterialEvent;
import offcut.events.OrderEvent;
import offcut.events.RecalibrationEvent;
import offcut.messaging.mapping.OrderEvents;
import org.apache.avro.Conversions;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The types as Kafka Connect's Avro converter declares them, with values written by Avro's own encoder. */
class LogicalTypesTest {
    private static final String DECIMAL = "{'type': 'bytes', 'logicalType': 'decimal', 'precision': 20, 'scale': %d}";
    private static final String VARIABLE = """
            {'type': 'record', 'name': 'VariableScaleDecimal', 'namespace': 'io.debezium.data',
             'fields': [{'name': 'scale', 'type': 'int'}, {'name': 'value', 'type': 'bytes'}]}""";

    private final StubRegistry registry = new StubRegistry();
    private final WireFormat wire = new WireFormat(registry.client());
    private int ids;

    @AfterEach
    void stop() {
        registry.server.close();
    }

    @Test
    void aDecimalIsItsDigitsAsAnIdAndItsValueAsANumber() throws IOException {
        String connect =
                "{'type': 'bytes', 'connect.name': 'org.apache.kafka.connect.data.Decimal', 'connect.parameters': {'scale': '1'}}";

        assertThat(order("orderId", DECIMAL.formatted(0), unscaled(12345)).getOrderId())
                .isEqualTo("12345");
        assertThat(order("orderId", DECIMAL.formatted(2), unscaled(1234500)).getOrderId())
                .isEqualTo("12345");
        assertThat(order("orderId", DECIMAL.formatted(2), unscaled(1210)).getOrderId())
                .isEqualTo("12.10");
        assertThat(order("revision", DECIMAL.formatted(3), unscaled(7000)).getRevision())
                .isEqualTo(7);
        assertThat(order("cancelled", DECIMAL.formatted(0), unscaled(1)).getCancelled())
                .isTrue();
        assertThat(material("kerf", connect, unscaled(32)).getKerf()).isEqualTo(3.2);
        assertThat(material("kerf", "['null', " + DECIMAL.formatted(3) + "]", unscaled(-1250300))
                        .getKerf())
                .isEqualTo(-1250.3);
    }

    @Test
    void soAreDebeziumsDecimalOfAnyScaleAndAvros() throws IOException {
        GenericRecord number = new GenericData.Record(parse(VARIABLE));
        number.put("scale", 1);
        number.put("value", unscaled(12505));
        ByteBuffer big = new Conversions.BigDecimalConversion().toBytes(new BigDecimal("3.25"), null, null);

        assertThat(material("kerf", VARIABLE, number).getKerf()).isEqualTo(1250.5);
        assertThat(material("kerf", "{'type': 'bytes', 'logicalType': 'big-decimal'}", big)
                        .getKerf())
                .isEqualTo(3.25);
    }

    @Test
    void aWholeNumberOrAUuidServesAsAnId() throws IOException {
        String fixed = "{'type': 'fixed', 'name': 'Id', 'size': 16, 'logicalType': 'uuid'}";
        String uuid = "00010203-0405-0607-0809-0a0b0c0d0e0f";
        Object bytes = new GenericData.Fixed(parse(fixed), HexFormat.of().parseHex(uuid.replace("-", "")));

        assertThat(order("orderId", "'long'", 9_007_199_254_740_993L).getOrderId())
                .isEqualTo("9007199254740993");
        assertThat(order("orderId", "{'type': 'int', 'connect.type': 'int16'}", 7)
                        .getOrderId())
                .isEqualTo("7");
        assertThat(order("orderId", fixed, bytes).getOrderId()).isEqualTo(uuid);
        assertThat(order("orderId", "{'type': 'string', 'connect.name': 'io.debezium.data.Uuid'}", uuid)
                        .getOrderId())
                .isEqualTo(uuid);
        assertThat(order("revision", "'double'", 3.0).getRevision()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'int', 'logicalType': 'date'                              | 20543
            'int', 'connect.name': 'io.debezium.time.Date'            | 20543
            'long', 'logicalType': 'timestamp-millis'                 | 1774915200000
            'long', 'logicalType': 'local-timestamp-micros'           | 1774999800000000
            'long', 'connect.name': 'io.debezium.time.Timestamp'      | 1774999800000
            'long', 'connect.name': 'io.debezium.time.MicroTimestamp' | 1774915200000000
            'long', 'connect.name': 'io.debezium.time.NanoTimestamp'  | 1774999800000000001
            """)
    void aDateOrATimestampGivesTheDueDate(String type, long value) throws IOException {
        assertThat(dueDate(order("dueDate", "{'type': " + type + "}", value).getDueDate()))
                .isEqualTo("2026-03-31");
    }

    @Test
    void aMomentWhoseDayDependsOnTheZoneIsNoDueDate() throws IOException {
        String moment = order("dueDate", "{'type': 'long', 'logicalType': 'timestamp-millis'}", 1774908000000L)
                .getDueDate();

        assertThatThrownBy(() -> dueDate(moment)).hasMessageContainingAll("2026-03-30T22:00", "without a time");
        assertThat(dueDate("2026-03-31T00:00:00+02:00")).isEqualTo("2026-03-31");
    }

    @Test
    void aTimestampOfAnyPrecisionBecomesMilliseconds() throws IOException {
        byte[] value = written("requestedAt", "{'type': 'long', 'logicalType': 'timestamp-micros'}", 1774915200123456L);

        assertThat(wire.read(value, RecalibrationEvent.class).getRequestedAt()).isEqualTo(1774915200123L);
    }

    @Test
    void whatWouldBeMisreadIsRefused() {
        assertRefused("revision", DECIMAL.formatted(1), unscaled(25), "revision is 2.5");
        assertRefused("revision", "'double'", Double.NaN, "revision is NaN");
        assertRefused("revision", "{'type': 'int', 'logicalType': 'date'}", 5, "revision is a date");
        assertRefused("cancelled", "'int'", 2, "must be boolean");
        assertRefused("orderId", "'double'", 1e17, "has the type double");
        assertRefused("orderId", "{'type': 'int', 'logicalType': 'time-millis'}", 5, "time-millis");
        assertRefused("orderId", "{'type': 'bytes', 'connect.name': 'io.debezium.data.Bits'}", unscaled(65), "Bits");
        assertRefused("orderId", DECIMAL.formatted(999_999_999), unscaled(1), "the limits are");
        assertRefused("orderId", DECIMAL.formatted(0), ByteBuffer.allocate(0), "the limits are");
        assertRefused("dueDate", "{'type': 'long', 'logicalType': 'date'}", Long.MAX_VALUE, "no possible date");
    }

    @Test
    void aChangeEventThatIsNotUnwrappedSaysSo() {
        registry.serve(1, """
                {"type": "record", "name": "Envelope", "fields": [{"name": "after", "type": "null"}, {"name": "op", "type": "string"}]}""");

        assertThatThrownBy(() -> wire.read(HexFormat.of().parseHex("00000000010263"), OrderEvent.class))
                .hasMessageContaining("ExtractNewRecordState");
    }

    private void assertRefused(String field, String type, Object value, String reason) {
        assertThatThrownBy(() -> order(field, type, value))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    private static LocalDate dueDate(String text) {
        return OrderEvents.read(new OrderEvent("A", List.of(), 0, true, "mm", null, text))
                .event()
                .dueDate();
    }

    private OrderEvent order(String field, String type, Object value) throws IOException {
        return wire.read(written(field, type, value), OrderEvent.class);
    }

    private MaterialEvent material(String field, String type, Object value) throws IOException {
        return wire.read(written(field, type, value), MaterialEvent.class);
    }

    /** A row with this column after the ids that the events need, and with names that Avro itself would refuse. */
    private byte[] written(String field, String type, Object value) throws IOException {
        List<String> others = Stream.of("orderId", "material", "requestId", "2nd-key")
                .filter(name -> !name.equals(field))
                .toList();
        StringBuilder fields = new StringBuilder();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(ByteBuffer.allocate(5).putInt(1, ++ids).array());
        Encoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
        for (String other : others) {
            fields.append("{'name': '" + other + "', 'type': 'string'}, ");
            encoder.writeString("A");
        }
        new GenericDatumWriter<>(parse(type)).write(value, encoder);
        registry.serve(
                ids,
                "{'type': 'record', 'name': 'order-rows', 'namespace': 'erp-1.dbo', 'fields': [%s{'name': '%s', 'type': %s}]}"
                        .formatted(fields, field, type)
                        .replace('\'', '"'));
        return bytes.toByteArray();
    }

    private static Schema parse(String type) {
        return new Schema.Parser().parse(type.replace('\'', '"'));
    }

    private static ByteBuffer unscaled(long number) {
        return ByteBuffer.wrap(BigInteger.valueOf(number).toByteArray());
    }
}
