package offcut.messaging.avro;

import java.util.Set;
import offcut.text.Plain;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.avro.util.ClassSecurityValidator;
import org.jspecify.annotations.Nullable;

/** Makes instances of the classes that are generated from {@code schemas/} and from the stored format. */
public final class Generated {
    private static final Set<String> PACKAGES = Set.of("offcut.events", "offcut.stored");
    private static final SpecificData MODEL = new SpecificData(Generated.class.getClassLoader());

    static {
        // The generated classes encode themselves, which is quicker than walking their schemas.
        MODEL.setCustomCoders(true);
        ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                ClassSecurityValidator.getGlobal(), type -> PACKAGES.contains(type.getPackageName())));
    }

    private Generated() {}

    /** Avro refuses to load generated classes until they are trusted. Call this before the first builder is used. */
    public static void trust() {
        // The static initialiser has done it, once.
    }

    public static SpecificData model() {
        return MODEL;
    }

    public static Schema schemaOf(Class<? extends SpecificRecord> type) {
        return MODEL.getSchema(type);
    }

    public static SpecificRecord newRecord(Schema schema) {
        return (SpecificRecord) MODEL.newRecord(null, schema);
    }

    public static Object symbol(Schema schema, String symbol) {
        return MODEL.createEnum(symbol, schema);
    }

    static FieldFault unknownSymbol(String text, Schema schema) {
        return new FieldFault(
                "is " + Plain.quote(text) + "; it must be one of " + String.join(", ", schema.getEnumSymbols()));
    }

    /** The value of a field that was left out: a copy of its default, since records and lists can be changed. */
    public static @Nullable Object defaultOf(Schema.Field field) {
        if (!field.hasDefaultValue()) {
            throw new FieldFault("is missing").inField(field.name());
        }
        Object value = MODEL.deepCopy(field.schema(), MODEL.getDefaultValue(field));
        return value instanceof CharSequence text ? text.toString() : value;
    }

    /** The type of a value that is not null. The only unions in {@code schemas/} are those of one type and null. */
    static Schema branch(Schema schema) {
        if (!schema.isUnion()) {
            return schema;
        }
        Schema first = schema.getTypes().get(0);
        return first.getType() == Schema.Type.NULL ? schema.getTypes().get(1) : first;
    }
}
