package offcut.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * A token gives its cookie, and the cookie gives the hash that is stored; neither step can be taken back. So every instance
 * takes every cookie, and a copy of the hashes opens nothing. A named token has 128 random bits, so a quick hash is enough.
 */
final class Secrets {
    /** Begins each named token and its cookie. */
    static final String NAMED = "offcut_";

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String newToken() {
        byte[] bits = new byte[16];
        RANDOM.nextBytes(bits);
        return NAMED + HexFormat.of().formatHex(bits);
    }

    static String cookie(String token) {
        // HMAC pads its key with zeros, so this is the empty key, which Java refuses.
        byte[] key = token.isEmpty() ? new byte[1] : token.getBytes(UTF_8);
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
            return (token.startsWith(NAMED) ? NAMED : "")
                    + HexFormat.of().formatHex(mac.doFinal("offcut console".getBytes(UTF_8)));
        } catch (GeneralSecurityException fault) {
            throw new IllegalStateException("this Java has no HmacSHA256", fault);
        }
    }

    static String hash(String cookie) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(cookie.getBytes(UTF_8)));
        } catch (GeneralSecurityException fault) {
            throw new IllegalStateException("this Java has no SHA-256", fault);
        }
    }
}
