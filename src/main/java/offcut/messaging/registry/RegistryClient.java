package offcut.messaging.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URLEncoder;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import offcut.cutting.BadInputException;
import offcut.messaging.avro.SchemaText;
import offcut.messaging.registry.RegistryHttp.Answer;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe client of Confluent's schema registry API. It remembers each id and schema, so an outage delays only
 * records with a schema not seen before. Every call may throw {@link RegistryUnavailableException}.
 */
public final class RegistryClient {
    private static final int NO_SUBJECT = 40401;
    private static final int NO_VERSION = 40402;
    private static final int NO_SCHEMA = 40403;
    private static final int MOST_CACHED = 1000;
    private static final int MOST_REFERENCES = 100;

    /** Unauthorized, Proxy Authentication Required, Request Timeout and Too Many Requests. */
    private static final Set<Integer> MAY_PASS = Set.of(401, 407, 408, 429);

    private record Registration(String subject, Schema schema) {}

    /** A schema of our own, in Avro's canonical form. */
    private record Own(int id, String form) {
        Own(int id, Schema schema) {
            this(id, SchemaNormalization.toParsingForm(schema));
        }
    }

    private final RegistryHttp http;
    private final boolean autoRegister;
    private final Map<Registration, Integer> ids = new ConcurrentHashMap<>();
    private final Map<Integer, Schema> schemas = new ConcurrentHashMap<>();

    private final Map<UUID, Schema> schemasByGuid = new ConcurrentHashMap<>();

    /** One that we must be allowed to read; null before there is one. */
    private volatile @Nullable Own own;

    RegistryClient(Settings settings) {
        http = new RegistryHttp(settings);
        autoRegister = settings.flag(Setting.AUTO_REGISTER);
    }

    /**
     * Registers the schema under the subject, or only looks it up if registering is off.
     *
     * @throws IllegalStateException if the registry refuses the schema or lacks it, which no waiting will mend
     */
    public int idFor(String subject, Schema schema) {
        Registration registration = new Registration(subject, schema);
        Integer id = ids.get(registration);
        if (id == null) {
            id = fetchId(subject, schema);
            ids.put(registration, id);
            schemas.putIfAbsent(id, schema);
            own = own == null ? new Own(id, schema) : own;
        }
        return id;
    }

    /**
     * The schema with this id, or nothing if the registry says that there is none.
     *
     * @throws BadInputException if the id is not that of a usable Avro schema, or the registry will not hand it over
     */
    public Optional<Schema> schema(int id) {
        Schema known = schemas.get(id);
        return known == null ? fetch(schemas, id, "/schemas/ids/") : Optional.of(known);
    }

    /** The same by the GUID, which Confluent's registries give each schema since version 8. */
    public Optional<Schema> schema(UUID guid) {
        Schema known = schemasByGuid.get(guid);
        return known == null ? fetch(schemasByGuid, guid, "/schemas/guids/") : Optional.of(known);
    }

    /**
     * Asks the registry now, with the one call that reading needs, and says what is wrong. It asks for a schema of our
     * own, since a registry with ACLs answers 403 for an id that does not exist. One that asks for fewer calls is there.
     */
    public Optional<String> problem() {
        try {
            readOwn();
            return Optional.empty();
        } catch (RegistryUnavailableException outage) {
            return outage.status() == RegistryHttp.TOO_MANY_REQUESTS || (own == null && outage.status() == 403)
                    ? Optional.empty()
                    : Optional.of(String.valueOf(outage.getMessage()));
        }
    }

    /**
     * Finds out, without registering anything, whether {@link #idFor} would work. True if the schema is there already.
     *
     * @throws IllegalStateException if it would not
     */
    public boolean tryOut(String subject, Schema schema) {
        Answer found = http.call(path(subject), request(schema), it -> it.has("id") || isMissing(it));
        if (found.has("id")) {
            own = new Own(found.body().path("id").asInt(), schema);
            return true;
        }
        if (!autoRegister) {
            throw lacking(subject, schema);
        }
        Answer verdict = http.call(
                "/compatibility" + path(subject) + "/versions/latest",
                request(schema),
                it -> it.has("is_compatible") || isMissing(it));
        if (!verdict.body().path("is_compatible").asBoolean(true)) {
            throw new IllegalStateException(
                    "the schema registry would refuse " + schema.getFullName() + ", as the subject " + subject
                            + " holds a schema that it does not fit; choose another topic.prefix");
        }
        return false;
    }

    /** A registry that comes back without its data answers well, but nobody can read what we write with its old ids. */
    private void readOwn() {
        Own known = own;
        Answer answer = http.call(
                "/schemas/ids/" + (known == null ? 0 : known.id()),
                null,
                it -> it.has("schema") || it.errorCode() == NO_SCHEMA);
        if (known != null && !holds(answer, known)) {
            throw new RegistryUnavailableException(
                    "the schema registry no longer has Offcut's schema " + known.id()
                            + "; restore its data, or else restart Offcut and its senders, which then register anew",
                    0);
        }
    }

    private static boolean holds(Answer answer, Own known) {
        try {
            return answer.has("schema")
                    && known.equals(new Own(
                            known.id(),
                            SchemaText.parse(answer.body().path("schema").asText(), SchemaText.lenientParser())));
        } catch (BadInputException anotherKind) {
            return false;
        }
    }

    private <K> Optional<Schema> fetch(Map<K, Schema> cache, K id, String path) {
        try {
            Answer answer = entry(path + id, it -> it.has("schema") || it.errorCode() == NO_SCHEMA);
            if (!answer.has("schema")) {
                if (own != null) {
                    // If ours is gone too, the record is not at fault.
                    readOwn();
                }
                return Optional.empty();
            }
            Schema schema = parse(answer.body());
            if (cache.size() >= MOST_CACHED) {
                cache.clear();
            }
            cache.put(id, schema);
            return Optional.of(schema);
        } catch (BadInputException fault) {
            throw fault.at("schema " + id);
        }
    }

    /**
     * Tells a refusal of this entry, which no waiting will mend, from a refusal of us: it is the entry's if the registry
     * hands over a schema of our own between two refusals.
     */
    private Answer entry(String path, Predicate<Answer> expected) {
        for (boolean confirmed = false; ; confirmed = true) {
            try {
                return http.call(path, null, expected);
            } catch (RegistryUnavailableException fault) {
                if (own == null || fault.status() / 100 != 4 || MAY_PASS.contains(fault.status())) {
                    throw fault;
                }
                if (confirmed) {
                    throw new BadInputException(
                            "the registry answers HTTP " + fault.status() + " for " + path
                                    + "; the producer must use the same registry, and Offcut must be allowed to read its subject");
                }
                readOwn();
            }
        }
    }

    private static JsonNode request(Schema schema) {
        return JsonNodeFactory.instance.objectNode().put("schema", SchemaText.portable(schema));
    }

    private static IllegalStateException lacking(String subject, Schema schema) {
        return new IllegalStateException("the schema registry lacks " + schema.getFullName() + " under the subject "
                + subject + "; register it from schemas/, or set auto.register.schemas=true");
    }

    private int fetchId(String subject, Schema schema) {
        Answer answer = http.call(
                path(subject) + (autoRegister ? "/versions" : ""),
                request(schema),
                it -> it.has("id") || isMissing(it) || it.status() == 409 || it.status() == 422);
        if (answer.has("id")) {
            return answer.body().path("id").asInt();
        }
        if (isMissing(answer)) {
            throw lacking(subject, schema);
        }
        throw new IllegalStateException("the schema registry refuses " + schema.getFullName() + " under the subject "
                + subject + ": " + answer.body().path("message").asText("HTTP " + answer.status()));
    }

    private Schema parse(JsonNode entry) {
        String type = entry.path("schemaType").asText("AVRO");
        if (!type.equals("AVRO")) {
            throw new BadInputException("it is a " + type + " schema; send the value as Avro");
        }
        return parse(entry, SchemaText.lenientParser(), new HashSet<>());
    }

    /** The parser learns the types that a schema refers to first. */
    private Schema parse(JsonNode entry, Schema.Parser parser, Set<String> fetched) {
        for (JsonNode reference : entry.path("references")) {
            String path = path(reference.path("subject").asText()) + "/versions/"
                    + reference.path("version").asInt();
            if (!fetched.add(path)) {
                continue;
            }
            if (fetched.size() > MOST_REFERENCES) {
                throw new BadInputException("it refers to more than " + MOST_REFERENCES + " other schemas");
            }
            Answer answer = entry(path + "?deleted=true", it -> it.has("schema") || isMissing(it));
            if (isMissing(answer)) {
                throw new BadInputException("it refers to " + path + ", which the registry lacks");
            }
            parse(answer.body(), parser, fetched);
        }
        return SchemaText.parse(entry.path("schema").asText(), parser);
    }

    private static boolean isMissing(Answer answer) {
        return Set.of(NO_SUBJECT, NO_VERSION, NO_SCHEMA).contains(answer.errorCode());
    }

    private static String path(String subject) {
        return "/subjects/" + URLEncoder.encode(subject, UTF_8).replace("+", "%20");
    }
}
