package offcut.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import offcut.cutting.BadInputException;
import offcut.files.Encodings;
import offcut.files.InputFile;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Builds {@link JsonValue} trees with Jackson's streaming core alone, which starts far sooner than its data binding. */
final class JsonParsing {
    private static final int DEEPEST = 32;
    private static final int MOST_VALUES = 3_000_000;

    private final String file;
    private final JsonParser parser;
    private int values;

    private JsonParsing(String file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    /** Converts each document as soon as it is parsed, so that only one tree is held at a time. */
    static <T> List<T> documents(InputFile file, Function<JsonValue, T> convert) {
        String text = Encodings.decode(
                file, Encodings.marked(file.bytes()).orElse(StandardCharsets.UTF_8), "save the file as UTF-8");
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            return new JsonParsing(file.name(), parser).documents(convert);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> List<T> documents(Function<JsonValue, T> convert) throws IOException {
        List<T> documents = new ArrayList<>();
        try {
            while (parser.nextToken() != null) {
                values = 0;
                documents.add(convert.apply(value(null, "", 0)));
            }
        } catch (JsonProcessingException e) {
            throw fault(
                    "not valid JSON at character " + parser.currentLocation().getColumnNr() + ": " + explain(e));
        } catch (NumberFormatException e) {
            throw fault("a number is out of range");
        }
        if (documents.isEmpty()) {
            throw new BadInputException(file + " is empty; it should hold JSON");
        }
        return documents;
    }

    private JsonValue value(@Nullable JsonPlace parent, Object step, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw fault("values are nested more than " + DEEPEST + " deep; check the brackets");
        }
        if (++values > MOST_VALUES) {
            throw fault("one document has more than " + MOST_VALUES + " values; split it");
        }
        JsonPlace place = new JsonPlace(file, parser.currentTokenLocation().getLineNr(), parent, step);
        Object content = switch (parser.currentToken()) {
            case START_OBJECT -> fields(place, depth);
            case START_ARRAY -> items(place, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDecimalValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> null;
        };
        return new JsonValue(place, content);
    }

    private JsonValue.Members fields(JsonPlace place, int depth) throws IOException {
        Map<String, JsonValue> fields = new LinkedHashMap<>(4);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            parser.nextToken();
            if (fields.put(key, value(place, key, depth + 1)) != null) {
                throw fault("the key " + Plain.quote(key) + " stands twice; keep one");
            }
        }
        return new JsonValue.Members(fields);
    }

    private JsonValue.Items items(JsonPlace place, int depth) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(place, items.size(), depth + 1));
        }
        return new JsonValue.Items(items);
    }

    private BadInputException fault(String cause) {
        return new BadInputException(file + " line " + parser.currentLocation().getLineNr() + ": " + cause);
    }

    /** Jackson's message, less its advice to programmers. */
    private static String explain(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        if (e instanceof JsonEOFException || message.contains("end-of-input")) {
            return "the file ends too soon; close every bracket and quotation mark";
        }
        if (message.contains("comment")) {
            return "JSON has no comments; remove this one";
        }
        if (message.matches("(?s)Unexpected character \\('[]}]'.*(double-quote to start|expected a val).*")) {
            return "a value is missing, or there is a comma too many before the closing bracket";
        }
        return Plain.line(message.replaceAll(
                "(?s) \\(code \\d+[^)]*\\)|: enable `.*| \\(for \\w+ starting.*|, from `[^`]*`", ""));
    }
}
