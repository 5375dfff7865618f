package offcut.cli.history;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import offcut.calibration.Progress;
import offcut.cli.input.History;
import offcut.cli.input.JobFlags;
import offcut.cli.input.PoolingFlags;
import offcut.cli.terminal.ProgressLine;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Policy;
import offcut.cutting.Worth;
import offcut.files.InputFile;
import offcut.files.json.CalibrationJson;
import offcut.files.json.JsonValue;
import offcut.solver.Method;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code simulate} and {@code calibrate} share: a history, a method, and one result for each material. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class HistoryFlags {
    enum Format {
        TEXT,
        JSON
    }

    /** The work on one material's orders. */
    interface Task {
        String result(History history, Progress progress);
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SEQUENCE",
            description =
                    "A JSON sequence, or a cut list (CSV, TSV, XLSX) with a column of order numbers; - for standard input.")
    private Path file;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 1,
            defaultValue = "ecola",
            description = "ecola (the default), ecola-classic or cola.")
    private String method;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 2,
            defaultValue = "text",
            description = "text (the default), or json with one line for each material.")
    private Format format;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            order = 3,
            description = "Put the threshold and the worth of an earlier calibration in force.")
    private @Nullable Path calibration;

    @Mixin
    private PoolingFlags pooling;

    @Mixin
    private JobFlags flags;

    Method method() {
        return Method.of(Plain.line(method));
    }

    boolean json() {
        return format == Format.JSON;
    }

    boolean given(String flag) {
        return spec.commandLine().getParseResult().hasMatchedOption(flag);
    }

    /** The files that are read, and so must not be written. */
    List<Path> inputs() {
        return Stream.of(Stream.of(file), Stream.ofNullable(calibration), flags.tables().files().stream())
                .flatMap(paths -> paths)
                .toList();
    }

    /**
     * The history of each material.
     *
     * @param forTop whether TOP will set a threshold, with which a waste factor that is not given is the usual one
     * @param datesSuffice whether orders with due dates are pooled even if the file does not ask for it
     */
    List<History> read(boolean forTop, boolean datesSuffice) {
        InputFile input = InputFile.read(file);
        List<History> histories = flags.sequences(input, pooling, datesSuffice);
        UnaryOperator<Job> calibrated = calibration == null
                ? UnaryOperator.identity()
                : CalibrationJson.read(InputFile.read(calibration))::applyTo;
        return histories.stream()
                .map(history -> {
                    Job setting = calibrated.apply(history.setting());
                    boolean open = forTop && setting.policy().equals(Policy.KEEP_NOTHING) && !hasWasteFactor(input);
                    Policy usual = new Policy(null, Policy.USUAL_WASTE_FACTOR, Worth.NONE);
                    return history.withSetting(open ? setting.withPolicy(usual) : setting);
                })
                .toList();
    }

    /** Does the task for each material with a line of progress, and prints each result as it comes. */
    void print(List<History> histories, Task task) {
        PrintWriter out = spec.commandLine().getOut();
        String gap = "";
        for (History history : histories) {
            String result;
            try {
                result =
                        task.result(history, new ProgressLine(spec.commandLine().getErr()));
            } catch (BadInputException e) {
                throw histories.size() == 1
                        ? e
                        : e.at(Plain.quote(history.setting().name()));
            }
            out.print(gap + result);
            if (out.checkError()) {
                throw new IllegalStateException("standard output is closed or its disk is full; the result is lost");
            }
            gap = json() ? "" : "\n";
        }
    }

    private boolean hasWasteFactor(InputFile input) {
        return given("--waste-factor")
                || (input.isJson() && JsonValue.read(input).find("wasteFactor").isPresent());
    }
}
