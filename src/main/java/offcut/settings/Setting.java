package offcut.settings;

/** Offcut's own settings, and those of Kafka's that it gives a meaning or a default. An empty value means "not set". */
public enum Setting {
    BOOTSTRAP_SERVERS("bootstrap.servers", "", Form.TEXT, "The Kafka brokers. With none, `run` starts its own."),
    REGISTRY_URL("schema.registry.url", "", Form.URLS, "The schema registry; several are separated by commas."),
    REGISTRY_USER_INFO("basic.auth.user.info", "", Form.SECRET, "`user:password` for the registry."),
    REGISTRY_CREDENTIALS_SOURCE(
            "basic.auth.credentials.source",
            "USER_INFO",
            Form.oneOf("USER_INFO", "URL", "SASL_INHERIT"),
            "`SASL_INHERIT` takes the user and the password from `sasl.jaas.config`. With `USER_INFO` or `URL`, they may stand in the registry's URL."),
    BEARER_SOURCE(
            "bearer.auth.credentials.source",
            "",
            Form.oneOf("STATIC_TOKEN", "OAUTHBEARER", "SASL_OAUTHBEARER_INHERIT", ""),
            "`STATIC_TOKEN`, `OAUTHBEARER` for OAuth client credentials, or `SASL_OAUTHBEARER_INHERIT` to use the same OAuth client as for the brokers."),
    BEARER_TOKEN("bearer.auth.token", "", Form.SECRET, "The static token."),
    OAUTH_ENDPOINT("bearer.auth.issuer.endpoint.url", "", Form.SECRET_URL, "The OAuth token endpoint."),
    OAUTH_CLIENT_ID("bearer.auth.client.id", "", Form.TEXT, "The OAuth client's id."),
    OAUTH_CLIENT_SECRET("bearer.auth.client.secret", "", Form.SECRET, "Its secret."),
    OAUTH_SCOPE("bearer.auth.scope", "", Form.TEXT, "The scope to ask for."),
    LOGICAL_CLUSTER("bearer.auth.logical.cluster", "", Form.TEXT, "Confluent Cloud's id of the registry, `lsrc-...`."),
    IDENTITY_POOL("bearer.auth.identity.pool.id", "", Form.TEXT, "Confluent Cloud's identity pool."),
    PROXY_HOST("proxy.host", "", Form.TEXT, "An HTTP proxy on the way to the registry."),
    PROXY_PORT("proxy.port", "3128", Form.range(1, 65_535), "Its port."),
    REGISTRY_CONNECT_TIMEOUT(
            "http.connect.timeout.ms",
            "5000",
            Form.range(1, 600_000),
            "How long a connection to the registry may take."),
    REGISTRY_READ_TIMEOUT("http.read.timeout.ms", "5000", Form.range(1, 600_000), "How long its answer may take."),
    AUTO_REGISTER(
            "auto.register.schemas",
            "true",
            Form.oneOf("true", "false"),
            "With `false`, the schemas must be in the registry already."),
    TOPIC_PREFIX("topic.prefix", "offcut.", Form.NAME, "What the name of each public topic begins with."),
    APPLICATION_ID(
            "application.id",
            "",
            Form.NAME,
            "Names the consumer groups and the internal topics. With none, it is the topic prefix followed by `planner`, such as `offcut.planner`."),
    PARTITIONS(
            "partitions",
            "4",
            Form.range(1, 1024),
            "How many parts new state is split into, and so the most threads that can share the planning. On the embedded broker it is 1."),
    REPLICATION_FACTOR(
            "replication.factor",
            "-1",
            Form.range(-1, 16),
            "For the topics that Offcut creates; -1 is the broker's default."),
    STANDBY_REPLICAS("num.standby.replicas", "1", Form.range(0, 16), "Warm copies of the state on other instances."),
    STATE_DIR(
            "state.dir",
            "offcut-data/state",
            Form.TEXT,
            "This instance's working copy of the state. It is rebuilt if it is lost. Each instance needs its own."),
    ROLE(
            "role",
            "all",
            Form.oneOf("all", "planner", "top"),
            "`planner` leaves out the TOP job, and `top` runs only that job, with the health and metrics routes."),
    RETENTION_DAYS(
            "retention.days",
            "30",
            Form.range(1, 3650),
            "How long an order that is done is kept after its last change, and how old an uncut plan gets before an alert."),
    TRACE_DAYS(
            "trace.days",
            "3653",
            Form.range(1, 36525),
            "How long it is on record which order got which lot; at least as long as the order is kept."),
    STALL_SECONDS(
            "stall.seconds",
            "60",
            Form.range(2, 3600),
            "How long a thread may make no progress before readiness says so."),
    TOP_THREADS(
            "top.threads",
            "0",
            Form.range(0, 256),
            "Threads for one calibration. 0 takes every core, less one if the planner runs in the same process."),
    HTTP_HOST("http.host", "127.0.0.1", Form.TEXT, "The address to listen on. Any but loopback needs `http.token`."),
    HTTP_PORT(
            "http.port", "8080", Form.range(0, 65_535), "The port of the routes and the console; 0 takes a free one."),
    HTTP_TOKEN(
            "http.token",
            "",
            Form.SECRET,
            "An admin's token. With it, every route but health needs this or a [named token](access.md)."),
    HTTPS_CERTIFICATE(
            "https.certificate",
            "",
            Form.TEXT,
            "A PEM file with the certificate and its chain. With it, the port serves HTTPS only."),
    HTTPS_KEY("https.key", "", Form.TEXT, "A PEM file with its private key, if that is not in the same file."),
    WEBHOOK_URL("webhook.url", "", Form.SECRET_URL, "Where alerts are posted."),
    WEBHOOK_FORMAT(
            "webhook.format",
            "alertmanager",
            Form.oneOf("alertmanager", "text"),
            "Alertmanager's JSON shape, or plain text for a chat channel."),
    READINGS_DIR(
            "readings.dir",
            "",
            Form.TEXT,
            "The folder of saved readings of cut lists. With none, it is the one that the commands use."),
    SAW_TEMPLATE("saw.template", "", Form.TEXT, "The file of the template for a saw's rows."),
    SAW_FOLDER(
            "saw.folder",
            "",
            Form.TEXT,
            "A folder that a saw watches, which gets a file for each plan. Needs `saw.template`; set it on one instance."),
    LABEL_SIZE("label.size", "100x50", Form.TEXT, "The size of thermal labels, as for `--label-size`."),
    LOG_LEVEL("log.level", "info", Form.oneOf("error", "warn", "info", "debug"), "How much Offcut logs.");

    private final String key;
    private final String fallback;

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
    private final Form form;

    private final String description;

    Setting(String key, String fallback, Form form, String description) {
        this.key = key;
        this.fallback = fallback;
        this.form = form;
        this.description = description;
    }

    public String key() {
        return key;
    }

    String fallback() {
        return fallback;
    }

    Form form() {
        return form;
    }

    String description() {
        return description;
    }
}
