package offcut.messaging;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import offcut.cutting.BadInputException;
import org.apache.avro.Schema;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/**
 * Events in Confluent's wire format: a zero byte, the four-byte id of the writer's schema, then Avro's binary encoding.
 * Thread-safe. Both ways throw {@link RegistryUnavailableException} if they need the registry and it is away.
 */
public final class WireFormat {
    private static final byte MAGIC = 0;
    private static final byte MAGIC_WITH_GUID = 1;
    private static final int HEADER = 1 + Integer.BYTES;
    private static final String REMEDY =
            "; send Avro in Confluent's wire format (a zero byte, a four-byte schema id, the record)";

    private final RegistryClient registry;

    public WireFormat(RegistryClient registry) {
        Generated.trust();
        this.registry = registry;
    }

    /** The subject that holds the schemas of a topic's values. */
    public static String subject(String topicName) {
        return topicName + "-value";
    }

    public byte[] write(String topicName, SpecificRecord event) {
        int id = registry.idFor(subject(topicName), event.getSchema());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
        bytes.writeBytes(ByteBuffer.allocate(HEADER).put(MAGIC).putInt(id).array());
        try {
            var encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
            new SpecificDatumWriter<>(event.getSchema(), Generated.model()).write(event, encoder);
            encoder.flush();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    /**
     * Reads an event that was written with any schema that has its required fields.
     *
     * @throws BadInputException only if the bytes are at fault, so that trying again is of no use
     */
    public <T extends SpecificRecord> T read(byte @Nullable [] bytes, Class<T> type) {
        if (bytes == null || bytes.length == 0) {
            throw new BadInputException("the value is empty" + REMEDY);
        }
        int id = schemaId(bytes);
        Schema written = registry.schema(id)
                .orElseThrow(() -> new BadInputException("the value names schema " + id
                        + ", which the registry lacks; the producer must use the same registry as Offcut"));
        return type.cast(BinaryReader.read(new Payload(bytes, HEADER), written, Generated.schemaOf(type)));
    }

    private static int schemaId(byte[] bytes) {
        if (bytes[0] == MAGIC_WITH_GUID) {
            throw new BadInputException("the value starts with magic byte 1, a schema GUID" + REMEDY);
        }
        if (looksLikeJson(bytes)) {
            throw new BadInputException("the value is plain JSON" + REMEDY + ", or publish JSON with `offcut send`");
        }
        if (bytes[0] != MAGIC) {
            throw new BadInputException("the value starts with byte " + Byte.toUnsignedInt(bytes[0]) + REMEDY
                    + ", with the id in the value and not in a header");
        }
        if (bytes.length < HEADER) {
            throw new BadInputException("the value has only " + bytes.length + " bytes" + REMEDY);
        }
        int id = ByteBuffer.wrap(bytes).getInt(1);
        if (id < 0) {
            throw new BadInputException("the value names schema " + id + ", and no id is negative" + REMEDY);
        }
        return id;
    }

    private static boolean looksLikeJson(byte[] bytes) {
        for (byte next : bytes) {
            if (!Character.isWhitespace(next)) {
                return next == '{' || next == '[';
            }
        }
        return false;
    }
}
