package offcut.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import offcut.cutting.Plan;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.streams.cluster.Cluster;
import offcut.streams.runtime.Observer;
import offcut.testing.Erp;
import offcut.testing.Events;
import offcut.testing.Http;
import offcut.testing.LocalServer;
import offcut.testing.Tap;
import offcut.testing.TestCluster;
import offcut.testing.TestService;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One service, behind a stand-in for a registry with ACLs: 403 for an id that is hidden, and for one that does not exist. */
class StallIT {
    private static final String ORDER =
            "{'orderId': '%s', 'lines': [{'material': 'm', 'length': 1000, 'quantity': 1}]}";
    private static final Map<String, Http> OVERRIDES = new ConcurrentHashMap<>();
    private static final Semaphore SOLVER = new Semaphore(1);

    private static LocalServer registry;
    private static Service service;
    private static Erp erp;

    @BeforeAll
    static void start(@TempDir Path state) {
        // Threads are meant to die here. Awaitility would take one's exception for the test's, if it came during a
        // wait.
        Awaitility.doNotCatchUncaughtExceptionsByDefault();
        registry = new LocalServer(request -> {
            Http answer = OVERRIDES.get(request.path());
            if (answer == null) {
                answer = Http.call(
                        request.method(), TestCluster.shared().registryUrl() + request.path(), request.body());
            }
            return answer.status() == 404 ? new Http(403, "{\"error_code\": 403}") : answer;
        });
        Observer holding = new Observer() {
            @Override
            public void solved(Plan plan, Duration time) {
                SOLVER.acquireUninterruptibly();
                SOLVER.release();
            }
        };
        service = TestService.start(
                Settings.of(TestService.values(
                        state,
                        "schema.registry.url",
                        registry.url(),
                        "partitions",
                        "1",
                        "role",
                        "planner",
                        "stall.seconds",
                        "5")),
                holding);
        erp = new Erp(service.settings());
        Events.publish(service, Topic.MATERIALS, "{'material': 'm', 'stock': [{'length': 6000}]}");
    }

    @AfterAll
    static void stop() {
        Awaitility.catchUncaughtExceptionsByDefault();
        erp.close();
        service.close();
        registry.close();
    }

    @Test
    void aRecordWhoseSchemaIsRefusedIsRejectedAndOneWithItsIdInAHeaderIsPlanned() {
        Settings settings = service.settings();
        byte[] framed = service.wire().write(Topic.ORDERS.name(settings), Events.of(Topic.ORDERS, ORDER, "header"));
        var record = new ProducerRecord<byte[], byte[]>(
                Topic.ORDERS.name(settings), Arrays.copyOfRange(framed, 5, framed.length));
        record.headers().add("__value_schema_id", Arrays.copyOf(framed, 5));
        try (var producer =
                        new KafkaProducer<>(settings.producer(), new ByteArraySerializer(), new ByteArraySerializer());
                var rejections = new Tap<>(settings, Topic.REJECTIONS)) {
            erp.send(Topic.ORDERS, "k", withSchema(900_001));
            erp.flush();
            producer.send(record);

            awaitPlanAndCalm("header");
            assertThat(rejections
                            .await(rejection -> rejection.getReason().contains("900001"))
                            .getReason())
                    .contains("HTTP 403");
        }
    }

    @Test
    void aThreadThatWaitsForOneSchemaShowsAndGoesOnWhenItComes() {
        OVERRIDES.put("/schemas/ids/900002", new Http(500, "{}"));
        erp.send(Topic.ORDERS, "k", withSchema(900_002));
        awaitProblem("waits: the schema registry");

        OVERRIDES.clear();
        erp.send(Events.of(Topic.ORDERS, ORDER, "after"));
        awaitPlanAndCalm("after");
    }

    @Test
    void aThreadThatIsStuckShowsAndEachRecordBehindItCountsOnce() {
        SOLVER.acquireUninterruptibly();
        try {
            erp.send(Events.of(Topic.ORDERS, ORDER, "stuck"));
            await().atMost(TestService.PATIENCE).until(SOLVER::hasQueuedThreads);
            awaitProblem("has made no progress");
            long before = service.lag();

            for (int i = 0; i < 50; i++) {
                erp.send(Events.of(Topic.ORDERS, ORDER, "behind" + i));
            }
            await().atMost(TestService.PATIENCE).until(() -> service.lag() >= before + 50);
            assertThat(service.lag()).isEqualTo(before + 50);
        } finally {
            SOLVER.release();
        }
        awaitPlanAndCalm("behind49");
    }

    @Test
    void aThreadThatFailsOverAndOverShows() {
        try (Cluster cluster = new Cluster(service.settings())) {
            // Room for a transaction's marker, but not for a plan.
            limitPlansTo(cluster, "100");
            try {
                erp.send(Events.of(Topic.ORDERS, ORDER, "large"));
                awaitProblem("fails over and over with RecordTooLargeException");
            } finally {
                limitPlansTo(cluster, "1048588");
            }
            awaitPlanAndCalm("large");
        }
    }

    private static void limitPlansTo(Cluster cluster, String bytes) {
        Cluster.await(cluster.admin()
                .incrementalAlterConfigs(Map.of(
                        new ConfigResource(ConfigResource.Type.TOPIC, Topic.PLANS.name(service.settings())),
                        List.of(new AlterConfigOp(
                                new ConfigEntry("max.message.bytes", bytes), AlterConfigOp.OpType.SET))))
                .all());
    }

    private static byte[] withSchema(int id) {
        return ByteBuffer.allocate(6).putInt(1, id).array();
    }

    private static void awaitProblem(String words) {
        await().atMost(TestService.PATIENCE)
                .until(service::stalled, lines -> lines.toString().contains(words));
        assertThat(service.problems().toString()).contains(words);
    }

    private static void awaitPlanAndCalm(String orderId) {
        try (var plans = new Tap<>(service.settings(), Topic.PLANS)) {
            plans.await(plan -> plan.getOrderId().equals(orderId));
        }
        await().atMost(TestService.PATIENCE).until(service::problems, List::isEmpty);
        await().atMost(TestService.PATIENCE).until(service::lag, lag -> lag == 0);
    }
}
