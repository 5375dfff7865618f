package offcut.ops;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Duration;
import java.util.stream.LongStream;
import offcut.cutting.Plan;
import offcut.messaging.Topic;
import offcut.settings.Setting;
import offcut.streams.Service;
import offcut.streams.runtime.Observer;
import org.jspecify.annotations.Nullable;

/** The Prometheus metrics of one instance. Histograms have no label for the material, of which there may be thousands. */
public final class Metrics implements Observer {
    public static final String CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Timer solveTime = Timer.builder("offcut.solve")
            .description("The time that the solver took for one plan.")
            .serviceLevelObjectives(LongStream.of(1, 3, 10, 30, 100, 300, 1000, 3000, 10_000)
                    .mapToObj(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(registry);
    private final DistributionSummary gap = DistributionSummary.builder("offcut.plan.gap.ratio")
            .description("A plan's objective less its lower bound, over the length of its pieces.")
            .serviceLevelObjectives(0.0001, 0.001, 0.005, 0.01, 0.05, 0.1)
            .register(registry);
    private @Nullable MaterialGauges materials;

    public Metrics() {
        new JvmMemoryMetrics().bindTo(registry);
        new UptimeMetrics().bindTo(registry);
    }

    public synchronized void watch(Service service) {
        Gauge.builder("offcut.ready", () -> service.problems().isEmpty() ? 1 : 0)
                .description("1 if this instance is ready.")
                .register(registry);
        Gauge.builder("offcut.stalled.threads", () -> service.stalled().size())
                .description("Threads of this instance that make no progress.")
                .register(registry);
        if (service.settings().text(Setting.ROLE).equals("top")) {
            return;
        }
        Gauge.builder("offcut.lag.records", service::lag)
                .description("Records that wait for the planners of all instances.")
                .register(registry);
        // Prometheus sees the first rejection as an increase only if the counter was there before.
        Topic.ALL.forEach(topic -> rejections(topic.name(service.settings())));
        materials = new MaterialGauges(registry, service);
    }

    public void watch(AlertWebhook webhook) {
        Gauge.builder("offcut.webhook.failures", webhook::failures)
                .description("Failed tries since the webhook last delivered an alert.")
                .register(registry);
    }

    @Override
    public void solved(Plan plan, Duration time) {
        solveTime.record(time);
        double pieces = plan.unit().number(plan.pieceLength()).doubleValue();
        if (pieces > 0) {
            gap.record(Math.max(0, plan.totals().objective() - plan.totals().lowerBound()) / pieces);
        }
    }

    @Override
    public void rejected(String topic) {
        rejections(topic).increment();
    }

    /** Everything, in Prometheus's text format. */
    public synchronized String scrape() {
        if (materials != null) {
            materials.refresh();
        }
        return registry.scrape();
    }

    private Counter rejections(String topic) {
        return Counter.builder("offcut.rejections")
                .description("Records that were rejected.")
                .tag("topic", topic)
                .register(registry);
    }
}
