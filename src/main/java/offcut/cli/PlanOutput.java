package offcut.cli;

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
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.files.json.PlanJson;
import offcut.reports.CutSheet;
import offcut.reports.Report;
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
        LABELS
    }

    private record Planned(CutSheet sheet, @Nullable Duration time) {}

    private final Format format;
    private final @Nullable Path file;
    private final PrintWriter out;
    private final List<Planned> waiting = new ArrayList<>();

    /** Refuses a destination that cannot work, before any time is spent on planning. */
    PlanOutput(@Nullable Format asked, @Nullable Path file, Path input, PrintWriter out) throws IOException {
        this.format = asked != null ? asked : file == null ? Format.TEXT : byExtension(file);
        this.file = file;
        this.out = out;
        if (file != null) {
            requireWritable(file, input);
        } else if (!isText() && isTerminal()) {
            throw new BadInputException(
                    "a terminal cannot show this format; pass --output plan." + report().extension());
        }
    }

    boolean showsUnmet() {
        return format == Format.JSON || (format == Format.TEXT && file == null);
    }

    void add(CutSheet sheet, @Nullable Duration time) {
        waiting.add(new Planned(sheet, time));
        if (file == null && (format == Format.TEXT || format == Format.JSON)) {
            writeText(out);
            requireWritten(out.checkError());
            waiting.clear();
        }
    }

    /** A file is opened only now, so that a run that fails leaves an older one as it was. */
    void finish() {
        if (format != Format.JSON) {
            report().requireFit(sheets());
        }
        if (file != null) {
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

    private void write(OutputStream stream) {
        if (isText()) {
            writeText(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        } else {
            report().write(sheets(), stream);
        }
    }

    private void writeText(Writer writer) {
        if (format == Format.JSON) {
            waiting.forEach(planned ->
                    PlanJson.write(planned.sheet().plan(), planned.sheet().saw(), planned.time(), writer));
        } else {
            report().write(sheets(), writer);
        }
    }

    private List<CutSheet> sheets() {
        return waiting.stream().map(Planned::sheet).toList();
    }

    private Report report() {
        return Report.valueOf(format.name());
    }

    private boolean isText() {
        return format == Format.JSON || report().isText();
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

    private static void requireWritable(Path file, Path input) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file) || folder == null || !Files.isDirectory(folder)) {
            throw new BadInputException("--output " + file + " must name a file in a folder that exists");
        }
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
            throw new BadInputException("--output " + file + " would overwrite the input; give another name");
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
