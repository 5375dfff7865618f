package offcut.files.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import offcut.buying.ValuedJob;
import offcut.calibration.Sequence;
import offcut.cutting.Angles;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.files.InputFile;
import offcut.text.Plain;

/** Reads jobs and sequences from JSON. */
public final class JobJson {
    private static final List<String> SETTING_KEYS = List.of(
            "name",
            "unit",
            "kerf",
            "frontTrim",
            "endTrim",
            "threshold",
            "wasteFactor",
            "height",
            "symmetry",
            "maxPieces",
            "maxLengths",
            "setupCost",
            "bundle",
            "stock",
            "maxStockLengths",
            "weightPerMetre",
            "currency",
            "expected");

    private JobJson() {}

    /** The jobs of a file that holds one job, one on each line, or a list of them. */
    public static List<Job> jobs(InputFile file) {
        return valuedJobs(file).stream().map(ValuedJob::job).toList();
    }

    public static List<ValuedJob> valuedJobs(InputFile file) {
        List<ValuedJob> jobs = JsonParsing.documents(file, JobJson::jobs).stream()
                .flatMap(List::stream)
                .toList();
        if (jobs.isEmpty()) {
            throw new BadInputException(file.name() + " holds no job; give one with \"stock\" and \"pieces\"");
        }
        return jobs;
    }

    public static Sequence sequence(InputFile file) {
        return sequence(file, false);
    }

    /** With {@code datesSuffice}, a sequence whose orders have due dates gets a schedule even if it has no pooling. */
    public static Sequence sequence(InputFile file, boolean datesSuffice) {
        JsonValue json = JsonValue.read(file);
        if (json.find("pieces").isPresent() && json.find("orders").isEmpty()) {
            throw json.fault("this is one job, not a sequence; give \"orders\": [{\"pieces\": [...]}, ...]");
        }
        Job setting = setting(json, "orders", "pooling", "offered");
        List<List<Piece>> orders = new ArrayList<>();
        for (JsonValue order : json.get("orders").items()) {
            orders.add(withPieces(setting, order.allow("pieces", "name", "orderId", "received", "dueDate"))
                    .pieces());
        }
        return json.build(() -> new Sequence(setting, orders, ScheduleJson.read(json, datesSuffice)));
    }

    /** A job without pieces, from an object that may also have the given keys. */
    public static Job setting(JsonValue json, String... otherKeys) {
        List<String> keys = new ArrayList<>(SETTING_KEYS);
        keys.addAll(List.of(otherKeys));
        json.allow(keys.toArray(String[]::new));
        String name = json.find("name").map(JsonValue::text).orElse("");
        Unit unit = json.find("unit").map(JsonValue::unit).orElse(Unit.MM);
        List<Stock> stock = StockJson.bars(json.get("stock"), unit, StockJson.valuation(json));
        return json.build(() -> new Job(
                name, unit, saw(json, unit), policy(json, unit), stock, List.of(), count(json, "maxStockLengths")));
    }

    private static List<ValuedJob> jobs(JsonValue document) {
        return (document.isList() ? document.items() : List.of(document))
                .stream()
                        .map(json -> new ValuedJob(job(json), StockJson.valuation(json)))
                        .toList();
    }

    private static Job job(JsonValue json) {
        if (json.find("orders").isPresent() && json.find("pieces").isEmpty()) {
            throw json.fault("this is a sequence of orders, not a job; run it with offcut simulate");
        }
        return withPieces(setting(json, "pieces"), json);
    }

    private static Job withPieces(Job setting, JsonValue json) {
        List<Piece> pieces = json.get("pieces").items().stream()
                .map(line -> piece(line, setting))
                .toList();
        return json.build(() -> setting.withPieces(pieces));
    }

    private static Saw saw(JsonValue json, Unit unit) {
        Symmetry symmetry = json.find("symmetry")
                .map(value -> value.build(() -> Symmetry.of(Plain.line(Plain.shorten(value.text(), 20)))))
                .orElse(Symmetry.NONE);
        return new Saw(
                orZero(json, "kerf", unit),
                orZero(json, "frontTrim", unit),
                orZero(json, "endTrim", unit),
                new Section(orZero(json, "height", unit), symmetry),
                count(json, "maxPieces"),
                count(json, "maxLengths"),
                orZero(json, "setupCost", unit),
                count(json, "bundle"));
    }

    /** A limit, or 0 if there is none. A written 0 could mean either "no limit" or "none at all". */
    private static int count(JsonValue json, String key) {
        Optional<JsonValue> value = json.find(key);
        if (value.isPresent() && value.get().wholeNumber() < 1) {
            throw value.get().fault("give 1 or more, or leave it out for no limit");
        }
        return value.map(JsonValue::wholeNumber).orElse(0);
    }

    private static Length orZero(JsonValue json, String key, Unit unit) {
        return json.find(key).map(value -> value.length(unit)).orElse(Length.ZERO);
    }

    private static Policy policy(JsonValue json, Unit unit) {
        Policy usual = json.find("threshold")
                .map(value -> Policy.keepFrom(value.length(unit)))
                .orElse(Policy.KEEP_NOTHING);
        return json.find("wasteFactor")
                .map(value -> new Policy(usual.threshold(), value.number().doubleValue(), Worth.NONE))
                .orElse(usual);
    }

    private static Piece piece(JsonValue json, Job setting) {
        Unit unit = setting.unit();
        json.allow(
                "length",
                "quantity",
                "label",
                "startAngle",
                "endAngle",
                "secondStartAngle",
                "secondEndAngle",
                "optional",
                "orderId");
        return json.build(() -> {
            Piece piece = new Piece(
                    json.get("length").length(unit),
                    json.find("quantity").map(JsonValue::wholeNumber).orElse(1),
                    json.find("label").map(JsonValue::text).orElse(""),
                    new Angles(
                            angle(json, "startAngle"),
                            angle(json, "endAngle"),
                            angle(json, "secondStartAngle"),
                            angle(json, "secondEndAngle")),
                    json.find("optional").map(JsonValue::truth).orElse(false),
                    json.find("orderId").map(JsonValue::text).orElse(""));
            new Mitres(setting.saw(), unit).requirePossible(piece);
            return piece;
        });
    }

    private static double angle(JsonValue json, String key) {
        return json.find(key).map(value -> value.number().doubleValue()).orElse(0.0);
    }
}
