package offcut.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import offcut.cutting.BadInputException;
import offcut.embedded.Subjects.Version;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.avro.SchemaText;
import org.apache.avro.Schema;

/** The part of Confluent's REST API that its serializers call. Nothing can be deleted. */
final class RegistryRoutes {
    private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
    private static final int LONGEST_SUBJECT = 255;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Subjects subjects;

    RegistryRoutes(Subjects subjects) {
        this.subjects = subjects;
    }

    void addTo(RoutesConfig routes) {
        routes.before(RegistryRoutes::refuseOtherSites);
        routes.get("/", json(call -> Map.of()));
        routes.get("/schemas/types", json(call -> List.of("AVRO")));
        routes.get("/schemas/ids/{id}", json(this::schemaById));
        routes.get(
                "/schemas/guids/{guid}",
                json(call ->
                        Map.of("schema", subjects.schema(call.pathParam("guid")).toString())));
        routes.get("/subjects", json(call -> subjects.names()));
        routes.post("/subjects/{subject}", json(call -> describe(subjects.lookUp(subject(call), schema(call)))));
        routes.get("/subjects/{subject}/versions", json(this::versionNumbers));
        routes.post(
                "/subjects/{subject}/versions", json(call -> describe(subjects.register(subject(call), schema(call)))));
        routes.get("/subjects/{subject}/versions/{version}", json(call -> describe(version(call))));
        routes.get(
                "/subjects/{subject}/versions/{version}/schema",
                call -> call.contentType(MEDIA_TYPE)
                        .result(version(call).schema().toString().getBytes(UTF_8)));
        routes.post("/compatibility/subjects/{subject}/versions", json(this::testAgainstSubject));
        routes.post("/compatibility/subjects/{subject}/versions/{version}", json(this::testAgainstVersion));
        for (String path : List.of("/config", "/config/{subject}")) {
            routes.get(path, json(this::level));
            routes.put(path, json(this::setLevel));
        }
        routes.exception(RegistryError.class, RegistryRoutes::refuse);
        routes.exception(
                BadInputException.class,
                (fault, call) -> refuse(new RegistryError(RegistryError.INVALID_SCHEMA, fault.getMessage()), call));
        routes.exception(
                HttpResponseException.class,
                (fault, call) -> refuse(new RegistryError(fault.getStatus(), fault.getMessage()), call));
    }

    /**
     * No web page has business here. A browser names the page in Origin whenever it writes, and sends the site's own
     * name as Host when that name has been pointed at this machine.
     */
    private static void refuseOtherSites(Context call) {
        String host = String.valueOf(call.header("Host"));
        if (call.header("Origin") != null || !host.matches("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:[0-9]+)?")) {
            throw new RegistryError(
                    RegistryError.FORBIDDEN, "The embedded registry serves only programs that call it as localhost.");
        }
    }

    private Object schemaById(Context call) {
        String id = call.pathParam("id");
        return Map.of(
                "schema",
                subjects.schema(id.matches("[0-9]{1,9}") ? Integer.parseInt(id) : 0)
                        .toString());
    }

    private Object versionNumbers(Context call) {
        return subjects.versions(subject(call)).stream().map(Version::version).toList();
    }

    private Object testAgainstSubject(Context call) {
        return verdict(subjects.objections(subject(call), schema(call)));
    }

    private Object testAgainstVersion(Context call) {
        if (call.pathParam("version").equals("latest") && !subjects.names().contains(subject(call))) {
            return testAgainstSubject(call);
        }
        return verdict(subjects.level(subject(call))
                .objections(schema(call), List.of(version(call).schema())));
    }

    private Object level(Context call) {
        String subject = subject(call);
        if (!subjects.hasOwnLevel(subject) && !"true".equals(call.queryParam("defaultToGlobal"))) {
            throw new RegistryError(
                    RegistryError.NO_SUBJECT_LEVEL, "Subject '" + subject + "' has no level of its own.");
        }
        return Map.of("compatibilityLevel", subjects.level(subject));
    }

    private Object setLevel(Context call) {
        Compatibility level = Compatibility.named(
                AvroJson.parse(call.bodyAsBytes()).path("compatibility").asText());
        subjects.setLevel(subject(call), level);
        return Map.of("compatibility", level);
    }

    private Version version(Context call) {
        return subjects.version(subject(call), call.pathParam("version"));
    }

    private static String subject(Context call) {
        String subject = call.pathParamMap().getOrDefault("subject", Subjects.DEFAULT);
        if (subject.length() > LONGEST_SUBJECT) {
            throw new RegistryError(
                    RegistryError.INVALID_SUBJECT, "A subject has at most " + LONGEST_SUBJECT + " characters.");
        }
        return subject;
    }

    private static Schema schema(Context call) {
        JsonNode body = AvroJson.parse(call.bodyAsBytes());
        if (!body.path("schemaType").asText("AVRO").equals("AVRO")
                || !body.path("references").isEmpty()) {
            throw new BadInputException("the embedded registry takes only Avro schemas without references");
        }
        return SchemaText.parse(body.path("schema").asText(), SchemaText.lenientParser());
    }

    private static Object describe(Version version) {
        return Map.of(
                "subject",
                version.subject(),
                "version",
                version.version(),
                "id",
                version.id(),
                "guid",
                Subjects.guid(version.schema()),
                "schema",
                version.schema().toString());
    }

    private static Object verdict(List<String> objections) {
        return Map.of("is_compatible", objections.isEmpty(), "messages", objections);
    }

    private static void refuse(RegistryError error, Context call) {
        answer(
                call.status(error.status()),
                Map.of("error_code", error.code(), "message", String.valueOf(error.getMessage())));
    }

    private static Handler json(Function<Context, Object> route) {
        return call -> answer(call, route.apply(call));
    }

    private static void answer(Context call, Object body) {
        call.contentType(MEDIA_TYPE).result(JSON.valueToTree(body).toString().getBytes(UTF_8));
    }
}
