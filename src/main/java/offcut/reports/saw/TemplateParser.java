package offcut.reports.saw;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.cutting.BadInputException;
import offcut.cutting.Unit;
import offcut.reports.saw.SawTemplate.TemplateColumn;
import offcut.text.Nearest;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** Reads a template: lines of {@code key = value}, and comments that start with #. */
final class TemplateParser {
    private record Written(int line, String value) {}

    private static final int MOST_BYTES = 1 << 16;
    private static final int MOST_COLUMNS = 100;
    private static final List<String> KEYS = List.of(
            "column",
            "separator",
            "decimal",
            "decimals",
            "unit",
            "squareAngle",
            "encoding",
            "header",
            "lineEnd",
            "fileName");
    private static final Map<String, Character> SEPARATORS =
            Map.of(",", ',', ";", ';', "|", '|', "tab", '\t', "space", ' ');
    private static final Pattern COLUMN = Pattern.compile("(?:\"([^\"]*)\"|(\\w+))(?:\\s+as\\s+(.+))?");
    private static final Pattern FILE_NAME =
            Pattern.compile("(?![. ])(?:[\\w .-]|\\{(?:plan|orderId|material)}){1,40}(?<![. ])");

    private final String name;
    private final Map<String, Written> settings = new HashMap<>();
    private final List<TemplateColumn> columns = new ArrayList<>();

    TemplateParser(String name) {
        this.name = Plain.line(name);
    }

    SawTemplate parse(byte[] content) {
        List<String> lines = text(content).lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            try {
                read(i + 1, lines.get(i));
            } catch (BadInputException e) {
                throw e.at(name + " line " + (i + 1));
            }
        }
        if (columns.isEmpty() || columns.size() > MOST_COLUMNS) {
            throw new BadInputException(
                    name + " must have from 1 to " + MOST_COLUMNS + " lines such as \"column = length\"");
        }
        char separator = choice("separator", ",", SEPARATORS);
        boolean comma = choice("decimal", "point", Map.of("point", false, "comma", true));
        if (comma && separator == ',') {
            throw new BadInputException(
                    name + " has a comma as both separator and decimal mark; write \"separator = ;\"");
        }
        return new SawTemplate(
                columns,
                separator,
                comma,
                optional("unit", value -> Unit.of(Plain.line(Plain.shorten(value, 20)))),
                optional("decimals", TemplateParser::decimals),
                choice("squareAngle", "0", Map.of("0", 0, "90", 90)),
                setting("encoding", "UTF-8", TemplateParser::charset),
                choice("header", "yes", Map.of("yes", true, "no", false)),
                choice("lineEnd", "crlf", Map.of("crlf", true, "lf", false)),
                setting("fileName", "{plan}.csv", TemplateParser::fileName));
    }

    private String text(byte[] content) {
        if (content.length > MOST_BYTES) {
            throw new BadInputException(name + " is over the limit of 64 KiB for a template; check that it is one");
        }
        boolean wide = content.length > 1 && (content[0] & 0xFE) == 0xFE;
        try {
            return (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString()
                    .replace("\uFEFF", "")
                    .replace('\u00A0', ' ');
        } catch (CharacterCodingException e) {
            throw new BadInputException(name + " is not UTF-8 text; save it as that", e);
        }
    }

    private void read(int number, String line) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        String[] parts = line.split("=", 2);
        if (parts.length < 2) {
            throw new BadInputException(Plain.quote(line) + " has no =; write it as \"column = length\"");
        }
        String key = known("setting", parts[0].strip(), KEYS);
        if (key.equals("column")) {
            columns.add(column(parts[1].strip()));
        } else if (settings.put(key, new Written(number, parts[1].strip())) != null) {
            throw new BadInputException(key + " is set twice; keep one");
        }
    }

    private static TemplateColumn column(String written) {
        Matcher parts = COLUMN.matcher(Plain.line(written));
        if (!parts.matches()) {
            throw new BadInputException(
                    Plain.quote(written) + " is not a column; write length, length as LEN, or \"text\" as NAME");
        }
        boolean fixed = parts.group(1) != null;
        String value = fixed ? parts.group(1) : known("column", parts.group(2), SawRows.VALUES);
        return new TemplateColumn(parts.group(3) != null ? parts.group(3) : fixed ? "" : value, value, fixed);
    }

    private static String known(String kind, String word, List<String> all) {
        return all.stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no " + kind + " " + Plain.quote(word) + "; "
                        + Nearest.to(word, all)
                                .map(near -> "did you mean " + near + "?")
                                .orElse("use " + String.join(", ", all))));
    }

    private <T> T choice(String key, String usual, Map<String, T> choices) {
        return setting(key, usual, value -> {
            T chosen = choices.get(value.toLowerCase(Locale.ROOT));
            if (chosen == null) {
                throw new BadInputException(key + " is " + Plain.quote(value) + "; it must be "
                        + String.join(" or ", choices.keySet().stream().sorted().toList()));
            }
            return chosen;
        });
    }

    private <T> @Nullable T optional(String key, Function<String, T> reader) {
        return settings.containsKey(key) ? setting(key, "", reader) : null;
    }

    private <T> T setting(String key, String usual, Function<String, T> reader) {
        Written written = settings.getOrDefault(key, new Written(0, usual));
        try {
            return reader.apply(written.value);
        } catch (BadInputException e) {
            throw e.at(name + " line " + written.line);
        }
    }

    private static int decimals(String value) {
        if (!value.matches("[0-6]")) {
            throw new BadInputException("decimals is " + Plain.quote(value) + "; it must be from 0 to 6");
        }
        return Integer.parseInt(value);
    }

    private static Charset charset(String value) {
        if (!value.matches("[A-Za-z][\\w.-]{0,40}")
                || !Charset.isSupported(value)
                || !Charset.forName(value).canEncode()) {
            throw new BadInputException("the encoding " + Plain.quote(value)
                    + " is not known; use a name such as utf-8, windows-1252 or us-ascii");
        }
        return Charset.forName(value);
    }

    private static String fileName(String value) {
        if (!FILE_NAME.matcher(value).matches()
                || !value.contains("{plan}")
                || value.chars().filter(letter -> letter == '{').count() > 3) {
            throw new BadInputException(
                    "fileName is " + Plain.quote(value) + "; write {plan} with up to 40 letters, digits, . - _,"
                            + " {orderId} and {material}, as in {orderId}-{plan}.csv");
        }
        return value;
    }
}
