package offcut.files.json;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.files.InputFile;
import offcut.text.Nearest;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** A value in a user's JSON. Numbers are exact, and every error names the file, the line and the field. */
public final class JsonValue {
    record Members(Map<String, JsonValue> byKey) {}

    record Items(List<JsonValue> list) {}

    private final JsonPlace place;
    private final @Nullable Object content;

    JsonValue(JsonPlace place, @Nullable Object content) {
        this.place = place;
        this.content = content;
    }

    /** The one document that the file holds. */
    public static JsonValue read(InputFile file) {
        List<JsonValue> documents = JsonParsing.documents(file, document -> document);
        if (documents.size() > 1) {
            throw documents.get(1).fault("a second document starts here; the file should hold one");
        }
        return documents.get(0);
    }

    /** Refuses an object that has any other key, and suggests the nearest of these. */
    public JsonValue allow(String... keys) {
        List<String> known = List.of(keys);
        fields().forEach((key, value) -> {
            if (!known.contains(key)) {
                String remedy = Nearest.to(key, known)
                        .map(near -> "did you mean \"" + near + "\"?")
                        .orElse("use " + String.join(", ", known));
                JsonPlace where = new JsonPlace(place.file(), value.place.line(), place.parent(), place.step());
                throw new BadInputException("unknown key " + Plain.quote(key) + "; " + remedy).at(where.describe());
            }
        });
        return this;
    }

    /** A field that must be there. */
    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> fault("\"" + key + "\" is missing; add it"));
    }

    /** A field that may be left out, or be null. */
    public Optional<JsonValue> find(String key) {
        return Optional.ofNullable(fields().get(key)).filter(value -> value.content != null);
    }

    public List<JsonValue> items() {
        return as(Items.class, "a list in [ ]").list();
    }

    /** A string, or a number as it is written, since part and order numbers often come without quotation marks. */
    public String text() {
        return content instanceof BigDecimal number ? number.toString() : as(String.class, "text in quotation marks");
    }

    public boolean truth() {
        return as(Boolean.class, "true or false");
    }

    public BigDecimal number() {
        return as(BigDecimal.class, "a number");
    }

    public int wholeNumber() {
        try {
            return number().intValueExact();
        } catch (ArithmeticException e) {
            throw fault("expected a whole number of at most " + Integer.MAX_VALUE + ", but found " + describe());
        }
    }

    public Length length(Unit unit) {
        BigDecimal number = number();
        return build(() -> unit.length(number));
    }

    public Unit unit() {
        String symbol = text();
        return build(() -> Unit.of(Plain.line(Plain.shorten(symbol, 20))));
    }

    /** Makes something of this value. If its maker refuses, the error is led by this value's place. */
    public <T> T build(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (BadInputException e) {
            throw String.valueOf(e.getMessage()).startsWith(place.file() + " line ") ? e : e.at(place.describe());
        }
    }

    /** An error about this value. */
    public BadInputException fault(String causeAndRemedy) {
        return new BadInputException(causeAndRemedy).at(place.describe());
    }

    boolean isList() {
        return content instanceof Items;
    }

    private Map<String, JsonValue> fields() {
        return as(Members.class, "an object in { }").byKey();
    }

    private <T> T as(Class<T> type, String expected) {
        if (!type.isInstance(content)) {
            throw fault("expected " + expected + ", but found " + describe());
        }
        return type.cast(content);
    }

    private String describe() {
        if (content instanceof String text) {
            return "the text " + Plain.quote(text);
        }
        if (content instanceof Members) {
            return "an object";
        }
        return isList() ? "a list" : Plain.shorten(String.valueOf(content), 40);
    }
}
