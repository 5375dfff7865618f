package offcut.demo;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import offcut.events.CommandAction;
import offcut.events.CommandEvent;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.PlanEvent;
import offcut.events.RecalibrationEvent;
import offcut.messaging.Topic;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.MonitorState;
import offcut.shop.material.Target;
import offcut.shop.store.Table;
import offcut.shop.view.MaterialState;
import offcut.streams.Service;
import org.apache.avro.specific.SpecificRecord;

/** Plays a shop's story through Kafka: a steady trade, a change in the orders, and what the service makes of it. */
public final class Demo {
    private static final Duration BRISK = Duration.ofMillis(200);
    private static final Duration STEADY = Duration.ofSeconds(4);
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int MOST_ORDERS_A_CHAPTER = 80;

    /** The sample saw stays this many plans behind, which leaves work for whoever tries the saw view. */
    private static final int QUEUE = 9;

    private static final int ORDERS_BEFORE_ADVICE = 100;
    private static final int BOOK_DAYS = 5;
    private static final int ORDERS_A_DAY = 4;

    private final Service service;
    private final Narrator narrator;
    private final Random random = new Random(1);
    private final Deque<String> queue = new ArrayDeque<>();
    private final Set<String> planned = new HashSet<>();
    private int orders;

    private Demo(Service service, Narrator narrator) {
        this.service = service;
        this.narrator = narrator;
        orders = 1000
                + service.read(tables -> tables.owners(Table.HEADERS)).stream()
                        .filter(id -> id.matches("D-\\d{4,9}"))
                        .mapToInt(id -> Integer.parseInt(id.substring(2)) - 1000)
                        .max()
                        .orElse(0);
    }

    /** Returns at the end of the story if {@code once}, and otherwise goes on until the service stops. */
    public static void play(Service service, PrintWriter out, boolean once) {
        try (Narrator narrator = new Narrator(service.settings(), out)) {
            Demo demo = new Demo(service, narrator);
            demo.story();
            narrator.chapter(
                    once
                            ? "That is the whole loop."
                            : "That is the whole loop. Orders keep coming, so have a look around the console.");
            while (!once) {
                demo.order(SampleMaterial.LONG_TUBE, STEADY);
                demo.book(1 + demo.random.nextInt(BOOK_DAYS));
                if (demo.orders % (2 * ORDERS_A_DAY) < 2) {
                    demo.releaseNextDay();
                }
            }
        }
    }

    private void story() {
        narrator.chapter("An ERP defines three materials and sends orders. These lines follow the steel tube.");
        List.of(SampleMaterial.TUBE, SampleMaterial.FRAME, SampleMaterial.BATTEN)
                .forEach(sample -> service.publish(Topic.MATERIALS, sample.definition()));
        for (int i = 0; i < 30; i++) {
            order(SampleMaterial.TUBE, BRISK);
        }
        listenUntil(PATIENCE, () -> calibrationId().isPresent());
        narrator.chapter("The first calibration is in force, and the monitor watches the rack.");
        for (int i = 0; i < 30; i++) {
            order(SampleMaterial.TUBE, BRISK);
        }
        narrator.chapter(
                "The order mix shifts from railings to gates: no short pieces any more, so short leftovers pile up.");
        Optional<String> before = calibrationId();
        orderUntil(this::drifting);
        if (drifting()) {
            listenUntil(PATIENCE, () -> !calibrationId().equals(before));
            narrator.chapter("The new calibration is in force, and the rack gets time to settle.");
            orderUntil(() -> !drifting());
            lengthsToStock();
        }
        orderBook();
    }

    /** The calibration after a drift knows too few of the new orders to choose lengths by. */
    private void lengthsToStock() {
        narrator.chapter("The rack is in order, but gates waste much of a 6 m bar. Some weeks pass.");
        narrator.tellPlans(false);
        for (int i = 0; i < ORDERS_BEFORE_ADVICE; i++) {
            service.publish(
                    Topic.ORDERS,
                    OrderEvent.newBuilder()
                            .setOrderId("D-" + ++orders)
                            .setLines(SampleMaterial.LONG_TUBE.lines(random))
                            .build());
        }
        awaitPlanAndCut("D-" + orders);
        narrator.tellPlans(true);
        narrator.chapter("The buyer asks which of the mill's lengths would serve better.");
        String request = "demo-" + orders;
        service.publish(
                Topic.RECALIBRATIONS,
                RecalibrationEvent.newBuilder()
                        .setRequestId(request)
                        .setMaterial(SampleMaterial.TUBE.id())
                        .build());
        listenUntil(PATIENCE, () -> calibrationId().equals(Optional.of(request)));
        service.read(tables -> MaterialState.read(tables, SampleMaterial.TUBE.id()))
                .map(MaterialState::calibration)
                .map(CalibrationResult::advice)
                .ifPresent(advice -> narrator.advice(SampleMaterial.TUBE.id(), advice));
    }

    private void orderBook() {
        narrator.chapter(
                "A fourth material keeps an order book. Its orders wait until they are due, and a day's share their bars.");
        service.publish(Topic.MATERIALS, SampleMaterial.ANGLE.definition());
        listenUntil(
                PATIENCE,
                () -> service.read(tables -> MaterialState.read(tables, SampleMaterial.ANGLE.id()))
                        .isPresent());
        long before = ordersBooked();
        for (int i = 0; i < BOOK_DAYS * ORDERS_A_DAY; i++) {
            book(1 + i / ORDERS_A_DAY);
        }
        // Topics have no order between them, so the release could otherwise come first and find the book empty.
        listenUntil(PATIENCE, () -> ordersBooked() >= before + BOOK_DAYS * ORDERS_A_DAY);
        narrator.book(SampleMaterial.ANGLE.id(), BOOK_DAYS * ORDERS_A_DAY, BOOK_DAYS);
        releaseNextDay();
    }

    private long ordersBooked() {
        return service.read(tables -> MaterialState.read(tables, SampleMaterial.ANGLE.id()))
                .map(angle -> angle.counters().get(Counter.ORDERS_SEEN))
                .orElse(0L);
    }

    private void book(int daysAhead) {
        String id = "D-" + ++orders;
        service.publish(
                Topic.ORDERS,
                OrderEvent.newBuilder()
                        .setOrderId(id)
                        .setDueDate(LocalDate.now(ZoneOffset.UTC)
                                .plusDays(daysAhead)
                                .toString())
                        .setLines(SampleMaterial.ANGLE.lines(random))
                        .build());
    }

    private void releaseNextDay() {
        String subject = "demo-" + orders;
        service.publish(
                Topic.COMMANDS,
                CommandEvent.newBuilder()
                        .setMaterial(SampleMaterial.ANGLE.id())
                        .setAction(CommandAction.RELEASE)
                        .setSubject(subject)
                        .build());
        listenUntil(PATIENCE, () -> planned.contains(subject));
    }

    private void orderUntil(BooleanSupplier done) {
        for (int i = 0; i < MOST_ORDERS_A_CHAPTER && !done.getAsBoolean(); i++) {
            order(SampleMaterial.LONG_TUBE, BRISK);
        }
    }

    /** Most orders name a second material too. */
    private void order(SampleMaterial tube, Duration pause) {
        String id = "D-" + ++orders;
        List<OrderLine> lines = new ArrayList<>(tube.lines(random));
        if (orders % 3 > 0) {
            lines.addAll((orders % 3 == 1 ? SampleMaterial.FRAME : SampleMaterial.BATTEN).lines(random));
        }
        service.publish(
                Topic.ORDERS,
                OrderEvent.newBuilder().setOrderId(id).setLines(lines).build());
        listenUntil(pause, () -> false);
        awaitPlanAndCut(id);
    }

    private void awaitPlanAndCut(String orderId) {
        listenUntil(PATIENCE, () -> planned.contains(orderId) && monitorIsUpToDate());
        planned.clear();
        while (queue.size() > QUEUE) {
            service.publish(
                    Topic.CUT_REPORTS,
                    CutReportEvent.newBuilder()
                            .setReportId("demo")
                            .setPlanId(queue.pop())
                            .setStatus(CutStatus.FINISHED)
                            .build());
        }
    }

    private void listenUntil(Duration longest, BooleanSupplier done) {
        long start = System.nanoTime();
        while (!done.getAsBoolean() && System.nanoTime() - start < longest.toNanos()) {
            narrator.listen().forEach(this::note);
        }
    }

    private void note(SpecificRecord event) {
        if (event instanceof PlanEvent plan) {
            queue.remove(plan.getPlanId());
            if (!plan.getPatterns().isEmpty()) {
                queue.add(plan.getPlanId());
            }
            if (plan.getMaterial().equals(SampleMaterial.TUBE.id())) {
                planned.add(plan.getOrderId());
            } else if (plan.getReleaseId() != null) {
                planned.add(plan.getReleaseId());
            }
        }
    }

    /** The story waits for the monitor after each order, and so takes the same course on any machine. */
    private boolean monitorIsUpToDate() {
        return service.read(tables -> {
            Optional<MaterialState> tube = MaterialState.read(tables, SampleMaterial.TUBE.id());
            MonitorState watch = tables.get(Table.MONITORS, SampleMaterial.TUBE.id(), Table.ONLY);
            return tube.isPresent()
                    && watch != null
                    && watch.ordersPlanned() == tube.get().counters().get(Counter.ORDERS_SEEN);
        });
    }

    private Optional<MonitorState> watch() {
        return service.read(
                tables -> Optional.ofNullable(tables.get(Table.MONITORS, SampleMaterial.TUBE.id(), Table.ONLY)));
    }

    private boolean drifting() {
        return watch().filter(watch -> watch.drift().drifting()).isPresent();
    }

    private Optional<String> calibrationId() {
        return watch().map(MonitorState::target).map(Target::calibrationId);
    }
}
