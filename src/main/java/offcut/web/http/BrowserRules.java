package offcut.web.http;

import io.javalin.http.Context;

/** The headers that tell a browser what an answer may do and who may use it. */
public final class BrowserRules {
    private static final String POLICY = "Content-Security-Policy";
    private static final String NOTHING =
            "default-src 'none'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'; ";

    private BrowserRules() {}

    /** For every answer. The console may load its own files and call its own routes, and nothing else. */
    public static void addTo(Context http) {
        http.header(
                        POLICY,
                        NOTHING + "script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
                                + "require-trusted-types-for 'script'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Cross-Origin-Resource-Policy", "same-origin")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
    }

    /** For a page that stands alone: it brings its styles, and runs no script at all. */
    public static void allowOnlyInlineStyles(Context http) {
        http.header(POLICY, NOTHING + "style-src 'unsafe-inline'; img-src data:");
    }

    /** A browser's PDF viewer is a plug-in, which some browsers would block under the usual policy. */
    public static void allowViewer(Context http) {
        http.header(POLICY, "frame-ancestors 'none'");
    }
}
