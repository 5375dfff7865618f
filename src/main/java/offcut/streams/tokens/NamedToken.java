package offcut.streams.tokens;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is stored of a token. The token itself is not.
 *
 * @param role as the routes name it
 * @param hash what the routes make of the token, and from which it cannot be had back
 * @param createdBy the name of the token that made it
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record NamedToken(String name, String role, String hash, long createdAt, String createdBy) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** The value of its record, whose key is its name. */
    public byte[] encode() {
        return JSON.valueToTree(this).toString().getBytes(UTF_8);
    }

    /** Empty for a revocation, and for anything that is no token under this name. */
    static Optional<NamedToken> decode(String name, byte @Nullable [] value) {
        try {
            return Optional.ofNullable(value == null ? null : JSON.readValue(value, NamedToken.class))
                    .filter(token -> name.equals(token.name()) && token.isWhole());
        } catch (IOException foreign) {
            return Optional.empty();
        }
    }

    /** JSON can leave any field out. */
    @JsonIgnore
    public boolean isWhole() {
        return Stream.of(name, role, hash, createdBy).allMatch(Objects::nonNull);
    }
}
