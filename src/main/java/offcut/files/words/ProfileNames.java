package offcut.files.words;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Unit;
import offcut.text.Plain;

/** Tells the names of sections, such as "IPE 200", from other text. */
public final class ProfileNames {
    private static final String SIZE = "\\d[\\d.,/]*(?:[ -]\\d+/\\d+)? ?(?:\"|mm|in)? ?[x×*] ?[\\d.]";

    /** Shapes whose name and one number say it all: HEA200. */
    private static final String ROLLED = "(?:he[abm]?|ipe|ipn|inp|up[aenp]|unp|pfc|dn|ø|⌀|pipe,? sch)[ ,-]*\\d.*";

    /** Shapes that need a size, with up to two words between: TUBE, SQUARE 40 X 40. */
    private static final String SIZED =
            "(?:u[bc]|[crs]hs|hss|ea|ua|wt|mc|pl|fl|fb|rd|ro|qr|rr|[lcutw]|tube|pipe|angle|channel"
                    + "|flat|round|square|rohr|flach|rund|winkel)(?:[ ,-]+\\p{L}+){0,2}[ ,-]*" + SIZE + ".*";

    /** A small size and no more: 2x4. "2x4 stud" and "1200x900" are labels. */
    private static final String BARE = "[12]?\\d{1,2}(?:[.,]\\d+)?(?: ?[x×*] ?\\d{1,3}(?:[.,]\\d+)?){1,2}";

    /** The size first, as in Britain and Australia: 305x165x40UB, 310UB40, 200 PFC. */
    private static final String SHAPE_LAST =
            "\\d{2,4}(?:\\.\\d)?(?: ?[x×*] ?\\d{1,3}(?:\\.\\d)?){0,2} ?(?:u[abc]|pfc|[crs]hs|ea|rsa)(?: ?\\d{1,3}(?:\\.\\d)?)?";

    private static final Pattern PROFILE =
            Pattern.compile("(?iu)" + ROLLED + "|" + SIZED + "|" + BARE + "|" + SHAPE_LAST);

    private static final String NUMBER = "\\d{1,4}(?:[.,]\\d{1,3}|/\\d{1,2})?";
    private static final String BY = " ?[x×*] ?";

    /** A section among other words. A third size of three digits or more is the length. */
    private static final Pattern WITHIN = Pattern.compile("(?iu)(?<![\\p{L}\\d.,/×*])(?:"
            + "(?:he[abm]|ipe|ipn|inp|up[aenp]|unp|pfc|dn|ø|⌀) ?" + NUMBER
            + "|(?:u[bc]|[crs]hs|hss|wt|mc|fl|fb|[lcuwh]) ?" + NUMBER + "(?:" + BY + NUMBER + "){1,3}"
            + "|(?:(?:20|30|40)[2-468]0|1010|1515|4545)(?= (?:extrusion|alu|profil|[tv]-?slot))"
            + "|\\d\\d?(?:[.,]\\d)? ?mm(?= (?:rod|dowel|tube|pipe|round)\\b)"
            + "|[45]/4" + BY + "1?\\d"
            + "|[12]?\\d{1,2}(?:[.,]\\d{1,2})?\"?" + BY + "[123]?\\d{1,2}(?:[.,]\\d{1,2})?\"?(?!\\d)"
            + "(?:" + BY + "\\d(?:[.,]\\d{1,2})?(?![\\d']))?)(?!\\d)");

    /** Sections that are as high as they are wide, in millimetres: square tube and bar, equal angles, round ones. */
    private static final List<Pattern> EVEN = List.of(
            Pattern.compile("(?iu)(?:\\p{L}+[ ,.-]*){0,4}?(?<![.,])([1-9]\\d{1,2})" + BY + "\\1(?:" + BY
                    + "\\d{1,2}(?:[.,]\\d+)?)?(?: ?mm)?(?: \\p{L}.*)?"),
            Pattern.compile("(?iu)(?:chs|shs|ro|rd|ø|⌀) ?([1-9]\\d{1,2}(?:\\.\\d)?)(?:" + BY
                    + "\\d{1,2}(?:[.,]\\d+)?)?(?: \\p{L}.*)?"));

    /** Below this, in millimetres, a size may as well be in inches. */
    private static final int SMALLEST_METRIC = 15;

    private ProfileNames() {}

    /** The section that a label names, with its kind of wood: "2x4 PT" for "Joist, 2 x 4 PT". Empty if it has none. */
    public static String within(String text) {
        Matcher found = WITHIN.matcher(text);
        if (text.length() > Limits.LABEL || !found.find()) {
            return "";
        }
        String section = found.group().replaceAll("[ \"]", "").replaceAll("(?<=\\d)[X×*]", "x");
        return (section + " " + species(text)).strip();
    }

    /** The words of a label that name a kind of wood, as they are written. */
    public static String species(String text) {
        return Stream.of(Plain.shorten(text, Limits.LABEL).split("[^\\p{L}\\d]+", -1))
                .filter(word -> Words.mean(Words.split(word), Term.SPECIES))
                .collect(Collectors.joining(" "));
    }

    /** The section's size, if its name shows it to be the same whichever way the bar lies on the saw. */
    public static Optional<Length> evenHeight(String name) {
        return EVEN.stream()
                .map(even -> even.matcher(name))
                .filter(Matcher::matches)
                .map(size -> Double.parseDouble(size.group(1)))
                .filter(size -> size >= SMALLEST_METRIC && !name.matches("(?is)(?:hss|ts|w|hp) ?\\d.*"))
                .map(Unit.MM::length)
                .findFirst();
    }

    public static boolean looksLikeProfile(String text) {
        return text.length() <= Limits.LABEL && PROFILE.matcher(text).matches();
    }
}
