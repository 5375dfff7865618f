package offcut.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import offcut.cutting.BadInputException;
import offcut.embedded.EmbeddedBroker;
import offcut.embedded.EmbeddedBroker.Ports;
import offcut.embedded.EmbeddedRegistry;
import offcut.embedded.Loopback;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.TopicLayout;
import offcut.streams.runtime.Observer;
import offcut.testing.BrokerCluster;
import offcut.testing.Events;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import offcut.testing.Tap;
import offcut.testing.TestService;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The service and {@code check} on real brokers with ACLs, with a managed cluster's policy, and with Kafka's defaults. */
class ManagedClusterIT {
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required ";

    /** Confluent Cloud's least segment, and a limit on retention for the topics of one test. */
    public static final class Policy implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (Long.parseLong(topic.configs().getOrDefault("segment.bytes", "52428800")) < 52_428_800) {
                throw new PolicyViolationException("segment.bytes is lower than 52428800.");
            }
            if (topic.topic().startsWith("brief.")
                    && Long.parseLong(topic.configs().getOrDefault("retention.ms", "0")) > 604_800_000) {
                throw new PolicyViolationException("retention.ms is higher than 604800000.");
            }
        }

        @Override
        public void configure(Map<String, ?> settings) {}

        @Override
        public void close() {}
    }

    @TempDir
    private static Path folder;

    private static EmbeddedBroker broker;
    private static EmbeddedRegistry registry;
    private static Cluster owner;
    private static int restricted;

    @BeforeAll
    static void start() {
        Ports ports = new Ports(Loopback.freePort(), Loopback.freePort());
        restricted = Loopback.freePort();
        broker = EmbeddedBroker.startNode(
                folder.resolve("broker"),
                0,
                List.of(ports),
                Map.of(
                        "listeners",
                                "PLAINTEXT://127.0.0.1:%d,CONTROLLER://127.0.0.1:%d,SASL_PLAINTEXT://127.0.0.1:%d"
                                        .formatted(ports.clients(), ports.controller(), restricted),
                        "listener.security.protocol.map",
                                "PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT,SASL_PLAINTEXT:SASL_PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "listener.name.sasl_plaintext.plain.sasl.jaas.config", LOGIN + "user_offcut=\"s3cret\";",
                        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                        "super.users", "User:ANONYMOUS",
                        "create.topic.policy.class.name", Policy.class.getName(),
                        "transaction.max.timeout.ms", "120000"));
        registry = EmbeddedRegistry.start(broker.bootstrapServers(), 0);
        owner = new Cluster(Settings.of(Map.of("bootstrap.servers", broker.bootstrapServers())));
    }

    @AfterAll
    static void stop() {
        owner.close();
        registry.close();
        broker.close();
    }

    @Test
    void checkChangesNothingAndTheServiceThenStartsUnderThePolicy() throws IOException {
        allowAllButCreating("cloud.");
        allow(ResourceType.TOPIC, "cloud.", AclOperation.CREATE, AclOperation.DESCRIBE_CONFIGS);
        try (LocalServer receiver = new LocalServer(request -> new Http(405, ""))) {
            Path config = config("cloud.", "webhook.url=" + receiver.url());

            Outcome check = Outcome.of(config, "check");

            assertThat(check.out())
                    .contains("the other 20 can be created", "No fault")
                    .doesNotContain("warning");
            assertThat(check.code()).isZero();
            assertThat(owner.topics()).noneMatch(name -> name.startsWith("cloud."));
            assertThat(Cluster.await(owner.admin().listGroups().all()))
                    .extracting(GroupListing::groupId)
                    .noneMatch(name -> name.startsWith("cloud."));
            assertThat(Http.get(registry.url() + "/subjects").body()).doesNotContain("cloud.");
            assertThat(receiver.requests())
                    .extracting(LocalServer.Request::method)
                    .containsExactly("HEAD");
            assertThat(folder.resolve("cloud.state")).doesNotExist();

            assertPlans(config);
            assertThat(Outcome.of(config, "check").out())
                    .contains("all 20 exist", "all 12 schemas", "read and written", "No fault");
        }
    }

    @Test
    void aSettingThatThePolicyRefusesIsNamedAndCanBeOverridden() throws IOException {
        allowAllButCreating("brief.");
        allow(ResourceType.TOPIC, "brief.", AclOperation.CREATE);

        assertBothSay(config("brief."), "retention.ms is higher", "topic.retention.ms");
        assertThat(Outcome.of(config("brief.", "topic.retention.ms=604800000"), "check")
                        .code())
                .isZero();
        assertThat(Outcome.of(config("brief.", "topic.retention.ms="), "check").code())
                .isZero();
    }

    @Test
    void topicsMadeBeforehandServeAUserWhoMayNotCreateAny() throws IOException {
        allowAllButCreating("made.");
        Path config = config("made.");
        assertBothSay(config, "create it beforehand");

        create(new TopicLayout(Settings.load(config, Map.of()), 1).missing(Set.of()));

        assertThat(Outcome.of(config, "check").out()).contains("allow DescribeConfigs", "No fault");
        assertPlans(config);
    }

    @Test
    void aChangelogThatWouldExpireIsRefused() throws IOException {
        allowAllButCreating("lossy.");
        allow(ResourceType.TOPIC, "lossy.", AclOperation.CREATE, AclOperation.DESCRIBE_CONFIGS);
        create(List.of(
                new NewTopic("lossy.planner-shop-changelog", 1, (short) 1),
                new NewTopic("lossy.orders", 3, (short) 1)
                        .configs(Map.of("retention.ms", "86400000", "max.message.bytes", "1000"))));

        assertBothSay(config("lossy."), "lossy.planner-shop-changelog: cleanup.policy is delete");
        assertThat(Outcome.of(config("lossy."), "check").out())
                .contains("retention.ms is 86400000", "max.message.bytes is 1000");
    }

    @Test
    void eachMissingPermissionIsNamed() throws IOException {
        allow(ResourceType.TOPIC, "poor.", AclOperation.READ);
        allow(ResourceType.GROUP, "poor.", AclOperation.DESCRIBE);
        Path config = config("poor.");
        create(new TopicLayout(Settings.load(config, Map.of()), 1).missing(Set.of()));

        assertBothSay(config, "allow Write on the transactional ids that begin with poor.planner");
        assertThat(Outcome.of(config, "check").out())
                .contains(
                        "allow Write on poor.alerts",
                        "allow Read on the groups poor.planner, poor.planner-top",
                        "3 faults");
    }

    @Test
    void aTransactionTimeoutOverTheBrokersLimitIsNamed() throws IOException {
        allowAllButCreating("slow.");
        allow(ResourceType.TOPIC, "slow.", AclOperation.CREATE);

        assertBothSay(config("slow.", "transaction.timeout.ms=200000"), "transaction.max.timeout.ms", "200000");
        assertThat(Outcome.of(config("slow."), "import", "src/test/resources/stored/1/export.jsonl")
                        .err())
                .contains("transaction.max.timeout.ms", "600000");
    }

    @Test
    void aWrongPasswordARegistryAndAWebhookThatAreAwayAreAllReported() throws IOException {
        String away = "http://127.0.0.1:" + Loopback.freePort();

        Outcome check = Outcome.of(
                config("any.", "sasl.password=wr0ng", "schema.registry.url=" + away, "webhook.url=" + away + "/s3cret"),
                "check");

        assertThat(check.out())
                .contains("Authentication failed", "the schema registry at", "check webhook.url", "3 faults")
                .doesNotContain("wr0ng", "s3cret");
        assertThat(check.code()).isEqualTo(1);
    }

    @Test
    void twoBrokersWithKafkasDefaultsHaveTheirSettingsNamed() throws IOException {
        Map<String, String> defaults = Map.of(
                "default.replication.factor", "1",
                "offsets.topic.replication.factor", "3",
                "transaction.state.log.replication.factor", "3",
                "transaction.state.log.min.isr", "2");
        try (BrokerCluster few = new BrokerCluster(folder.resolve("few"), 2, defaults)) {
            Path config = config("few.", "security.protocol=PLAINTEXT", "bootstrap.servers=" + few.bootstrapServers());
            String[] named = {
                "it has 2 brokers",
                "transaction.state.log.replication.factor is 3",
                "offsets.topic.replication.factor is 3"
            };
            try (Service service = new Service(Settings.load(config, Map.of()), Observer.NONE)) {
                CompletableFuture.runAsync(service::start);

                await().atMost(TestService.PATIENCE)
                        .untilAsserted(
                                () -> assertThat(service.problems().toString()).contains(named));
                assertThat(Outcome.of(config, "check").out())
                        .contains(named)
                        .containsPattern("warning +topics .*(replica|copy)");
            }
        }
    }

    /** Both {@code check} and the service's start. */
    private static void assertBothSay(Path config, String... words) {
        Outcome check = Outcome.of(config, "check");
        assertThat(check.out()).contains(words);
        assertThat(check.code()).isEqualTo(1);
        try (Service service = new Service(Settings.load(config, Map.of()), Observer.NONE)) {
            assertThatThrownBy(service::start)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll(words);
        }
    }

    private static void assertPlans(Path config) {
        try (Service service = TestService.start(Settings.load(config, Map.of()), Observer.NONE);
                var plans = new Tap<>(service.settings(), Topic.PLANS)) {
            Events.publish(service, Topic.MATERIALS, "{'material': 'm', 'stock': [{'length': 6000}]}");
            Events.publish(
                    service,
                    Topic.ORDERS,
                    "{'orderId': 'A', 'lines': [{'material': 'm', 'length': 900, 'quantity': 1}]}");
            plans.await(plan -> plan.getOrderId().equals("A"));
        }
    }

    private static void create(List<NewTopic> topics) {
        Cluster.await(owner.admin().createTopics(topics).all());
        await().until(() ->
                owner.topics().containsAll(topics.stream().map(NewTopic::name).toList()));
    }

    private static void allowAllButCreating(String prefix) {
        allow(ResourceType.TOPIC, prefix, AclOperation.READ, AclOperation.WRITE);
        allow(ResourceType.GROUP, prefix, AclOperation.READ);
        allow(ResourceType.TRANSACTIONAL_ID, prefix, AclOperation.WRITE);
    }

    private static void allow(ResourceType type, String prefix, AclOperation... operations) {
        for (AclOperation operation : operations) {
            AclBinding rule = new AclBinding(
                    new ResourcePattern(type, prefix, PatternType.PREFIXED),
                    new AccessControlEntry("User:offcut", "*", operation, AclPermissionType.ALLOW));
            Cluster.await(owner.admin().createAcls(List.of(rule)).all());
            await().pollDelay(Duration.ZERO)
                    .until(() -> !Cluster.await(
                                    owner.admin().describeAcls(rule.toFilter()).values())
                            .isEmpty());
        }
    }

    private static Path config(String prefix, String... more) throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "bootstrap.servers=127.0.0.1:" + restricted,
                "security.protocol=SASL_PLAINTEXT",
                "sasl.username=offcut",
                "sasl.password=s3cret",
                "schema.registry.url=" + registry.url(),
                "topic.prefix=" + prefix,
                "partitions=1",
                "state.dir=" + folder.resolve(prefix + "state").toString().replace('\\', '/')));
        lines.addAll(List.of(more));
        return Files.write(Files.createTempFile(folder, "", ".properties"), lines);
    }
}
