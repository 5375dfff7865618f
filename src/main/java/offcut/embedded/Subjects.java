package offcut.embedded;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import offcut.embedded.SchemaLog.SchemaChange;
import offcut.messaging.avro.SchemaText;
import org.apache.avro.Schema;

/** The registry's rules: subjects, their versions and levels, and one id for each distinct schema. */
final class Subjects {
    /** The subject whose level holds for those with none of their own. */
    static final String DEFAULT = "";

    /** A schema under a subject. Versions count from 1. */
    record Version(String subject, int version, int id, Schema schema) {}

    private final Consumer<SchemaChange> log;
    private final Map<String, List<Version>> versions = new TreeMap<>();
    private final Map<String, Compatibility> levels = new HashMap<>();
    private final Map<Integer, Schema> schemas = new HashMap<>();
    private final Map<String, Integer> idsByText = new HashMap<>();
    private int lastId;

    /** Each new change is handed to the log before it takes effect. */
    Subjects(List<SchemaChange> history, Consumer<SchemaChange> log) {
        this.log = log;
        levels.put(DEFAULT, Compatibility.BACKWARD);
        history.forEach(this::apply);
    }

    synchronized List<String> names() {
        return List.copyOf(versions.keySet());
    }

    synchronized List<Version> versions(String subject) {
        List<Version> known = versions.get(subject);
        if (known == null) {
            throw new RegistryError(RegistryError.NO_SUBJECT, "Subject '" + subject + "' not found.");
        }
        return List.copyOf(known);
    }

    /** The version is a number, or "latest", or -1 for the latest. */
    Version version(String subject, String version) {
        if (!version.matches("latest|-1|[1-9][0-9]{0,8}")) {
            throw new RegistryError(RegistryError.INVALID_VERSION, "A version is a number from 1, or \"latest\".");
        }
        List<Version> known = versions(subject);
        int number = version.matches("latest|-1") ? known.size() : Integer.parseInt(version);
        if (number > known.size()) {
            throw new RegistryError(RegistryError.NO_VERSION, "Version " + number + " not found.");
        }
        return known.get(number - 1);
    }

    synchronized Schema schema(int id) {
        Schema schema = schemas.get(id);
        if (schema == null) {
            throw new RegistryError(RegistryError.NO_SCHEMA, "Schema " + id + " not found.");
        }
        return schema;
    }

    synchronized Schema schema(String guid) {
        return schemas.values().stream()
                .filter(schema -> guid(schema).equalsIgnoreCase(guid))
                .findFirst()
                .orElseThrow(() -> new RegistryError(RegistryError.NO_SCHEMA, "Schema not found."));
    }

    /** What a serializer puts in a record's header in place of the id. */
    static String guid(Schema schema) {
        return UUID.nameUUIDFromBytes(schema.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    synchronized Version lookUp(String subject, Schema schema) {
        return find(versions(subject), schema)
                .orElseThrow(() -> new RegistryError(RegistryError.NO_SCHEMA, "Schema not found."));
    }

    synchronized Version register(String subject, Schema schema) {
        Optional<Version> known = find(versions.getOrDefault(subject, List.of()), schema);
        if (known.isPresent()) {
            return known.get();
        }
        List<String> objections = objections(subject, schema);
        if (!objections.isEmpty()) {
            throw new RegistryError(
                    RegistryError.INCOMPATIBLE,
                    "The schema is incompatible with an earlier one of subject '" + subject + "': " + objections);
        }
        String text = schema.toString();
        // An id is spent even if the write fails, since a write that timed out may still have reached the log.
        int id = idsByText.containsKey(text) ? idsByText.get(text) : ++lastId;
        record(new SchemaChange(subject, id, text, null));
        return lookUp(subject, schema);
    }

    /** Why the schema could not be the subject's next version; empty if it could. */
    synchronized List<String> objections(String subject, Schema schema) {
        List<Version> earlier = versions.getOrDefault(subject, List.of());
        return level(subject)
                .objections(schema, earlier.stream().map(Version::schema).toList());
    }

    synchronized boolean hasOwnLevel(String subject) {
        return levels.containsKey(subject);
    }

    synchronized Compatibility level(String subject) {
        return levels.getOrDefault(subject, levels.getOrDefault(DEFAULT, Compatibility.BACKWARD));
    }

    synchronized void setLevel(String subject, Compatibility level) {
        record(new SchemaChange(subject, 0, null, level));
    }

    private Optional<Version> find(List<Version> known, Schema schema) {
        int id = idsByText.getOrDefault(schema.toString(), 0);
        return known.stream().filter(version -> version.id() == id).findFirst();
    }

    private void record(SchemaChange change) {
        log.accept(change);
        apply(change);
    }

    private void apply(SchemaChange change) {
        if (change.level() != null) {
            levels.put(change.subject(), change.level());
        }
        if (change.schema() != null) {
            Schema schema = SchemaText.parse(change.schema(), SchemaText.lenientParser());
            schemas.put(change.id(), schema);
            idsByText.put(schema.toString(), change.id());
            lastId = Math.max(lastId, change.id());
            List<Version> known = versions.computeIfAbsent(change.subject(), subject -> new ArrayList<>());
            known.add(new Version(change.subject(), known.size() + 1, change.id(), schema));
        }
    }
}
