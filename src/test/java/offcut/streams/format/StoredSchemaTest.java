package offcut.streams.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.store.Table;
import offcut.shop.store.UnreadableStateException;
import offcut.stored.StoredEnvelope;
import org.apache.avro.Schema;
import org.apache.avro.Schema.Field;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.IndexedRecord;
import org.junit.jupiter.api.Test;

/** Instances of two releases read each other's values, as long as fields are only appended. */
class StoredSchemaTest {
    private static final Leftover LEFTOVER =
            new Leftover("L1", Length.millimetres(1200), 7, true, Length.millimetres(1210));

    /** The record with these fields of its own and of the record in its first field, and with more appended to both. */
    private static GenericRecord changed(IndexedRecord record, int fewer, String... more) {
        List<Field> fields = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        List<Field> known = record.getSchema().getFields();
        for (Field field : known.subList(0, known.size() - fewer)) {
            Object value = record.get(field.pos());
            value = value instanceof IndexedRecord inner ? changed(inner, fewer, more) : value;
            fields.add(
                    new Field(field.name(), value instanceof IndexedRecord inner ? inner.getSchema() : field.schema()));
            values.add(value);
        }
        for (String name : more) {
            fields.add(new Field(name, Schema.create(Schema.Type.STRING)));
            values.add(name.repeat(100));
        }
        GenericRecord changed =
                new GenericData.Record(Schema.createRecord(record.getSchema().getName(), "", "other", false, fields));
        IntStream.range(0, values.size()).forEach(field -> changed.put(field, values.get(field)));
        return changed;
    }

    private static Claim read(IndexedRecord record) {
        return StateCodec.of(Table.CLAIMS).read(FramedAvro.write((byte) StateCodec.VERSION, record));
    }

    @Test
    void fieldsOfALaterReleaseAreReadPastAtEveryDepth() {
        Claim claim = new Claim(LEFTOVER, 9, true);
        assertThat(read(changed(MaterialFormat.write(claim), 0, "colour", "supplier")))
                .isEqualTo(claim);
    }

    @Test
    void fieldsThatAnEarlierReleaseLackedTakeTheirDefaults() {
        assertThat(read(changed(MaterialFormat.write(new Claim(LEFTOVER.withLocation("A"), 9, false, true)), 1)))
                .isEqualTo(new Claim(LEFTOVER, 9, false));
    }

    @Test
    void aTableOfALaterReleaseIsPassedOverButAMessageIsNot() {
        assertThat(EntryKey.parseIfKnown("later\0m\0a".getBytes(StandardCharsets.UTF_8)))
                .isEmpty();
        byte[] later = FramedAvro.write((byte) StateCodec.VERSION, changed(new StoredEnvelope(), 0, "audit"));
        assertThatThrownBy(() -> StateCodec.ENVELOPES.read(later))
                .isInstanceOf(UnreadableStateException.class)
                .hasMessageContaining("a later one");
    }

    @Test
    void aValueThatIsCutShortIsDamagedAndNotMisread() {
        byte[] whole = StateCodec.of(Table.RACK).write(LEFTOVER);
        for (int length = 1; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> StateCodec.of(Table.RACK).read(part)).hasMessageContaining("damaged");
        }
    }

    @Test
    void theSchemasHaveOnlyGrownAtTheirEnds() throws IOException {
        Map<String, Schema> current = Stream.concat(
                        Stream.of(StateCodec.ENVELOPES), Table.ALL.stream().map(StateCodec::of))
                .map(StateCodec::schema)
                .distinct()
                .collect(Collectors.toMap(Schema::getName, schema -> schema));
        for (String line : Files.readAllLines(Path.of("src/test/resources/stored/2/schemas.jsonl"))) {
            Schema released = new Schema.Parser().parse(line);
            assertGrownFrom(released, current.get(released.getName()));
        }
    }

    private static void assertGrownFrom(Schema released, Schema now) {
        assertThat(now.getType()).as(released.getName()).isEqualTo(released.getType());
        if (now.isUnion()) {
            assertThat(now.getTypes())
                    .hasSize(2)
                    .first()
                    .extracting(Schema::getType)
                    .isEqualTo(Schema.Type.NULL);
            assertGrownFrom(released.getTypes().get(1), now.getTypes().get(1));
        } else if (now.getType() == Schema.Type.ARRAY) {
            assertGrownFrom(released.getElementType(), now.getElementType());
        } else if (now.getType() == Schema.Type.RECORD) {
            for (Field field : released.getFields()) {
                Field same = now.getFields().get(field.pos());
                assertThat(same.name()).isEqualTo(field.name());
                assertThat(same.defaultVal()).isEqualTo(field.defaultVal());
                assertGrownFrom(field.schema(), same.schema());
            }
            assertThat(now.getFields()
                            .subList(
                                    released.getFields().size(), now.getFields().size()))
                    .allMatch(Field::hasDefaultValue);
        }
    }
}
