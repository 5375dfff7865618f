package offcut.files.cutlist;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import offcut.files.table.Cell;
import offcut.files.words.ProfileNames;
import offcut.text.WrittenLength;

/**
 * A piece as it is typed in a line of text, with its two numbers in the order in which they stand.
 *
 * @param countFirst whether the words between the numbers show that the first is the count
 */
record TypedPiece(Cell first, Cell second, boolean countFirst, String label, String profile) {
    static final Pattern LUMBER = Pattern.compile("[1-8][x×](?:[2-468]|1[02])");

    private static final int LONGEST_LINE = 300;
    private static final Pattern BULLET = Pattern.compile("^(?:[-*•–]|\\d{1,3}[.)])\\s+(?:\\[ ]\\s+)?");
    private static final Pattern BETWEEN_PIECES = Pattern.compile("(?:[,;] | \\+ | and )(?=\\d[^,;]{0,12}[x×*@] ?\\d)");

    /** A label, the first number, what parts the numbers, and the rest. */
    private static final Pattern TWO_NUMBERS =
            Pattern.compile("(?iu)(?:(\\p{L}[^:]*):\\s*|(\\p{L}\\D*?)\\s+)?(\\d[^x×*@à]*?)\\s*"
                    + "([x×*=]|:\\s|@|à|(?<=\\s)[-–](?=\\s)|\\b(?:of|at|je|a)\\b|(?<=\\p{L}\\.?)\\s)\\s*(\\d.*)");

    /** "4 legs at 720". Without "at" or a unit, the last number may belong to the name. */
    private static final Pattern NAME_BETWEEN =
            Pattern.compile("(?iu)(\\d{1,4})(?: ?[x×]| [-–]| pcs\\.?| off)? (?:of )?(\\S.*?)"
                    + "(?: ?@ ?| at |[,:]? (?:[-–] )?(?=\\d[\\d.,]* ?(?:[cm]?m|in|ft)\\b|\\d[\\d./ ]*[\"″']))(\\d.*)");

    /** "Legs (4): 720" and "Legs x4: 720". */
    private static final Pattern COUNT_AFTER_NAME =
            Pattern.compile("^(\\p{L}[^:]*?) (?:\\([x×]?(\\d+)[x×]?\\)|[x×](\\d+)): (?=\\d)");

    /** "720 (x4)" and, after a unit, "720 mm (4)". */
    private static final Pattern COUNT_IN_BRACKETS =
            Pattern.compile(" \\([x×] ?(\\d+)\\)| \\((\\d+) ?[x×]\\)|(?<=\\d ?(?:mm|cm|\")) \\((\\d+)\\)$");

    /** "2x4,96" and "40x40 600" are a section and a length, and "2 x 600 x 400" is a panel. */
    private static final Pattern SECTION_AND_MORE =
            Pattern.compile("(?i)\\d[x×]\\d+[ ,;]\\d\\d|[x×] ?[\\d.,]+ ?(?:mm)? ?[x×] ?\\d");

    private static final Pattern LUMBER_FIRST = Pattern.compile("(?<!\\S)(" + LUMBER + ") ?(?:[-x×@:]|at) ?");

    /** A line may hold several pieces. It gives none unless all can be read. */
    static List<TypedPiece> in(String line) {
        if (line.length() > LONGEST_LINE) {
            return List.of();
        }
        String text = withoutBullet(Cell.of(line.replace("**", "")).text());
        text = COUNT_AFTER_NAME.matcher(text).replaceFirst("$1: $2$3 @ ");
        text = COUNT_IN_BRACKETS.matcher(text).replaceAll(" x $1$2$3").replaceAll("\\((\\d+)\\) (?=\\d)", "$1 x ");
        List<Optional<TypedPiece>> pieces = Stream.of(BETWEEN_PIECES.split(text, -1))
                .map(one -> ofLumber(one).or(() -> withNameBetween(one)).or(() -> of(one, "")))
                .toList();
        return pieces.stream().allMatch(Optional::isPresent)
                ? pieces.stream().flatMap(Optional::stream).toList()
                : List.of();
    }

    static String withoutBullet(String text) {
        return BULLET.matcher(text).replaceFirst("");
    }

    /** As in {@code 4 x 2x4 @ 96"}. */
    private static Optional<TypedPiece> ofLumber(String text) {
        Matcher lumber = LUMBER_FIRST.matcher(text);
        return lumber.find()
                ? of(
                        text.substring(0, lumber.start()) + text.substring(lumber.end()),
                        lumber.group(1).replace('×', 'x'))
                : Optional.empty();
    }

    private static Optional<TypedPiece> withNameBetween(String text) {
        Matcher parts = NAME_BETWEEN.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String count = parts.group(1);
        String name = parts.group(2);
        String section = ProfileNames.within(name);
        // The "pcs" of "4 pcs at 720" and the "mm" of "720 mm @ 4" are no names.
        boolean named = Character.isLetter(name.charAt(0))
                ? name.length() > 2 && !isAmount(Cell.of(count + " " + name.split(" ", 2)[0]))
                : !section.isEmpty();
        return of(count + " @ " + parts.group(3), "")
                .filter(any -> named)
                .map(piece ->
                        new TypedPiece(piece.first, piece.second, true, (name + " " + piece.label).strip(), section));
    }

    private static Optional<TypedPiece> of(String text, String profile) {
        Matcher parts = TWO_NUMBERS.matcher(text);
        if (SECTION_AND_MORE.matcher(text).find() || !parts.matches()) {
            return Optional.empty();
        }
        Cell first = Cell.of(parts.group(3));
        String rest = parts.group(5);
        String before = Objects.requireNonNullElse(parts.group(1), Objects.requireNonNullElse(parts.group(2), ""));
        // The longest start of the rest that is a number is the second one, and what follows is the label.
        for (int end = Math.min(rest.length(), WrittenLength.LONGEST_TEXT); end > 0 && isAmount(first); end--) {
            Cell second = Cell.of(rest.substring(0, end));
            String after = rest.substring(end);
            if (isAmount(second) && isLabel(second, after)) {
                String label = (before + " " + after.replaceAll("^[-–\\s,;:(]+|\\)$", "")).strip();
                return Optional.of(
                        new TypedPiece(first, second, !parts.group(4).matches("(?i)[-–x×*=:\\s]+"), label, profile));
            }
        }
        return Optional.empty();
    }

    /** A label starts with a digit only if it names a section. In "4 x 2020 extrusion" the number is the section. */
    private static boolean isLabel(Cell number, String after) {
        String section = ProfileNames.within(after);
        if (after.matches("|[\\s,;:]+[-–(]?\\s*(?:\\p{L}.*)?")) {
            return number.hasLetters()
                    || !ProfileNames.within(number.text() + after).startsWith(number.text());
        }
        return !section.isEmpty() && after.matches((number.hasLetters() ? "[\\s,;:]+[-–(]?" : " \\(") + "\\s*\\d.*");
    }

    private static boolean isAmount(Cell cell) {
        return !cell.text().matches(".*[,.]")
                ? cell.isNumber() || cell.anyCount().isPresent()
                : cell.hasLetters() && cell.anyCount().isPresent();
    }
}
