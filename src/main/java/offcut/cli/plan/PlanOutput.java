package offcut.cli.plan;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import offcut.buying.PurchaseList;
import offcut.cutting.BadInputException;
import offcut.files.json.PlanJson;
import offcut.reports.Report;
import offcut.reports.print.LabelSize;
import offcut.reports.print.ZplLabels;
import offcut.reports.saw.SawFolder;
import offcut.reports.saw.SawRows;
import offcut.reports.saw.SawTemplate;
import offcut.reports.sheet.CutSheet;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Where plans go, and in what form. On standard output, text and JSON appear plan by plan. */
final class PlanOutput {
    enum Format {
        TEXT,
        JSON,
        HTML,
        PDF,
        CSV,
        XLSX,
        LABELS,
        ZPL
    }

    private record Planned(CutSheet sheet, @Nullable Duration time) {}

    private final Format format;
    private final @Nullable Path file;
    private final PrintWriter out;
    private final @Nullable SawTemplate template;
    private final LabelSize labelSize;
    private final List<Planned> waiting = new ArrayList<>();
    private @Nullable PurchaseList purchases;

    /** Refuses a destination that cannot work, before any time is spent on planning. */
    PlanOutput(@Nullable Format asked, @Nullable Path file, List<Path> inputs, MachineFlags machine, PrintWriter out)
            throws IOException {
        this.template = machine.template();
        Format usual = template != null ? Format.CSV : file == null ? Format.TEXT : null;
        this.format = asked != null ? asked : usual != null ? usual : byExtension(Objects.requireNonNull(file));
        machine.requireFor(format);
        this.labelSize = machine.labelSize();
        this.file = file;
        this.out = out;
        if (file != null && !isFolder(file)) {
            requireWritable("--output", file, inputs);
        } else if (file == null && template == null && !isText() && isTerminal()) {
            throw new BadInputException(
                    "a terminal cannot show this format; pass --output plan." + report().extension());
        }
    }

    boolean showsUnmet() {
        return format == Format.JSON || (format == Format.TEXT && file == null);
    }

    /** A purchase list comes with the last sheet, if at all. */
    void add(CutSheet sheet, @Nullable Duration time, @Nullable PurchaseList list) throws IOException {
        waiting.add(new Planned(sheet, time));
        purchases = list;
        if (list == null && file == null && (format == Format.TEXT || format == Format.JSON)) {
            writeText(out);
            requireWritten(out.checkError());
            waiting.clear();
        }
    }

    /** A file is opened only now, so that a run that fails leaves an older one as it was. */
    void finish() throws IOException {
        if (format != Format.JSON) {
            report().requireFit(sheets());
        }
        if (template != null) {
            SawRows.requireFit(template, sheets());
        }
        if (template != null && file != null && isFolder(file)) {
            fill(new SawFolder(file, template));
        } else if (file != null) {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(file))) {
                write(stream);
            } catch (IOException | UncheckedIOException e) {
                throw new IllegalStateException(file + " could not be written: " + e.getMessage(), e);
            }
        } else if (isText()) {
            writeText(out);
            requireWritten(out.checkError());
        } else {
            write(System.out);
            requireWritten(System.out.checkError());
        }
    }

    private boolean isFolder(Path path) {
        return template != null && Files.isDirectory(path);
    }

    private void fill(SawFolder folder) {
        Set<String> names = new HashSet<>();
        for (CutSheet sheet : sheets()) {
            if (!names.add(folder.fileOf("", "", sheet.plan().name()).toString().toLowerCase(Locale.ROOT))) {
                throw new BadInputException("two jobs are called "
                        + Plain.quote(sheet.plan().name()) + ", and would share a file; give each a name of its own");
            }
        }
        try {
            for (CutSheet sheet : sheets()) {
                folder.put(sheet);
            }
        } catch (IOException e) {
            throw new IllegalStateException(folder.folder() + " could not be written to: " + e.getMessage(), e);
        }
    }

    private void write(OutputStream stream) throws IOException {
        if (template != null) {
            SawRows.write(template, sheets(), stream);
        } else if (isText()) {
            writeText(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        } else {
            report().write(sheets(), purchases, stream);
        }
    }

    private void writeText(Writer writer) throws IOException {
        if (format == Format.JSON) {
            int left = waiting.size();
            for (Planned planned : waiting) {
                CutSheet sheet = planned.sheet();
                if (--left == 0 && purchases != null) {
                    PlanJson.writeLast(sheet.plan(), sheet.saw(), planned.time(), purchases, writer);
                } else {
                    PlanJson.write(sheet.plan(), sheet.saw(), planned.time(), writer);
                }
            }
        } else if (format == Format.ZPL) {
            ZplLabels.write(sheets(), labelSize, writer);
        } else {
            report().write(sheets(), purchases, writer);
        }
    }

    private List<CutSheet> sheets() {
        return waiting.stream().map(Planned::sheet).toList();
    }

    private Report report() {
        return Report.valueOf(format.name());
    }

    /** A template has an encoding of its own, so its rows go as bytes. */
    private boolean isText() {
        return template == null && (format == Format.JSON || report().isText());
    }

    private static Format byExtension(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".json") || name.endsWith(".jsonl")) {
            return Format.JSON;
        }
        return Stream.of(Report.values())
                .filter(report -> name.endsWith("." + report.extension()))
                .map(report -> Format.valueOf(report.name()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("--output " + file + " does not show the format; pass --format"));
    }

    static void requireWritable(String flag, Path file, List<Path> inputs) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException(flag + " " + file + " must name a file in a folder that exists");
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new BadInputException(flag + " " + file + " would overwrite the input; give another name");
            }
        }
    }

    private static void requireWritten(boolean failed) {
        if (failed) {
            throw new IllegalStateException(
                    "standard output is closed or its disk is full, so the result is incomplete");
        }
    }

    /** Java 17 has a console only if standard input is a terminal too, so Linux is asked directly. */
    private static boolean isTerminal() throws IOException {
        Path link = Path.of("/proc/self/fd/1");
        if (Files.isSymbolicLink(link)) {
            return Files.readSymbolicLink(link).toString().matches("/dev/(pts/|tty).*");
        }
        return Optional.ofNullable(System.console())
                .filter(PlanOutput::isTerminal)
                .isPresent();
    }

    /** Java 22 to 24 have a console even when output is redirected, and a method to tell. */
    private static boolean isTerminal(Console console) {
        try {
            return Runtime.version().feature() < 22
                    || (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Console.isTerminal is part of Java 22", e);
        }
    }
}
