package offcut.files.cutlist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import offcut.files.Encodings;
import offcut.files.InputFile;
import offcut.files.ZipArchive;
import offcut.files.table.Findings;
import offcut.files.trade.TradeFormat;
import offcut.files.workbook.Workbooks;
import offcut.text.Plain;

/** Chooses the files of a folder or a zip that make up the list. An export often comes with drawings and reports. */
final class MemberFiles {
    /** A file that is read only when its turn comes. */
    record MemberFile(String name, Optional<TradeFormat> format, Supplier<InputFile> content) {}

    private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv|xls|xlsx|xlsm|ods|fods)");
    private static final Pattern TEXT = Pattern.compile("(?is).*\\.(txt|md)");
    private static final Pattern OF_THE_SYSTEM = Pattern.compile(
            "(?is)(?:.*[/\\\\])?(?:\\._[^/\\\\]*|\\.DS_Store|Thumbs\\.db|desktop\\.ini|~\\$[^/\\\\]*|\\.~lock[^/\\\\]*)");

    private MemberFiles() {}

    /** Empty if the input is one list, and not a folder or a zip of files. */
    static Optional<List<MemberFile>> of(InputFile input, Findings findings) {
        if (!input.members().isEmpty()) {
            return Optional.of(
                    choose(input.members().stream().map(MemberFiles::onDisk).toList(), findings));
        }
        return Optional.of(input)
                .filter(ZipArchive::isZip)
                .map(ZipArchive::open)
                .filter(zip -> !Workbooks.isWorkbook(zip))
                .map(zip -> choose(
                        zip.names().stream()
                                .map(name -> inZip(input, zip, name))
                                .toList(),
                        findings));
    }

    private static List<MemberFile> choose(List<MemberFile> found, Findings findings) {
        List<MemberFile> all = found.stream()
                .filter(file -> !OF_THE_SYSTEM.matcher(file.name).matches())
                .toList();
        List<String> formats = all.stream()
                .flatMap(file -> file.format.stream())
                .distinct()
                .map(TradeFormat::title)
                .toList();
        if (formats.size() > 1) {
            throw findings.refusal("there are " + String.join(" and ", formats)
                    + " files, which may list the same parts; give the files of one kind only");
        }
        Pattern lists = all.stream().anyMatch(file -> TABLE.matcher(file.name).matches()) ? TABLE : TEXT;
        Map<Boolean, List<MemberFile>> read = all.stream()
                .collect(Collectors.partitioningBy(
                        file -> formats.isEmpty() ? lists.matcher(file.name).matches() : file.format.isPresent()));
        List<MemberFile> chosen = read.getOrDefault(true, List.of());
        if (chosen.isEmpty()) {
            throw findings.refusal("no file in it is DSTV, KISS, BVBS, BTLx, CSV or a workbook; name the list itself");
        }
        List<String> others = read.getOrDefault(false, List.of()).stream()
                .map(file -> Plain.line(file.name))
                .toList();
        if (!others.isEmpty()) {
            findings.warn("not read, since they are not " + (formats.isEmpty() ? "CSV or workbooks" : formats.get(0))
                    + ": " + Findings.some(others, 20));
        }
        findings.note("Files read: " + chosen.size());
        return chosen;
    }

    private static MemberFile onDisk(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return member(path.toString(), in.readNBytes(Encodings.SAMPLE), () -> InputFile.read(path));
        } catch (IOException e) {
            // Reading it whole tells the cause and the remedy.
            InputFile file = InputFile.read(path);
            return member(file.name(), file.bytes(), () -> file);
        }
    }

    private static MemberFile inZip(InputFile input, ZipArchive zip, String entry) {
        String name = input.name() + "/" + Plain.shorten(entry, 500);
        return member(
                name,
                zip.read(entry, Encodings.SAMPLE),
                () -> new InputFile(name, zip.read(entry, InputFile.MOST_BYTES + 1)));
    }

    private static MemberFile member(String name, byte[] start, Supplier<InputFile> content) {
        return new MemberFile(name, TradeFormat.of(start).or(() -> TradeFormat.promisedBy(name)), content);
    }
}
