package offcut.streams.format;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import offcut.cutting.Length;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;

/**
 * The format of stored values and of the internal topics: one byte for the format's version, then the record as CBOR,
 * with lengths in ticks. It needs no registry, so the state opens whatever becomes of that.
 */
public final class StateCodec {
    /** Raise it with any change that old values do not read under, and migrate them in {@link #read}. */
    public static final int VERSION = 1;

    /** The same shapes as text, for exports. */
    public static final ObjectMapper JSON = configured(new ObjectMapper());

    private static final ObjectMapper CBOR = configured(new ObjectMapper(new CBORFactory()));

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "is")
    private interface Named {}

    private StateCodec() {}

    public static byte[] write(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
        bytes.write(VERSION);
        try {
            CBOR.writeValue(bytes, value);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return bytes.toByteArray();
    }

    public static void checkVersion(byte[] bytes) {
        if (bytes[0] != VERSION) {
            throw new UnreadableStateException(
                    "the stored state has format " + bytes[0] + ", but this release reads " + VERSION
                            + "; run the release that wrote it, or a later one",
                    null);
        }
    }

    public static <T> T read(byte[] bytes, Class<T> type) {
        checkVersion(bytes);
        try {
            return CBOR.readValue(bytes, 1, bytes.length - 1, type);
        } catch (IOException fault) {
            throw new UnreadableStateException(
                    "a stored " + type.getSimpleName() + " is damaged; import a backup", fault);
        }
    }

    private static ObjectMapper configured(ObjectMapper mapper) {
        SimpleModule lengths = new SimpleModule()
                .addSerializer(Length.class, new JsonSerializer<>() {
                    @Override
                    public void serialize(Length length, JsonGenerator out, SerializerProvider provider)
                            throws IOException {
                        out.writeNumber(length.ticks());
                    }
                })
                .addDeserializer(Length.class, new JsonDeserializer<>() {
                    @Override
                    public Length deserialize(JsonParser in, DeserializationContext context) throws IOException {
                        return new Length(in.getLongValue());
                    }
                });
        mapper.registerSubtypes(MaterialMessage.class.getPermittedSubclasses());
        mapper.registerSubtypes(DeskMessage.class.getPermittedSubclasses());
        return mapper.registerModule(lengths)
                .addMixIn(MaterialMessage.class, Named.class)
                .addMixIn(DeskMessage.class, Named.class)
                .setVisibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
    }
}
