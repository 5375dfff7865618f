package offcut.messaging;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import offcut.messaging.avro.Generated;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;

/** Events with every field filled at random. It fails on a type that the readers were not written for. */
final class RandomEvents {
    private static final List<String> TEXTS = List.of("", "rail", "Länge \"1\"", "δοκός\n", "\uD83E\uDE9A", "\uFFFD");

    private RandomEvents() {}

    static SpecificRecord of(Schema schema, Random random) {
        SpecificRecord record = Generated.newRecord(schema);
        schema.getFields().forEach(field -> record.put(field.pos(), value(field.schema(), random)));
        return record;
    }

    private static Object value(Schema schema, Random random) {
        return switch (schema.getType()) {
            case NULL -> null;
            case UNION -> value(pick(schema.getTypes(), random), random);
            case RECORD -> of(schema, random);
            case ARRAY ->
                Stream.generate(() -> value(schema.getElementType(), random))
                        .limit(random.nextInt(3))
                        .toList();
            case ENUM -> Generated.symbol(schema, pick(schema.getEnumSymbols(), random));
            case STRING -> pick(TEXTS, random);
            case BYTES -> ByteBuffer.wrap(new byte[] {(byte) random.nextInt(), 0});
            case BOOLEAN -> random.nextBoolean();
            case INT -> random.nextInt();
            case LONG -> random.nextLong();
            case DOUBLE -> random.nextBoolean() ? random.nextInt(12_000) : random.nextGaussian() * 1000;
            default -> throw new AssertionError("the readers do not know " + schema);
        };
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
