package offcut.cli.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Limits;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The saw's settings and the section of the bars. Each flag overrides what a job says. */
final class SawFlags {
    @Option(names = "--kerf", paramLabel = "LENGTH", order = 22, description = "The width of one cut.")
    private @Nullable String kerf;

    @Option(
            names = "--front-trim",
            paramLabel = "LENGTH",
            order = 23,
            description = "What is cut off the front of a new bar, that cut included.")
    private @Nullable String frontTrim;

    @Option(names = "--end-trim", paramLabel = "LENGTH", order = 24, description = "The tail that cannot hold a piece.")
    private @Nullable String endTrim;

    @Option(
            names = "--height",
            paramLabel = "LENGTH",
            order = 27,
            description =
                    "The section's size across which mitres run, as [MATERIAL=]LENGTH. Without it nothing nests. Repeatable.")
    private List<String> heights = new ArrayList<>();

    @Option(
            names = "--symmetry",
            paramLabel = "KIND",
            order = 27,
            description =
                    "How mitred pieces may be turned, as [MATERIAL=]KIND: none (the default), top-bottom, front-back or full. Repeatable.")
    private List<String> symmetries = new ArrayList<>();

    @Option(names = "--max-pieces", paramLabel = "COUNT", order = 28, description = "The most pieces on one bar.")
    private @Nullable Integer maxPieces;

    @Option(
            names = "--max-lengths",
            paramLabel = "COUNT",
            order = 28,
            description = "The most different lengths on one bar.")
    private @Nullable Integer maxLengths;

    @Option(
            names = "--setup-cost",
            paramLabel = "LENGTH",
            order = 29,
            description = "The length of bar that one set-up is worth.")
    private @Nullable String setupCost;

    @Option(
            names = "--bundle",
            paramLabel = "COUNT",
            order = 29,
            description =
                    "The most bars that one set-up serves; 1 prices the handling of each bar. Default: all that are cut alike.")
    private @Nullable Integer bundle;

    /** The job's saw, with what the flags say of it and of its material. */
    Saw applyTo(Job job) {
        Saw own = job.saw();
        Unit unit = job.unit();
        Section section = new Section(
                JobFlags.length(
                        "--height",
                        forMaterial(heights, job.name()),
                        unit,
                        own.section().height()),
                symmetry(forMaterial(symmetries, job.name()), own.section().symmetry()));
        return new Saw(
                JobFlags.length("--kerf", kerf, unit, own.kerf()),
                JobFlags.length("--front-trim", frontTrim, unit, own.frontTrim()),
                JobFlags.length("--end-trim", endTrim, unit, own.endTrim()),
                section,
                count("--max-pieces", maxPieces, own.maxPieces()),
                count("--max-lengths", maxLengths, own.maxLengths()),
                JobFlags.length("--setup-cost", setupCost, unit, own.setupCost()),
                count("--bundle", bundle, own.bundle()));
    }

    /** Each flag that names a material, as it was typed, with that name. */
    Map<String, String> materialsNamed() {
        Map<String, String> named = new LinkedHashMap<>();
        heights.forEach(typed -> named.put("--height " + Plain.line(typed), material(typed)));
        symmetries.forEach(typed -> named.put("--symmetry " + Plain.line(typed), material(typed)));
        named.values().removeIf(String::isEmpty);
        return named;
    }

    /** Whether a height or a symmetry is given that names no material. */
    boolean oneSectionForAll() {
        return forMaterial(heights, "") != null || forMaterial(symmetries, "") != null;
    }

    /** The last value for this material, or else the last for all materials. */
    static @Nullable String forMaterial(List<String> flags, String name) {
        String forAll = null;
        String named = null;
        for (String typed : flags) {
            String value = typed.substring(typed.lastIndexOf('=') + 1).strip();
            forAll = material(typed).isEmpty() ? value : forAll;
            named = material(typed).equalsIgnoreCase(name) ? value : named;
        }
        return named == null ? forAll : named;
    }

    static String material(String typed) {
        return typed.substring(0, Math.max(0, typed.lastIndexOf('='))).strip();
    }

    private static Symmetry symmetry(@Nullable String typed, Symmetry otherwise) {
        try {
            return typed == null ? otherwise : Symmetry.of(Plain.line(typed));
        } catch (BadInputException e) {
            throw e.at("--symmetry");
        }
    }

    static int count(String flag, @Nullable Integer given, int otherwise) {
        if (given != null && (given < 1 || given > Limits.PIECES)) {
            throw new BadInputException(flag + " is " + given + "; give 1 to " + Limits.PIECES + ", or leave it out");
        }
        return given == null ? otherwise : given;
    }
}
