package offcut.reports.saw;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import offcut.disk.WholeFile;
import offcut.reports.sheet.CutSheet;

/** A folder that a saw watches, with one file for each plan. A file is there whole or not at all. */
public record SawFolder(Path folder, SawTemplate template) {
    private static final int LONGEST_PART = 48;
    private static final Pattern SAFE = Pattern.compile("[A-Za-z0-9](?:[\\w.-]*\\w)?");
    private static final Pattern DEVICE = Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\..*)?");

    /** Writes the plan's file, in place of an earlier one of the same plan. */
    public Path put(CutSheet sheet) throws IOException {
        Path file = fileOf(sheet.planId(), sheet.orderId(), sheet.plan().name());
        WholeFile.write(file, out -> SawRows.write(template, List.of(sheet), out));
        return file;
    }

    /** Takes away a file that {@link #put} wrote. False if it was not there, as when the saw has taken it. */
    public boolean remove(Path file) throws IOException {
        return Files.deleteIfExists(folder.resolve(file.getFileName()));
    }

    /** A plan without an id goes by its material. */
    public Path fileOf(String planId, String orderId, String material) {
        String plan = !planId.isEmpty() ? planId : !material.isEmpty() ? material : "plan";
        return folder.resolve(template.fileName()
                .replace("{plan}", safe(plan))
                .replace("{orderId}", safe(orderId))
                .replace("{material}", safe(material)));
    }

    /** Text that had to be changed ends in a hash of itself, so that "a/b" and "a b" keep files of their own. */
    private static String safe(String text) {
        if (text.length() <= LONGEST_PART
                && SAFE.matcher(text).matches()
                && !DEVICE.matcher(text).matches()) {
            return text;
        }
        String hash = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, 8);
        String plain = text.replaceAll("[^A-Za-z0-9-]+", "_").replaceFirst("^[-_]+", "");
        return text.isEmpty() ? "none" : plain.substring(0, Math.min(plain.length(), LONGEST_PART)) + "_" + hash;
    }
}
