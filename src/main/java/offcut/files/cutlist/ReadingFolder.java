package offcut.files.cutlist;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import offcut.cutting.BadInputException;
import offcut.disk.WholeFile;
import offcut.files.InputFile;
import offcut.files.json.JsonValue;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** A folder of saved readings, each a JSON file of its name. */
public record ReadingFolder(Path folder) {
    public static final String EXTENSION = ".json";

    private static final int MOST_READINGS = 1000;

    /** The named folder, or else the one among the user's settings. */
    public static ReadingFolder at(@Nullable String named) {
        if (named != null && !named.isEmpty()) {
            return new ReadingFolder(Path.of(named));
        }
        String config = System.getenv("XDG_CONFIG_HOME");
        Path home = config == null || config.isEmpty()
                ? Path.of(System.getProperty("user.home"), ".config")
                : Path.of(config);
        return new ReadingFolder(home.resolve("offcut").resolve("readings"));
    }

    public Path path(String name) {
        return folder.resolve(SavedReading.requireName(name) + EXTENSION);
    }

    public SavedReading read(String name) {
        if (!Files.exists(path(name))) {
            List<String> known = names();
            throw new BadInputException("there is no reading " + Plain.quote(name) + "; "
                    + (known.isEmpty() ? "save one with --save-reading" : "there are " + String.join(", ", known)));
        }
        return parse(InputFile.read(path(name)));
    }

    public void write(String name, SavedReading reading) {
        if (!Files.exists(path(name)) && names().size() >= MOST_READINGS) {
            throw new BadInputException(
                    "there are " + MOST_READINGS + " readings, which is the limit; delete some in " + folder);
        }
        writeFile(path(name), reading);
    }

    public static SavedReading parse(InputFile file) {
        JsonValue json = JsonValue.read(file).allow(SavedReading.KEYS.toArray(String[]::new));
        Map<String, String> settings = new TreeMap<>();
        SavedReading.KEYS.forEach(key -> json.find(key).ifPresent(value -> settings.put(key, value.text())));
        return json.build(() -> new SavedReading(settings));
    }

    public static void writeFile(Path file, SavedReading reading) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            WholeFile.write(file, out -> {
                try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
                    json.writeStartObject();
                    for (Map.Entry<String, String> setting : reading.settings().entrySet()) {
                        json.writeStringField(setting.getKey(), setting.getValue());
                    }
                    json.writeEndObject();
                    json.writeRaw('\n');
                }
            });
        } catch (IOException e) {
            throw new IllegalStateException(file + " could not be written: " + e.getMessage(), e);
        }
    }

    /** None if the folder is not there yet. */
    public List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(EXTENSION))
                    .map(file -> file.substring(0, file.length() - EXTENSION.length()))
                    .filter(SavedReading::isName)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
