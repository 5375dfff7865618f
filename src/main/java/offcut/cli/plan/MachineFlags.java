package offcut.cli.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.files.InputFile;
import offcut.reports.print.LabelSize;
import offcut.reports.saw.SawTemplate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that fit a plan's output to a saw or a label printer. */
final class MachineFlags {
    @Option(
            names = "--template",
            paramLabel = "FILE",
            order = 7,
            description =
                    "Write a saw's rows as this template says. If --output is a folder, each plan gets a file in it.")
    private @Nullable Path template;

    @Option(
            names = "--label-size",
            paramLabel = "SIZE",
            order = 8,
            description = "For zpl: 100x50 (the default, in mm at 203 dpi), 4x2in or 57x32@300.")
    private @Nullable String labelSize;

    @Nullable
    SawTemplate template() {
        return template == null
                ? null
                : SawTemplate.parse(
                        template.toString(), InputFile.read(template).bytes());
    }

    LabelSize labelSize() {
        return labelSize == null ? LabelSize.USUAL : LabelSize.parse(labelSize);
    }

    List<Path> inputs() {
        return Stream.ofNullable(template).toList();
    }

    /** A flag that is silently ignored would let a user believe that it had worked. */
    void requireFor(PlanOutput.Format format) {
        if (template != null && format != PlanOutput.Format.CSV) {
            throw new BadInputException("--template makes rows for a saw; leave --format out");
        }
        if (labelSize != null && format != PlanOutput.Format.ZPL) {
            throw new BadInputException("--label-size is for thermal labels; pass --format zpl");
        }
    }
}
