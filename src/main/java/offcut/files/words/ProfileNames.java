package offcut.files.words;

import java.util.regex.Pattern;
import offcut.cutting.Limits;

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

    private ProfileNames() {}

    public static boolean looksLikeProfile(String text) {
        return text.length() <= Limits.LABEL && PROFILE.matcher(text).matches();
    }
}
