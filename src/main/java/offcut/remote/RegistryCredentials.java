package offcut.remote;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import offcut.cutting.BadInputException;
import offcut.settings.Setting;
import offcut.settings.Settings;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.SaslConfigs;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.jspecify.annotations.Nullable;

/** The headers that tell a schema registry who calls, from the settings that Confluent's clients take. Thread-safe. */
public final class RegistryCredentials {
    private static final String AUTHORIZATION = "Authorization";

    private final Map<String, String> fixed = new HashMap<>();
    private final String source;
    private @Nullable OAuthClient oauth;

    public RegistryCredentials(Settings settings, HttpCaller http) {
        String bearer = settings.text(Setting.BEARER_SOURCE);
        if (bearer.contains("OAUTHBEARER")) {
            Map<String, ?> login = bearer.startsWith("SASL") ? login(settings, Setting.BEARER_SOURCE) : Map.of();
            oauth = oauth(settings, login, http);
            put(
                    "Confluent-Identity-Pool-Id",
                    either(settings, Setting.IDENTITY_POOL, login.get("extension_identityPoolId")));
            source = "the OAuth client's rights";
        } else if (!bearer.isEmpty() || settings.isGiven(Setting.BEARER_TOKEN)) {
            put(AUTHORIZATION, "Bearer " + required(settings, Setting.BEARER_TOKEN, null));
            put("Confluent-Identity-Pool-Id", settings.text(Setting.IDENTITY_POOL));
            source = Setting.BEARER_TOKEN.key();
        } else if (settings.text(Setting.REGISTRY_CREDENTIALS_SOURCE).equals("SASL_INHERIT")) {
            Map<String, ?> login = login(settings, Setting.REGISTRY_CREDENTIALS_SOURCE);
            if (login.get("username") == null || login.get("password") == null) {
                throw new BadInputException("SASL_INHERIT needs a username and a password in sasl.jaas.config");
            }
            put(AUTHORIZATION, HttpCaller.basic(login.get("username") + ":" + login.get("password")));
            source = "the user in sasl.jaas.config";
        } else {
            settings.optional(Setting.REGISTRY_USER_INFO).ifPresent(user -> put(AUTHORIZATION, HttpCaller.basic(user)));
            source = Setting.REGISTRY_USER_INFO.key();
        }
        put("target-sr-cluster", settings.text(Setting.LOGICAL_CLUSTER));
    }

    /** Throws if a token is needed and cannot be had. */
    public Map<String, String> headers(Address registry) throws IOException {
        Map<String, String> headers = new HashMap<>(fixed);
        if (oauth != null) {
            headers.put(AUTHORIZATION, "Bearer " + oauth.token());
        } else if (registry.userInfo() != null) {
            headers.putIfAbsent(AUTHORIZATION, HttpCaller.basic(registry.userInfo()));
        }
        return headers;
    }

    /** Call when the registry did not take them. True if the next {@link #headers} will be new ones. */
    public boolean renew() {
        return oauth != null && oauth.forget();
    }

    /** What to check if they are refused. */
    public String source() {
        return source;
    }

    private void put(String header, String value) {
        if (!value.isEmpty()) {
            fixed.put(header, value);
        }
    }

    private static OAuthClient oauth(Settings settings, Map<String, ?> login, HttpCaller http) {
        Object inherited =
                login.isEmpty() ? null : settings.kafka().get(SaslConfigs.SASL_OAUTHBEARER_TOKEN_ENDPOINT_URL);
        return new OAuthClient(
                // The registry's trust store is for the registry. The endpoint is often a public one.
                new HttpCaller(http.connectTimeout(), http.readTimeout(), null, http.proxy()),
                Address.parse(required(settings, Setting.OAUTH_ENDPOINT, inherited))
                        .orElseThrow(() -> new BadInputException("the OAuth token endpoint is no http or https URL")),
                required(settings, Setting.OAUTH_CLIENT_ID, login.get("clientId")),
                required(settings, Setting.OAUTH_CLIENT_SECRET, login.get("clientSecret")),
                either(settings, Setting.OAUTH_SCOPE, login.get("scope")));
    }

    private static String either(Settings settings, Setting own, @Nullable Object inherited) {
        return settings.optional(own).orElse(Objects.toString(inherited, ""));
    }

    private static String required(Settings settings, Setting own, @Nullable Object inherited) {
        String value = either(settings, own, inherited);
        if (value.isEmpty()) {
            throw new BadInputException(Setting.BEARER_SOURCE.key() + " is " + settings.text(Setting.BEARER_SOURCE)
                    + ", which needs " + own.key() + "; set it");
        }
        return value;
    }

    /** The options of the brokers' login line. */
    private static Map<String, ?> login(Settings settings, Setting wantedBy) {
        Object line = settings.kafka().get(SaslConfigs.SASL_JAAS_CONFIG);
        try {
            return JaasContext.loadClientContext(
                            line == null
                                    ? Map.of()
                                    : Map.of(SaslConfigs.SASL_JAAS_CONFIG, new Password(line.toString())))
                    .configurationEntries()
                    .get(0)
                    .getOptions();
        } catch (IllegalArgumentException | KafkaException quotesTheSecret) {
            throw new BadInputException(
                    wantedBy.key() + " is " + settings.text(wantedBy) + ", which needs sasl.jaas.config; set it");
        }
    }
}
