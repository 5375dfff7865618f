package offcut.demo;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import offcut.cutting.Unit;
import offcut.events.AlertEvent;
import offcut.events.CalibrationEvent;
import offcut.events.PlanEvent;
import offcut.events.PlanPattern;
import offcut.events.RecalibrationEvent;
import offcut.messaging.BytesConsumer;
import offcut.messaging.Topic;
import offcut.messaging.WireFormat;
import offcut.messaging.registry.Registries;
import offcut.settings.Settings;
import offcut.stocking.StockAdvice;
import offcut.text.Plain;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Subscribes to the service's topics as any client would, and says in plain lines what comes. */
final class Narrator implements AutoCloseable {
    private static final List<Topic<?>> TOPICS =
            List.of(Topic.PLANS, Topic.ALERTS, Topic.RECALIBRATIONS, Topic.CALIBRATIONS);

    private static final Map<String, String> REASONS = Map.of(
            "FIRST", "30 orders have come",
            "HISTORY", "many more orders have come",
            "SETTINGS", "its settings have changed",
            "DRIFT", "its rack has drifted");

    private final Settings settings;
    private final PrintWriter out;
    private final WireFormat wire;
    private final BytesConsumer consumer;
    private boolean tellsPlans = true;

    Narrator(Settings settings, PrintWriter out) {
        this.settings = settings;
        this.out = out;
        wire = new WireFormat(Registries.client(settings));
        consumer = BytesConsumer.of(settings, TOPICS);
        consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
    }

    /** Tells what has come, and returns it. Of the plans it tells only the tube's and releases, lest they drown the rest. */
    List<SpecificRecord> listen() {
        List<SpecificRecord> events = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(25))) {
            TOPICS.stream()
                    .filter(topic -> topic.name(settings).equals(record.topic()))
                    .forEach(topic -> events.add(wire.read(record.value(), record.headers(), topic.type())));
        }
        events.forEach(this::tell);
        return events;
    }

    void tellPlans(boolean on) {
        tellsPlans = on;
    }

    void chapter(String text) {
        out.println();
        out.println("== " + text);
    }

    void book(String material, int orders, int days) {
        say("book", material, "%d orders are due over the next %d days, and a saw asks for work", orders, days);
    }

    void advice(String material, StockAdvice advice) {
        for (StockAdvice.Option option : advice.options()) {
            say(
                    "advice",
                    material,
                    "bars of %s: %.1f%% waste in place of %.1f%%, and %.0f ± %.0f EUR a year saved",
                    option.lengths().stream().map(Unit.MM::text).collect(Collectors.joining(", ")),
                    option.wastePercent(),
                    advice.wastePercentNow(),
                    option.saving().value(),
                    option.saving().margin());
        }
        advice.notes().forEach(note -> say("advice", material, "%s", note));
    }

    @Override
    public void close() {
        consumer.close();
    }

    private void tell(SpecificRecord event) {
        if (event instanceof PlanEvent plan
                && tellsPlans
                && (plan.getMaterial().equals(SampleMaterial.TUBE.id()) || plan.getReleaseId() != null)
                && !plan.getPatterns().isEmpty()) {
            int fetched = plan.getPatterns().stream()
                    .mapToInt(pattern -> pattern.getFetch().size())
                    .sum();
            say(
                    "plan",
                    plan.getMaterial(),
                    "%s: %s and %s, %.0f %s of waste, keeps %s",
                    plan.getOrderIds().size() == 1
                            ? "order " + plan.getOrderId()
                            : plan.getOrderIds().size() + " orders as one, " + plan.getOpenOrders() + " open at once",
                    Plain.count(
                            plan.getPatterns().stream()
                                            .mapToLong(PlanPattern::getCount)
                                            .sum()
                                    - fetched,
                            "new bar"),
                    Plain.count(fetched, "leftover"),
                    plan.getTotals().getWaste(),
                    plan.getUnit(),
                    plan.getPatterns().stream()
                            .mapToInt(pattern -> pattern.getKeep().size())
                            .sum());
        } else if (event instanceof RecalibrationEvent request) {
            say(
                    "request",
                    request.getMaterial(),
                    "TOP is asked to calibrate, as %s",
                    REASONS.getOrDefault(request.getReason(), "someone asked"));
        } else if (event instanceof CalibrationEvent calibration) {
            say(
                    "calibration",
                    calibration.getMaterial(),
                    "keep remainders from %.0f %s; expect about %s (%d to %d) and %.1f%% waste",
                    calibration.getThreshold(),
                    calibration.getUnit(),
                    Plain.count(calibration.getOptimalLeftovers(), "leftover"),
                    calibration.getBand().getLow(),
                    calibration.getBand().getHigh(),
                    calibration.getWastePercent());
        } else if (event instanceof AlertEvent alert) {
            say(
                    alert.getResolved() ? "resolved" : "ALERT",
                    alert.getMaterial(),
                    "%s%s",
                    alert.getType(),
                    alert.getResolved() ? "" : ": " + alert.getMessage());
        }
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not among our libraries.
    private void say(String kind, String material, String format, Object... values) {
        out.println(Plain.line(String.format(Locale.ROOT, "%-12s%-11s", kind, material + " ")
                + String.format(Locale.ROOT, format, values)));
    }
}
