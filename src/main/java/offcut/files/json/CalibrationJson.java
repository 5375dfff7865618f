package offcut.files.json;

import java.util.List;
import java.util.Optional;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.files.InputFile;
import offcut.text.Plain;

/** A calibration file: one calibration for any job, or one on each line for the materials that they name. */
public final class CalibrationJson {
    /** The version of the format that this build writes, and the newest that it reads. */
    static final int VERSION = 1;

    private static final String[] KEYS = {
        "version",
        "name",
        "unit",
        "method",
        "threshold",
        "wasteFactor",
        "worth",
        "optimalLeftovers",
        "band",
        "deadBelow",
        "notWorthKeeping",
        "trials",
        "forecast",
        "changed",
        "ordersUsed",
        "notes",
        "lengthsToStock"
    };

    private final String file;
    private final List<JsonValue> calibrations;

    private CalibrationJson(String file, List<JsonValue> calibrations) {
        this.file = file;
        this.calibrations = calibrations;
    }

    public static CalibrationJson read(InputFile file) {
        return new CalibrationJson(file.name(), JsonParsing.documents(file, CalibrationJson::checked));
    }

    /**
     * The job with the calibration's threshold and worth. It keeps its own waste factor, unless it has neither that nor a
     * threshold. A calibration that states no unit is in the job's.
     */
    public Job applyTo(Job job) {
        JsonValue json = calibrations.size() == 1 ? calibrations.get(0) : named(job.name());
        Unit unit = json.find("unit").map(JsonValue::unit).orElse(job.unit());
        Length threshold = json.get("threshold").length(unit);
        double wasteFactor = job.policy().equals(Policy.KEEP_NOTHING)
                ? json.find("wasteFactor")
                        .map(factor -> factor.number().doubleValue())
                        .orElse(Policy.USUAL_WASTE_FACTOR)
                : job.policy().wasteFactor();
        Worth worth = json.find("worth").map(points -> worth(points, unit)).orElse(Worth.NONE);
        return job.withPolicy(json.build(() -> new Policy(threshold, wasteFactor, worth)));
    }

    private JsonValue named(String name) {
        return calibrations.stream()
                .filter(json -> json.find("name").map(JsonValue::text).equals(Optional.of(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(file + " has no calibration named " + Plain.quote(name)
                        + "; add one, or give a file with a single calibration to use it for every material"));
    }

    private static JsonValue checked(JsonValue json) {
        // The version goes first, since a later one may have keys that are unknown here.
        int version = json.find("version").map(JsonValue::wholeNumber).orElse(VERSION);
        if (version != VERSION) {
            throw json.get("version")
                    .fault("this Offcut reads version " + VERSION + ", not " + version
                            + "; upgrade it, or calibrate again");
        }
        return json.allow(KEYS);
    }

    private static Worth worth(JsonValue json, Unit unit) {
        List<Worth.Point> points = json.items().stream()
                .map(point -> point.allow("length", "worth")
                        .build(() -> new Worth.Point(
                                point.get("length").length(unit),
                                point.get("worth").length(unit))))
                .toList();
        return json.build(() -> new Worth(points));
    }
}
