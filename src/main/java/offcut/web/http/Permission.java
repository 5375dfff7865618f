package offcut.web.http;

import java.util.Locale;

/** What a route needs of its caller. Each route names one, and {@link Role} says who has it. */
public enum Permission {
    /** Not even a token. */
    NONE,
    READ,
    /** Report what happened at the saw. */
    CUT,
    /** Release orders from the book, as a saw does that has run out of work. */
    RELEASE,
    /** Send, amend and preview orders, and have cut lists read. */
    ORDER,
    /** Book stock movements. */
    STOCK,
    /** Define materials. */
    DEFINE,
    /** Put plans back, decide on calibrations, close alerts, and save readings of cut lists. */
    PLAN,
    /** Make and revoke tokens. */
    ADMIN;

    /** As the routes and the console write it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
