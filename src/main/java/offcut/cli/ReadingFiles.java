package offcut.cli;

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
import offcut.files.InputFile;
import offcut.files.cutlist.SavedReading;
import offcut.files.json.JsonValue;
import offcut.reports.WholeFile;
import offcut.text.Plain;

/** A folder of saved readings, each a JSON file of its name. A name that ends in .json is a file's own path. */
record ReadingFiles(Path folder) {
    private static final String EXTENSION = ".json";

    static ReadingFiles ofUser() {
        String named = System.getenv("XDG_CONFIG_HOME");
        Path config =
                named == null || named.isEmpty() ? Path.of(System.getProperty("user.home"), ".config") : Path.of(named);
        return new ReadingFiles(config.resolve("offcut").resolve("readings"));
    }

    Path path(String name) {
        return name.endsWith(EXTENSION) ? Path.of(name) : folder.resolve(SavedReading.requireName(name) + EXTENSION);
    }

    SavedReading read(String name) {
        if (!name.endsWith(EXTENSION) && !Files.exists(path(name))) {
            List<String> known = names();
            throw new BadInputException("there is no reading " + Plain.quote(name) + " in " + folder + "; "
                    + (known.isEmpty() ? "save one with --save-reading" : "there are " + String.join(", ", known)));
        }
        JsonValue json = JsonValue.read(InputFile.read(path(name))).allow(SavedReading.KEYS.toArray(String[]::new));
        Map<String, String> settings = new TreeMap<>();
        SavedReading.KEYS.forEach(key -> json.find(key).ifPresent(value -> settings.put(key, value.text())));
        return json.build(() -> new SavedReading(settings));
    }

    /** A file that is no reading, such as a job, is not replaced. */
    void write(String name, SavedReading reading) {
        Path file = path(name).toAbsolutePath();
        if (name.endsWith(EXTENSION) && Files.exists(file)) {
            try {
                read(name);
            } catch (BadInputException e) {
                throw new BadInputException(name + " is there and is no reading; give --save-reading another name", e);
            }
        }
        try {
            Files.createDirectories(file.getParent());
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

    private List<String> names() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> file.endsWith(EXTENSION))
                    .map(file -> Plain.line(file.substring(0, file.length() - EXTENSION.length())))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
