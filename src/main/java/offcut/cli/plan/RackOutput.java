package offcut.cli.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.buying.CarriedRack;
import offcut.buying.OnHand;
import offcut.cli.input.MaterialJob;
import offcut.cli.input.TableFlags;
import offcut.cutting.BadInputException;
import offcut.cutting.Plan;
import offcut.cutting.Unit;
import offcut.disk.WholeFile;
import offcut.files.stock.StockTable;
import offcut.reports.sheet.CutSheet;
import offcut.reports.table.RackTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Follows what a run of {@code plan} takes from the rack and adds to it, and writes the result if that is asked for. */
final class RackOutput {
    private static final Pattern NUMBERED_ID = Pattern.compile("L(\\d{1,15})");

    @Option(
            names = "--rack-out",
            paramLabel = "FILE",
            order = 8,
            description = "Write what is on hand after these plans, as .csv or .xlsx, for the next job's --rack.")
    private @Nullable Path file;

    /** By each material's key. */
    private final Map<String, String> names = new LinkedHashMap<>();

    private final Map<String, List<OnHand>> racks = new HashMap<>();
    private @Nullable Supplier<String> newIds;
    private Unit unit = Unit.MM;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Refuses a file that cannot work, and takes note of the materials that these jobs leave alone. */
    void start(List<MaterialJob> jobs, TableFlags tables, List<Path> inputs) throws IOException {
        unit = jobs.get(0).job().unit();
        if (file != null) {
            if (!file.toString().matches("(?is).*\\.(csv|xlsx)")) {
                throw new BadInputException(
                        "--rack-out " + file + " does not show the format; end its name in .csv or .xlsx");
            }
            Path replaceable = tables.replaceableRack().orElse(null);
            PlanOutput.requireWritable(
                    "--rack-out",
                    file,
                    inputs.stream().filter(input -> !input.equals(replaceable)).toList());
            if (!tables.replacesWhatIsOnHand() && Files.exists(file) && Files.size(file) > 0) {
                throw new BadInputException(
                        "--rack-out " + file + " exists, and what it holds would be lost; pass --rack " + file
                                + " to go on from it, or delete it to start anew");
            }
            TableFlags.requireOneJobEach(
                    jobs.stream().map(own -> own.job().name()).toList());
        }
        tables.allOnHand().stream()
                .filter(material -> !material.name().isEmpty())
                .forEach(material -> keep(material.name(), material.onHand()));
        List<String> ids = tables.allOnHand().stream()
                .flatMap(material -> material.onHand().stream())
                .map(OnHand::id)
                .filter(id -> !id.isEmpty())
                .toList();
        AtomicLong last = new AtomicLong(ids.stream()
                .map(NUMBERED_ID::matcher)
                .filter(Matcher::matches)
                .mapToLong(id -> Long.parseLong(id.group(1)))
                .max()
                .orElse(0));
        newIds = ids.isEmpty() ? null : () -> "L" + last.incrementAndGet();
    }

    /** The plan's sheet, which names the bars to fetch and the leftovers to keep if the rack does. */
    CutSheet cut(MaterialJob material, Plan plan) {
        CarriedRack rack = new CarriedRack(material.onHand(), newIds);
        List<CutSheet.LeftoverIds> ids = new ArrayList<>();
        for (var pattern : plan.patterns()) {
            List<CarriedRack.Source> bars = rack.cut(pattern);
            ids.add(new CutSheet.LeftoverIds(
                    texts(bars, CarriedRack.Source::id),
                    texts(bars, CarriedRack.Source::keptId),
                    texts(bars, CarriedRack.Source::lot),
                    texts(bars, CarriedRack.Source::location)));
        }
        if (file != null) {
            keep(material.job().name(), rack.items());
        }
        return new CutSheet(plan, material.job().saw(), "", "", ids);
    }

    /** The file appears whole or not at all, since it may be the only record of the rack. */
    void finish() {
        if (file == null) {
            return;
        }
        Map<String, List<OnHand>> byName = new LinkedHashMap<>();
        names.forEach((key, name) -> byName.put(name, racks.getOrDefault(key, List.of())));
        boolean workbook = file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
        try {
            WholeFile.write(
                    Files.exists(file) ? file.toRealPath() : file, out -> RackTable.write(byName, unit, workbook, out));
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalStateException(file + " could not be written: " + e.getMessage(), e);
        }
    }

    private void keep(String material, List<OnHand> items) {
        names.putIfAbsent(StockTable.key(material), material);
        racks.put(StockTable.key(material), items);
    }

    private static List<String> texts(List<CarriedRack.Source> bars, Function<CarriedRack.Source, String> text) {
        return bars.stream().map(text).allMatch(String::isEmpty)
                ? List.of()
                : bars.stream().map(text).toList();
    }
}
