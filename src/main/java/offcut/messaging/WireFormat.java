package offcut.messaging;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.UUID;
import offcut.cutting.BadInputException;
import offcut.messaging.avro.BinaryReader;
import offcut.messaging.avro.Generated;
import offcut.messaging.avro.Payload;
import offcut.messaging.registry.RegistryClient;
import org.apache.avro.Schema;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/**
 * Events in Confluent's wire format: a zero byte, the four-byte id of the writer's schema, then Avro's binary encoding.
 * Thread-safe. Both ways throw {@link RegistryUnavailableException} if they need the registry and it is away.
 */
public final class WireFormat {
    private static final byte MAGIC = 0;
    private static final byte MAGIC_WITH_GUID = 1;
    private static final String ID_HEADER = "__value_schema_id";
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

    /** Reads an event whose value begins with its schema's id. */
    public <T extends SpecificRecord> T read(byte @Nullable [] bytes, Class<T> type) {
        return read(bytes, null, type);
    }

    /**
     * Reads an event that was written with any schema that has its required fields. As for Confluent's deserializer, an
     * id in the record's header goes before one in the value.
     *
     * @throws BadInputException only if the bytes are at fault, so that trying again is of no use
     */
    public <T extends SpecificRecord> T read(byte @Nullable [] bytes, @Nullable Headers headers, Class<T> type) {
        if (bytes == null || bytes.length == 0) {
            throw new BadInputException("the value is empty" + REMEDY);
        }
        Header header = headers == null ? null : headers.lastHeader(ID_HEADER);
        boolean inHeader = header != null && header.value() != null;
        ByteBuffer prefix = ByteBuffer.wrap(header != null && inHeader ? header.value() : bytes);
        if (!inHeader && looksLikeJson(bytes)) {
            throw new BadInputException("the value is plain JSON" + REMEDY + ", or publish JSON with `offcut send`");
        }
        Schema written = schema(prefix, inHeader ? "the header " + ID_HEADER : "the value");
        Payload payload = new Payload(bytes, inHeader ? 0 : prefix.position());
        return type.cast(BinaryReader.read(payload, written, Generated.schemaOf(type)));
    }

    /** Reads a magic byte and the id or the GUID after it. */
    private Schema schema(ByteBuffer prefix, String place) {
        int magic = prefix.hasRemaining() ? Byte.toUnsignedInt(prefix.get()) : MAGIC;
        if (magic != MAGIC && magic != MAGIC_WITH_GUID) {
            throw new BadInputException(place + " starts with byte " + magic + REMEDY);
        }
        if (prefix.remaining() < (magic == MAGIC ? Integer.BYTES : 2 * Long.BYTES)) {
            throw new BadInputException(place + " has only " + prefix.limit() + " bytes" + REMEDY);
        }
        if (magic == MAGIC_WITH_GUID) {
            UUID guid = new UUID(prefix.getLong(), prefix.getLong());
            return registry.schema(guid).orElseThrow(() -> unknown(place, guid));
        }
        int id = prefix.getInt();
        if (id < 0) {
            throw new BadInputException(place + " names schema " + id + ", and no id is negative" + REMEDY);
        }
        return registry.schema(id).orElseThrow(() -> unknown(place, id));
    }

    private static BadInputException unknown(String place, Object id) {
        return new BadInputException(place + " names schema " + id
                + ", which the registry lacks; the producer must use the same registry as Offcut");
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
