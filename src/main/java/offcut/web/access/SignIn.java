package offcut.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import offcut.streams.runtime.UnavailableException;
import offcut.streams.tokens.NamedToken;
import offcut.streams.tokens.TokenStore;
import offcut.web.http.BrowserRules;
import offcut.web.http.Caller;
import offcut.web.http.Refusal;
import offcut.web.http.Resources;
import offcut.web.http.Role;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;

/**
 * Finds out who calls. A program sends its token with each call. A browser sends it once, through a form at the console's
 * address, and gets a cookie, since its links and event streams can carry no header.
 */
public final class SignIn {
    /** The name of whoever uses the setting's token. */
    static final String OWNER = "http.token";

    private static final String BEARER = "Bearer ";
    private static final String FIELD = "token=";
    private static final int FORM_BYTES = 16 << 10;
    private static final Duration REMEMBERED = Duration.ofDays(30);

    private final byte[] ownersHash;
    private final boolean ownersLooksNamed;
    private final TokenStore tokens;
    private final Throttle throttle = new Throttle(System::nanoTime);
    private final String page = new String(Resources.require("sign-in.html"), UTF_8);

    public SignIn(String ownersToken, TokenStore tokens) {
        this.tokens = tokens;
        ownersLooksNamed = ownersToken.startsWith(Secrets.NAMED);
        ownersHash = Secrets.hash(Secrets.cookie(ownersToken)).getBytes(UTF_8);
    }

    /** Lets the call go on with its caller attached, or answers it in the route's place. */
    void require(Context http) throws IOException {
        if (!http.path().equals("/")) {
            identify(http).orElseThrow(() -> unauthorized(http)).attachTo(http);
            return;
        }
        try {
            if (http.method().equals(HandlerType.POST)) {
                takeForm(http);
            } else {
                identify(http)
                        .ifPresentOrElse(
                                caller -> caller.attachTo(http), () -> showForm(http, HttpStatus.UNAUTHORIZED, ""));
            }
        } catch (Refusal tooMany) {
            showForm(
                    http,
                    HttpStatus.TOO_MANY_REQUESTS,
                    "Too many wrong tokens have been tried. Wait a minute, and try again.");
        } catch (UnavailableException starting) {
            http.header("Refresh", "2");
            showForm(http, HttpStatus.SERVICE_UNAVAILABLE, "Offcut is starting. This page tries again by itself.");
        }
    }

    /** Makes the browser forget its cookie. */
    static void signOut(Context http) {
        setCookie(http, "", Duration.ZERO);
    }

    /**
     * A named token cannot be guessed, so a right one is never kept waiting, whatever comes with it. The cookie goes first,
     * since a proxy with a login of its own may add a bearer token that is not ours.
     */
    private Optional<Caller> identify(Context http) {
        Optional<String> cookie = Optional.ofNullable(http.cookie(cookieName(http)));
        Optional<String> bearer = bearer(http).map(Secrets::cookie);
        try {
            return cookie.flatMap(secret -> holder(http, secret))
                    .or(() -> bearer.flatMap(secret -> holder(http, secret)));
        } catch (Refusal tooMany) {
            return Optional.of(bearer.flatMap(this::namedHolder).orElseThrow(() -> tooMany));
        }
    }

    private Optional<Caller> namedHolder(String cookie) {
        String hash = Secrets.hash(cookie);
        Optional<NamedToken> token =
                cookie.startsWith(Secrets.NAMED) && tokens.loaded() ? tokens.withHash(hash) : Optional.empty();
        return token.flatMap(found -> Role.withId(found.role())
                .map(role -> new Caller(
                        found.name(), role, () -> tokens.withHash(hash).isPresent())));
    }

    private Optional<Caller> holder(Context http, String cookie) {
        boolean loaded = tokens.loaded();
        Optional<Caller> named = namedHolder(cookie);
        if (named.isPresent()) {
            return named;
        }
        if (cookie.startsWith(Secrets.NAMED) && !loaded && !ownersLooksNamed) {
            throw new UnavailableException("the service is still loading its tokens; try again", null);
        }
        String hash = Secrets.hash(cookie);
        Throttle.Verdict verdict =
                throttle.attempt(sender(http), hash, () -> MessageDigest.isEqual(hash.getBytes(UTF_8), ownersHash));
        if (verdict.right()) {
            return Optional.of(new Caller(OWNER, Role.ADMIN, () -> true));
        }
        if (!verdict.remaining().isZero()) {
            long seconds = verdict.remaining().toSeconds() + 1;
            http.header("Retry-After", String.valueOf(seconds));
            throw new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "too many wrong tokens have come from this address; wait " + seconds + " s");
        }
        return Optional.empty();
    }

    private void takeForm(Context http) throws IOException {
        String form = new String(http.req().getInputStream().readNBytes(FORM_BYTES), UTF_8);
        String cookie = Secrets.cookie(typed(form));
        if (holder(http, cookie).isEmpty()) {
            showForm(
                    http,
                    HttpStatus.UNAUTHORIZED,
                    "That token is wrong, or has been revoked. Check it, and try again.");
            return;
        }
        setCookie(http, cookie, REMEMBERED);
        http.header("Location", "./").status(HttpStatus.SEE_OTHER).skipRemainingHandlers();
    }

    private static String typed(String form) {
        try {
            return form.startsWith(FIELD)
                    ? URLDecoder.decode(form.substring(FIELD.length()), UTF_8).strip()
                    : "";
        } catch (IllegalArgumentException notFromABrowser) {
            return "";
        }
    }

    private static void setCookie(Context http, String value, Duration life) {
        boolean https =
                http.req().isSecure() || String.valueOf(http.header("Origin")).startsWith("https:");
        http.header(
                "Set-Cookie",
                cookieName(http) + "=" + value + "; Path=/; HttpOnly; SameSite=Strict; Max-Age=" + life.toSeconds()
                        + (https ? "; Secure" : ""));
    }

    private void showForm(Context http, HttpStatus status, String problem) {
        BrowserRules.allowOnlyInlineStyles(http);
        challenge(http);
        http.status(status)
                .contentType("text/html; charset=utf-8")
                .result((problem.isEmpty() ? page : page.replace(" hidden>", ">" + problem)).getBytes(UTF_8))
                .skipRemainingHandlers();
    }

    private static Refusal unauthorized(Context http) {
        challenge(http);
        return new Refusal(
                HttpStatus.UNAUTHORIZED,
                "the token is missing, wrong or revoked; send one in the header \"Authorization: Bearer TOKEN\"");
    }

    private static void challenge(Context http) {
        http.header("WWW-Authenticate", "Bearer realm=\"Offcut\"");
    }

    private static Optional<String> bearer(Context http) {
        return Optional.ofNullable(http.header("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    /** That of the connection. A header such as X-Forwarded-For is the sender's to choose. */
    private static InetAddress sender(Context http) {
        var peer = ServletContextRequest.getServletContextRequest(http.req())
                .getConnectionMetaData()
                .getRemoteSocketAddress();
        return ((InetSocketAddress) peer).getAddress();
    }

    /** A browser shares cookies between the ports of one host, and each port may have tokens of its own. */
    private static String cookieName(Context http) {
        return "offcut-" + http.req().getServerPort();
    }
}
