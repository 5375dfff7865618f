package offcut.files.rows;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offcut.cutting.Unit;
import offcut.files.Field;
import offcut.files.columns.ColumnMap;
import offcut.files.table.Cell;
import offcut.files.table.TableRow;
import offcut.files.words.ColumnHeading;
import offcut.files.words.ProfileNames;
import offcut.files.words.Term;
import offcut.files.words.Words;
import offcut.text.Plain;
import offcut.text.UnitNames;

/** Titles, footers and other lines that hold no piece, and what they say of the pieces below: "Profile: HEA200". */
final class Remarks {
    private static final List<Term> KEYS = List.of(Term.PROFILE, Term.MATERIAL, Term.GRADE, Term.ORDER);
    private static final Pattern ABOUT_UNITS = Pattern.compile(
            "(?iu)\\b(?:units|dimension|measure|maße|cotes|medidas|misure|maten|wymiary)|[(\\[](?:[cm]?m|in|inches)[)\\]]|\\bin (?:[cm]m|inches|met(?:re|er)s)\\b");
    private static final Pattern TWO_NUMBERS =
            Pattern.compile("(?s)(?:.*[;,|\t])? *\\d[\\d.]* *[;,|\t](?:.*[;,|\t])? *\\d[\\d.]* *(?:[;,|\t].*)?");
    private static final Pattern KEY = Pattern.compile("\\p{L}\\D*:");
    private static final Pattern PROSE = Pattern.compile("\\D*\\p{L}{3}");
    private static final Pattern ATTEMPT_AT_LENGTH = Pattern.compile("-?\\d[\\w.,]{0,7}");
    private static final Pattern REPEATED = Pattern.compile(
            "(?i)\\((?:(?:make|build|need) |[x×] ?)(?:[2-9]|\\d\\d)\\)|\\((?:[2-9]|\\d\\d) ?(?:[x×]|off|required|needed|sets)\\)");
    private static final int LONGEST = 300;

    private final Map<Term, String> stated = new EnumMap<>(Term.class);
    private Optional<Unit> unit = Optional.empty();

    /** A profile that a heading names holds until the next heading of its level. */
    private int profileLevel;

    /** Whether the line is plainly not meant as a piece. In doubt it is one, and its bad cells are told. */
    static boolean isRemark(ColumnMap header, TableRow line) {
        Cell length = header.length(line);
        Cell quantity = header.quantity(line);
        boolean counted = header.has(Field.QUANTITY);
        List<Cell> filled = line.filled();

        if (isProse(line)) {
            return true;
        }
        if (length.kind() == Cell.ValueType.ERROR || hasOtherSeparator(line)) {
            return false;
        }
        if (length.isBlank() && quantity.isBlank() && (counted || filled.size() == 1)) {
            return true;
        }
        if (counted
                && filled.size() == 1
                && !length.isNumber()
                && PROSE.matcher(line.text()).lookingAt()) {
            return true;
        }
        return length.equals(filled.get(0))
                ? !length.isNumber() && isAside(line)
                : startsWithKey(line, length, quantity);
    }

    static boolean isProse(TableRow line) {
        return line.cell(0).kind() == Cell.ValueType.PROSE;
    }

    /** Whether the line says how many sets are needed, as in "Number of units: 12" and "Legs (make 2)". */
    static boolean countsSets(TableRow line) {
        if (REPEATED.matcher(Plain.shorten(line.text(), LONGEST)).find()) {
            return true;
        }
        List<String> parts = List.of(Plain.shorten(line.text(), LONGEST).split(":? (?=\\d+$)|:(?=\\d+$)", 2));
        return parts.size() == 2
                && !parts.get(1).matches("0*[01]")
                && List.of(Term.SETS, Term.QUANTITY)
                        .contains(ColumnHeading.of(parts.get(0)).term());
    }

    /** Whether the line is such as "Colour: grey". */
    static boolean statesVariety(TableRow line) {
        String[] parts = line.text().split(":", 2);
        return parts.length == 2
                && List.of(Term.COLOUR, Term.VARIETY, Term.SIZE)
                        .contains(ColumnHeading.of(parts[0]).term());
    }

    /** Beside a quantity, or a number that may be a length, only a key such as "Kerf:" or "Page" makes a remark. */
    private static boolean startsWithKey(TableRow line, Cell length, Cell quantity) {
        Cell first = line.filled().get(0);
        boolean key = KEY.matcher(first.text()).matches() || Words.mean(Words.split(first.text()), Term.FOOTER);
        boolean number = ATTEMPT_AT_LENGTH.matcher(length.text()).matches() || length.isNumber();
        return quantity.anyCount().isPresent() ? key && length.isBlank() : key || (!number && isAside(line));
    }

    /** Whether the line starts as comments and footers do. */
    static boolean isAside(TableRow line) {
        String first = line.filled().get(0).text();
        List<String> words = Words.split(first);
        return first.startsWith("# ")
                || first.startsWith("//")
                || KEY.matcher(first).matches()
                || (!words.isEmpty() && Words.mean(words.subList(0, 1), Term.FOOTER));
    }

    /** Whether a whole row stands in one cell, as when lists with different separators are joined. */
    static boolean hasOtherSeparator(TableRow line) {
        return line.filled().size() == 1
                && line.text().length() < LONGEST
                && TWO_NUMBERS.matcher(line.text()).matches();
    }

    /** Takes note of what the line states. Returns whether it names a material, an order or a unit. */
    boolean hear(TableRow line) {
        boolean heard = false;
        List<Cell> cells = line.filled();
        for (int i = 0; i < cells.size(); i++) {
            String[] parts = cells.get(i).text().split(":", 2);
            boolean inOneCell = parts.length == 2 && !parts[1].isBlank();
            boolean inTwoCells = i + 1 < cells.size() && (parts.length == 2 || cells.size() == 2);
            Term key = ColumnHeading.of(parts[0]).term();
            if (KEYS.contains(key) && (inOneCell || inTwoCells)) {
                stated.put(key, inOneCell ? parts[1].strip() : cells.get(i + 1).text());
                heard = true;
            }
        }
        if (level(line) > 0 && level(line) <= profileLevel) {
            stated.remove(Term.PROFILE);
            profileLevel = 0;
        }
        String profile = heard || cells.size() > 1 ? "" : profileIn(line);
        if (!profile.isEmpty()) {
            stated.put(Term.PROFILE, profile);
            profileLevel = level(line);
            heard = true;
        }
        Optional<Unit> named = unitIn(line);
        unit = named.or(() -> unit);
        return heard || named.isPresent();
    }

    /** The last profile, material, grade or order that was stated; empty if none was. */
    String stated(Term key) {
        return stated.getOrDefault(key, "");
    }

    /** The unit in a line such as "All lengths in cm". */
    Optional<Unit> unit() {
        return unit;
    }

    /** 2 for a heading that starts with ##, and 0 for a line that is no heading. */
    private static int level(TableRow line) {
        return isProse(line)
                ? (int) line.text().chars().takeWhile(letter -> letter == '#').count()
                : 0;
    }

    /** A line that is a profile, or a heading in a document that names one. */
    private static String profileIn(TableRow line) {
        String text = line.text();
        if (isProse(line) && (text.startsWith("##") || text.endsWith(":")) && text.length() < LONGEST) {
            return ProfileNames.within(text);
        }
        return ProfileNames.looksLikeProfile(text) ? text : "";
    }

    private static Optional<Unit> unitIn(TableRow line) {
        String text = Plain.shorten(line.text(), LONGEST);
        List<String> words = Words.split(text);
        boolean aboutUnits = Words.mention(words, Term.LENGTH)
                || Words.mention(words, Term.UNIT)
                || ABOUT_UNITS.matcher(text).find();
        // "Stock length 6 m" gives one length, and not the unit of the list.
        boolean givesLength = line.hasNumber()
                || Words.mention(words, Term.STOCK)
                || Words.mention(words, Term.BAR)
                || IntStream.range(1, words.size())
                        .anyMatch(i -> Character.isDigit(words.get(i - 1).charAt(0))
                                && UnitNames.find(words.get(i)).isPresent());
        Set<Unit> units = ColumnHeading.of(text).units();
        return aboutUnits && !givesLength && units.size() == 1 ? units.stream().findFirst() : Optional.empty();
    }
}
