package offcut.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import offcut.web.http.BrowserRules;
import offcut.web.http.Refusal;
import offcut.web.http.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the token. A program sends it with each call. A browser sends it once, through a form at the console's
 * address, and gets a cookie, since its links and event streams can carry no header.
 */
public final class SignIn {
    private static final String BEARER = "Bearer ";
    private static final String FIELD = "token=";
    private static final Duration REMEMBERED = Duration.ofDays(30);

    private final String token;

    /** Derived from the token, so that every instance takes it and a new token signs everybody out. */
    private final String pass;

    private final String page = new String(Resources.require("sign-in.html"), UTF_8);

    public SignIn(String token) {
        this.token = token;
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(token.getBytes(UTF_8), mac.getAlgorithm()));
            pass = HexFormat.of().formatHex(mac.doFinal("offcut console".getBytes(UTF_8)));
        } catch (GeneralSecurityException fault) {
            throw new IllegalStateException("this Java has no HmacSHA256", fault);
        }
    }

    /** Lets the call go on, or answers it in the route's place. */
    void require(Context http) throws IOException {
        boolean console = http.path().equals("/");
        if (console && http.method().equals(HandlerType.POST)) {
            takeForm(http);
        } else if (!same(token, bearer(http)) && !same(pass, http.cookie(cookieName(http)))) {
            http.header("WWW-Authenticate", "Bearer realm=\"Offcut\"");
            if (!console) {
                throw new Refusal(
                        HttpStatus.UNAUTHORIZED,
                        "the token is missing or wrong; send http.token in the header \"Authorization: Bearer TOKEN\"");
            }
            showForm(http, page);
        }
    }

    private void takeForm(Context http) throws IOException {
        // A browser encodes a form just as URLEncoder does, so nothing that a stranger sends need be parsed.
        String right = FIELD + URLEncoder.encode(token, UTF_8);
        if (!same(right, new String(http.req().getInputStream().readNBytes(right.length() + 1), UTF_8))) {
            showForm(http, page.replace("role=\"alert\" hidden", "role=\"alert\""));
            return;
        }
        boolean https = String.valueOf(http.header("Origin")).startsWith("https:");
        http.header(
                        "Set-Cookie",
                        cookieName(http) + "=" + pass + "; Path=/; HttpOnly; SameSite=Strict; Max-Age="
                                + REMEMBERED.toSeconds() + (https ? "; Secure" : ""))
                .header("Location", "./")
                .status(HttpStatus.SEE_OTHER)
                .skipRemainingHandlers();
    }

    private static void showForm(Context http, String html) {
        BrowserRules.allowOnlyInlineStyles(http);
        http.status(HttpStatus.UNAUTHORIZED)
                .contentType("text/html; charset=utf-8")
                .result(html.getBytes(UTF_8))
                .skipRemainingHandlers();
    }

    private static @Nullable String bearer(Context http) {
        String header = http.header("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }

    /** A browser shares cookies between the ports of one host, and each port may have a token of its own. */
    private static String cookieName(Context http) {
        return "offcut-" + http.req().getServerPort();
    }

    /** In a time that tells nothing of the secret. */
    private static boolean same(String secret, @Nullable String given) {
        return given != null && MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
    }
}
