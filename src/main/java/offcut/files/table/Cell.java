package offcut.files.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.text.DecimalMark;
import offcut.text.Plain;
import offcut.text.WrittenLength;
import org.jspecify.annotations.Nullable;

/** One cell of a cut list, on one line and without the space around it. */
public final class Cell {
    public enum ValueType {
        TEXT,
        /** A workbook's number. Its text has a decimal point, whatever the file's language. */
        NUMBER,
        DATE,
        /** A workbook's error value, or a formula that was never worked out. */
        ERROR,
        /** A line of a document that stands outside its tables. */
        PROSE
    }

    public static final Cell BLANK = new Cell("", ValueType.TEXT);

    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\u00AD\\x1A]|\\e\\[[\\d;]*m");
    private static final Pattern BREAK_OR_HARD_SPACE = Pattern.compile("\\R|[\\u00A0\\u2007\\u202F]");
    private static final Pattern ERROR_VALUE = Pattern.compile("#[\\p{Lu}/0]+[!?]|#N/?[AVD]|#{3,}|Err:\\d+");
    private static final Pattern WIDE = Pattern.compile("[０-９，．]+");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");
    private static final Pattern COUNT =
            Pattern.compile("(?i)[x×]? ?(\\d(?:[\\d.,' ]|e[-+]\\d)*?) ?(?:×|(\\p{L}+)\\.?)?");

    private final String text;
    private final ValueType kind;

    // Each step of reading asks for these again, and they are most of the work in a long list.
    private @Nullable WrittenLength withPoint;
    private @Nullable WrittenLength withComma;
    private boolean read;

    public Cell(String text, ValueType kind) {
        this.text = text;
        this.kind = kind;
    }

    public static Cell of(String written) {
        if (written.isEmpty()) {
            return BLANK;
        }
        String text = written.strip();
        if (!isPrintableAscii(text)) {
            String visible = INVISIBLE
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                    .replaceAll("");
            text = Plain.line(BREAK_OR_HARD_SPACE.matcher(visible).replaceAll(" "))
                    .strip();
        }
        // Exports write ="007" so that a spreadsheet keeps the zeros.
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        if (kept.matches()) {
            return new Cell(kept.group(1).strip(), ValueType.TEXT);
        }
        return new Cell(text, ERROR_VALUE.matcher(text).matches() ? ValueType.ERROR : ValueType.TEXT);
    }

    public String text() {
        return text;
    }

    public ValueType kind() {
        return kind;
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    public boolean hasLetters() {
        return text.chars().anyMatch(Character::isLetter);
    }

    public boolean means(Term term) {
        return !isBlank() && text.length() <= WrittenLength.LONGEST_TEXT && Words.mean(Words.split(text), term);
    }

    /** What a tick, "yes", "FALSE" or 0 says. */
    public Optional<Boolean> truth() {
        boolean yes = means(Term.YES) || (text.length() == 1 && "✓✔☑✅√+".contains(text));
        boolean no = means(Term.NO) || means(Term.CANCELLED) || (text.length() == 1 && "✗✘☐❌-".contains(text));
        return yes || no ? Optional.of(yes) : Optional.empty();
    }

    /** Whether it is a number or a length under either decimal mark. */
    public boolean isNumber() {
        return length(DecimalMark.POINT).isPresent()
                || length(DecimalMark.COMMA).isPresent();
    }

    public Optional<WrittenLength> length(DecimalMark mark) {
        if (!read && mayBeNumber()) {
            withPoint = WrittenLength.read(text, DecimalMark.POINT).orElse(null);
            withComma = kind == ValueType.NUMBER
                    ? withPoint
                    : WrittenLength.read(text, DecimalMark.COMMA).orElse(null);
            read = true;
        }
        return Optional.ofNullable(mark == DecimalMark.POINT ? withPoint : withComma);
    }

    /** The length under each decimal mark that gives one, the point's first, while it is open which is right. */
    public Stream<WrittenLength> lengths() {
        return Stream.of(DecimalMark.POINT, DecimalMark.COMMA).flatMap(mark -> length(mark).stream());
    }

    /** The whole number in "4", "4,00", "4x" or "4 pcs". */
    public Optional<BigDecimal> count(DecimalMark mark) {
        if (!mayBeNumber() || text.length() > WrittenLength.LONGEST_TEXT) {
            return Optional.empty();
        }
        if (text.length() < 4 && text.chars().allMatch(Character::isDigit)) {
            return Optional.of(new BigDecimal(text));
        }
        // Only wide digits are folded, since "2²" must not become 22.
        Matcher parts = COUNT.matcher(
                WIDE.matcher(text).replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
        if (!parts.matches() || (parts.group(2) != null && !counts(parts.group(2)))) {
            return Optional.empty();
        }
        return (kind == ValueType.NUMBER ? DecimalMark.POINT : mark)
                .read(parts.group(1))
                .map(BigDecimal::stripTrailingZeros)
                .filter(number -> number.scale() <= 0);
    }

    /** The count under whichever decimal mark gives one. */
    public Optional<BigDecimal> anyCount() {
        return count(DecimalMark.POINT).or(() -> count(DecimalMark.COMMA));
    }

    private boolean mayBeNumber() {
        return !isBlank() && (kind == ValueType.TEXT || kind == ValueType.NUMBER);
    }

    private static boolean counts(String word) {
        List<String> words = Words.split(word);
        return Words.mean(words, Term.COUNTER)
                || Words.mean(words, Term.COUNT_OR_NAME)
                || Words.mean(words, Term.NUMBER)
                || words.equals(List.of("piece"));
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }
}
