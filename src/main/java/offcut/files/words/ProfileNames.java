package offcut.files.words;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Unit;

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

    private static final Pattern PROFILE = Pattern.compile("(?iu)" + ROLLED + "|" + SIZED + "|" + BARE);

    private static final String NUMBER = "\\d{1,4}(?:[.,]\\d{1,3}|/\\d{1,2})?";
    private static final String BY = " ?[x×*] ?";

    /** A section among other words. A third size of three digits or more is the length. */
    private static final Pattern WITHIN = Pattern.compile("(?iu)(?<![\\p{L}\\d.,/×*])(?:"
            + "(?:he[abm]|ipe|ipn|inp|up[aenp]|unp|pfc|dn|ø|⌀) ?" + NUMBER
            + "|(?:u[bc]|[crs]hs|hss|wt|mc|fl|fb|[lcuwh]) ?" + NUMBER + "(?:" + BY + NUMBER + "){1,3}"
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
        StringBuilder name =
                new StringBuilder(found.group().replaceAll("[ \"]", "").replaceAll("(?<=\\d)[X×*]", "x"));
        for (String word : text.split("[^\\p{L}\\d]+", -1)) {
            name.append(Words.mean(Words.split(word), Term.SPECIES) ? " " + word : "");
        }
        return name.toString();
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
