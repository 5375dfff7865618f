package offcut.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An http or https address, apart from any user name and password in it. Its host may have underscores, as the names of
 * containers do, which {@link URI} does not take for a host.
 *
 * @param userInfo {@code user:password}, decoded
 */
public record Address(String url, @Nullable String userInfo) {
    private static final Pattern FORM =
            Pattern.compile("(https?://)(?:([^/?#]*)@)?((?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?(?:[/?].*)?)");

    /** Empty if it is no such address. */
    public static Optional<Address> parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches() || (parts.group(4) != null && Integer.parseInt(parts.group(4)) > 0xFFFF)) {
            return Optional.empty();
        }
        try {
            String userInfo = parts.group(2);
            return Optional.of(new Address(
                    new URI(parts.group(1) + parts.group(3)).toASCIIString(),
                    userInfo == null ? null : URLDecoder.decode(userInfo.replace("+", "%2B"), UTF_8)));
        } catch (URISyntaxException | IllegalArgumentException quotesThePassword) {
            return Optional.empty();
        }
    }

    public String path() {
        return URI.create(url).getPath();
    }

    @Override
    public String toString() {
        return url;
    }
}
