package offcut.cli.plan;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import offcut.buying.Purchase;
import offcut.buying.PurchaseList;
import offcut.cli.input.MaterialJob;
import offcut.cutting.BadInputException;
import offcut.files.json.PurchaseJson;
import offcut.reports.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Gathers the purchase list of a run of {@code plan}, and writes it to a file of its own if that is asked for. */
final class PurchaseOutput {
    private static final List<Report> REPORTS = List.of(Report.TEXT, Report.HTML, Report.PDF, Report.CSV, Report.XLSX);

    @Option(
            names = "--purchase-list",
            paramLabel = "FILE",
            order = 7,
            description =
                    "Write the bars to buy to this file, and not behind the plans: .txt, .json, .html, .pdf, .csv or .xlsx.")
    private @Nullable Path file;

    private final List<Purchase> materials = new ArrayList<>();
    private boolean hasFigures;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Refuses a file that cannot work, before any time is spent on planning. */
    void check(List<Path> inputs) throws IOException {
        if (file != null) {
            PlanOutput.requireWritable("--purchase-list", file, inputs);
            if (!isJson(file) && report(file).isEmpty()) {
                throw new BadInputException("--purchase-list " + file
                        + " does not show the format; end its name in .txt, .json, .html, .pdf, .csv or .xlsx");
            }
        }
    }

    void add(MaterialJob material, Purchase purchase) {
        materials.add(purchase);
        hasFigures |= material.hasFigures() || !purchase.choices().isEmpty();
    }

    /** The list for the end of the plans; null if it has a file, or would only repeat the one cut sheet. */
    @Nullable
    PurchaseList behindThePlans() {
        return file == null && (materials.size() > 1 || hasFigures) ? new PurchaseList(materials) : null;
    }

    void finish() {
        if (file == null) {
            return;
        }
        PurchaseList list = new PurchaseList(materials);
        Optional<Report> report = report(file);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            if (report.isPresent()) {
                report.get().write(List.of(), list, out);
            } else {
                out.write(PurchaseJson.line(list).getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalStateException(file + " could not be written: " + e.getMessage(), e);
        }
    }

    private static boolean isJson(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".json");
    }

    private static Optional<Report> report(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return REPORTS.stream()
                .filter(report -> name.endsWith("." + report.extension()))
                .findFirst();
    }
}
