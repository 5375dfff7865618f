package offcut.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.text.Plain;

/** A user's file, in memory, with the name by which messages call it. */
public final class InputFile {
    /** The largest file that is read. */
    public static final int MOST_BYTES = 64 << 20;

    private static final int MOST_FILES = 50_000;

    private final String name;
    private final byte[] bytes;
    private final List<Path> members;

    public InputFile(String name, byte[] bytes) {
        this(name, bytes, List.of());
    }

    private InputFile(String name, byte[] bytes, List<Path> members) {
        this.members = members;
        this.name = Plain.line(name);
        this.bytes = bytes;
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException(this.name + " is over the limit of " + (MOST_BYTES >> 20) + " MiB; split it");
        }
    }

    /** Reads the file, or standard input if the path is {@code -}. */
    public static InputFile read(Path path) {
        boolean piped = path.toString().equals("-");
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + " is a folder; name a file in it");
        }
        try (InputStream in = piped ? System.in : Files.newInputStream(path)) {
            return new InputFile(piped ? "stdin" : path.toString(), in.readNBytes(MOST_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw new BadInputException(path + " does not exist; check the name and the folder", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(path + " may not be read; check its permissions", e);
        } catch (IOException e) {
            throw new BadInputException(path + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** One file as {@link #read} gives it. Several, or a folder, are one input whose files are read later, in turn. */
    public static InputFile of(List<Path> paths) {
        if (paths.size() == 1 && !Files.isDirectory(paths.get(0))) {
            return read(paths.get(0));
        }
        String name = paths.size() == 1 ? paths.get(0).toString() : paths.size() + " files";
        Map<Path, Path> files = new LinkedHashMap<>();
        for (Path path : paths) {
            filesIn(path)
                    .forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
            requireFewFiles(name, files.size());
        }
        if (files.isEmpty()) {
            throw new BadInputException(name + " holds no files; check the folder's name");
        }
        return new InputFile(name, new byte[0], List.copyOf(files.values()));
    }

    public static void requireFewFiles(String name, int count) {
        if (count > MOST_FILES) {
            throw new BadInputException(name + " holds more than the limit of " + MOST_FILES + " files; split it");
        }
    }

    /** Whether its name is a file's or a folder's, and so may name an order. */
    public boolean isNamed() {
        return !name.equals("stdin") && !name.matches("\\d+ files|(?:.*[/\\\\])?\\.{1,2}");
    }

    /** The files of a folder or of several paths; none if this is one file. */
    public List<Path> members() {
        return members;
    }

    public String name() {
        return name;
    }

    /** Whether this is JSON and not a cut list. The content decides, since standard input has no name to go by. */
    public boolean isJson() {
        String start = Encodings.start(bytes).stripLeading();
        return (members.isEmpty() && name.matches("(?i).*\\.(json|jsonl|ndjson)"))
                || start.matches("(?s)(\\[\\s*)?\\{\\s*[\"}].*");
    }

    /** The content itself and not a copy; callers only read it. */
    public byte[] bytes() {
        return bytes;
    }

    private static List<Path> filesIn(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        // A walk follows no link to a folder, not even the one that it starts at, unless a dot leads into it.
        try (Stream<Path> all = Files.walk(path.resolve("."))) {
            return all.filter(Files::isRegularFile)
                    .limit(MOST_FILES + 1)
                    .map(file -> path.resolve(path.resolve(".").relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(path + " cannot be read whole; check its permissions", e);
        }
    }
}
