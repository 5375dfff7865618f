package offcut.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.events.CutReportEvent;
import offcut.events.MovementItem;
import offcut.events.MovementType;
import offcut.events.OrderEvent;
import offcut.events.OrderLine;
import offcut.events.PlanEvent;
import offcut.events.StockMovementEvent;
import offcut.messaging.Topic;
import offcut.shop.material.Claim;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import offcut.streams.topology.DryRun;

/**
 * A shop floor beside the service: an ERP, a store keeper with a real rack, and three saws that print sheets, cut them out
 * of turn and report late, while the clock runs past the retention. After each event it holds the queue against the real
 * rack, and counts the plans of other orders that the event has disturbed.
 */
final class RealShop {
    static final List<String> MATERIALS = List.of("tube", "flat");
    private static final double THRESHOLD = 400;

    final WatchedService watched = new WatchedService();
    private final Random random;
    private final boolean careless;
    private final Map<String, RealRack> racks = Map.of("tube", new RealRack(), "flat", new RealRack());
    private final List<RealSaw> saws = List.of(new RealSaw("north"), new RealSaw("south"), new RealSaw("yard"));
    private final List<RealSaw.Work> unreported = new ArrayList<>();
    private final Map<String, OrderEvent> orders = new LinkedHashMap<>();
    private final Map<String, Integer> cutPieces = new HashMap<>();
    private final Set<String> amended = new HashSet<>();
    private int serial;

    /** @param careless whether saws also cut without asking to start, and so cut sheets that are withdrawn */
    RealShop(Random random, boolean careless) {
        this.random = random;
        this.careless = careless;
        MATERIALS.forEach(material -> watched.service.send(
                Topic.MATERIALS,
                "{'material': '%s', 'kerf': 3, 'frontTrim': 10, 'endTrim': 5, 'threshold': %s, 'reportsCuts': true, 'stock': [{'length': 6000}]}",
                material,
                THRESHOLD));
    }

    /** One thing happens. */
    void step() {
        int dice = random.nextInt(100);
        List<Runnable> actions = List.of(
                this::order,
                this::revise,
                this::print,
                this::start,
                this::cut,
                this::report,
                this::keepStore,
                this::night);
        int[] shares = {17, 8, 19, 17, 15, 15, 7, 2};
        int action = 0;
        while (dice >= shares[action]) {
            dice -= shares[action++];
        }
        actions.get(action).run();
        checkReadyPlans();
    }

    /** All that is in the queue is cut, in turn. Then the books and the shop must agree. */
    void close() {
        for (RealSaw saw : saws) {
            List.copyOf(saw.started).forEach(sheet -> cut(saw, sheet));
        }
        while (!unreported.isEmpty()) {
            report();
        }
        for (List<OpenPlan> queue = watched.queue(); !queue.isEmpty(); queue = watched.queue()) {
            OpenPlan next = queue.stream()
                    .filter(watched::isReady)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no plan is ready"));
            cut(saws.get(0), watched.plans.get(next.id().toString()));
            report();
            checkReadyPlans();
        }
        MATERIALS.forEach(this::checkRack);
        orders.values().forEach(this::checkPieces);
        watched.service.pass(DryRun.RETENTION);
        watched.service.settle();
        assertThat(watched.archived).containsAll(orders.keySet());
    }

    private void order() {
        OrderEvent order = OrderEvent.newBuilder()
                .setOrderId("o" + ++serial)
                .setLines(lines())
                .build();
        orders.put(order.getOrderId(), order);
        watched.send("new order", order, order.getOrderId(), 0);
    }

    private List<OrderLine> lines() {
        return Stream.generate(() -> OrderLine.newBuilder()
                        .setMaterial(MATERIALS.get(random.nextInt(5) / 4))
                        .setLength(10.0 * random.nextInt(40, 260))
                        .setQuantity(1 + random.nextInt(3))
                        .build())
                .limit(1 + random.nextInt(3))
                .toList();
    }

    private void revise() {
        List<OpenPlan> queue = watched.queue();
        OrderEvent before = queue.isEmpty() ? null : orders.get(any(queue).orderId());
        if (before == null) {
            return;
        }
        String id = before.getOrderId();
        OrderEvent.Builder order = OrderEvent.newBuilder(before).setRevision(before.getRevision() + 1);
        int kind = before.getCancelled() ? 0 : random.nextInt(3);
        if (kind == 2) {
            List<OrderLine> shuffled = new ArrayList<>(before.getLines());
            Collections.shuffle(shuffled, random);
            orders.put(id, order.setLines(shuffled).build());
            watched.send("same pieces", orders.get(id), "", 0);
            return;
        }
        amended.add(id);
        orders.put(id, (kind == 0 ? order.setCancelled(false).setLines(lines()) : order.setCancelled(true)).build());
        watched.send(kind == 0 ? "amendment" : "cancellation", orders.get(id), id, watched.leftoversToMake(id));
    }

    private void print() {
        List<OpenPlan> queue = watched.queue();
        List<OpenPlan> choice = random.nextInt(4) == 0
                ? queue
                : queue.stream().filter(watched::isReady).limit(4).toList();
        if (!choice.isEmpty()) {
            any(saws).sheets.add(watched.plans.get(any(choice).id().toString()));
        }
    }

    private void start() {
        RealSaw saw = any(saws);
        if (saw.sheets.isEmpty()) {
            return;
        }
        PlanEvent sheet = saw.sheets.remove(random.nextInt(saw.sheets.size()));
        String id = sheet.getPlanId();
        if (watched.cutPlans.contains(id)
                || saws.stream().anyMatch(any -> any.started.contains(sheet))
                        && (careless || saw.started.contains(sheet))) {
            return;
        }
        if (careless && random.nextInt(3) == 0 && !watched.archived.contains(sheet.getOrderId())) {
            cut(saw, sheet);
            return;
        }
        long startedBefore = watched.queue().stream().filter(OpenPlan::started).count();
        boolean taken = watched.send("start", saw.report(sheet, "r" + ++serial).build(), "", 0);
        assertThat(watched.queue().stream().filter(OpenPlan::started).count())
                .isBetween(startedBefore, startedBefore + (taken ? 1 : 0));
        if (taken
                && (random.nextInt(6) > 0
                        || !watched.send(
                                "start taken back",
                                saw.report(sheet, "r" + ++serial)
                                        .setTakeBack(true)
                                        .build(),
                                sheet.getOrderId(),
                                watched.leftoversToMake(sheet.getOrderId())))) {
            assertThat(saws).noneMatch(other -> other.started.contains(sheet));
            saw.started.add(sheet);
        }
    }

    private void cut() {
        RealSaw saw = any(saws);
        if (!saw.started.isEmpty()) {
            cut(saw, any(saw.started));
        }
    }

    private void cut(RealSaw saw, PlanEvent sheet) {
        saw.started.remove(sheet);
        watched.cutPlans.add(sheet.getPlanId());
        RealSaw.Work work = saw.cut(
                sheet,
                Set.copyOf(watched.progress.get(sheet.getPlanId()).getStruck()),
                racks.get(sheet.getMaterial()),
                length -> cutPieces.merge(sheet.getOrderId() + sheet.getMaterial() + length, 1, Integer::sum),
                length -> assertThat(careless || length < THRESHOLD)
                        .as("%s scraps %s", sheet.getPlanId(), length)
                        .isTrue());
        unreported.add(work);
    }

    private void report() {
        if (unreported.isEmpty()) {
            return;
        }
        RealSaw.Work work = unreported.remove(random.nextInt(unreported.size()));
        CutReportEvent report = work.report();
        PlanEvent sheet = watched.plans.get(report.getPlanId());
        if (watched.archived.contains(sheet.getOrderId())) {
            assertThat(work.tags())
                    .as("every bar of %s was struck", sheet.getPlanId())
                    .isEmpty();
            return;
        }
        boolean withdrawn = watched.service
                        .tables()
                        .get(
                                Table.PLANS,
                                sheet.getMaterial(),
                                Table.id(PlanId.parse(sheet.getPlanId())
                                        .orElseThrow()
                                        .number()))
                        .status()
                == PlanState.Status.WITHDRAWN;
        long fetches = sheet.getPatterns().stream()
                .mapToLong(pattern -> pattern.getFetch().size())
                .sum();
        long most = (withdrawn ? fetches : report.getMeasured().size())
                + (withdrawn
                                || watched.service
                                        .tables()
                                        .get(Table.ORDERS, sheet.getMaterial(), sheet.getOrderId())
                                        .pieces()
                                        .isEmpty()
                        ? watched.leftoversToMake(sheet.getOrderId())
                        : 0);
        watched.send(
                withdrawn
                        ? "withdrawn plan finished"
                        : report.getNotFound().isEmpty() ? "finish" : "leftover not found",
                report,
                sheet.getOrderId(),
                most);
        assertThat(watched.rejections).isEmpty();
    }

    /** The keeper scraps or shortens a leftover that the books have heard of, or finds one and gives it an old tag. */
    private void keepStore() {
        String material = any(MATERIALS);
        RealRack rack = racks.get(material);
        String tag = random.nextInt(3) == 0 || rack.tags().isEmpty() ? "T" + random.nextInt(4) : any(rack.tags());
        if (isUnderWay(material, tag) || (rack.length(tag) > 0 && !watched.isInTheBooks(material, tag))) {
            return;
        }
        double there = rack.length(tag);
        MovementType type =
                there == 0 ? MovementType.FOUND : random.nextBoolean() ? MovementType.SCRAPPED : MovementType.MEASURED;
        double length = there == 0 ? 500 + random.nextInt(3000) : Math.max(1, there - random.nextInt(300));
        var movement = new StockMovementEvent(
                "s" + ++serial, material, type, List.of(new MovementItem(length, 1, tag, null, null, null)), "mm");
        boolean taken = watched.send(
                "leftover " + type.name().toLowerCase(Locale.ROOT),
                movement,
                "",
                there == 0 ? 0 : 1 + watched.promisesOfCancelledWork(material));
        assertThat(taken || careless).as("%s", watched.rejections).isTrue();
        if (taken && there > 0) {
            rack.take(tag);
        }
        if (taken && type != MovementType.SCRAPPED) {
            rack.put(tag, length);
        }
    }

    /** Days or weeks pass, and the ERP sends all its orders again. */
    private void night() {
        boolean weeks = random.nextInt(3) == 0;
        while (weeks && careless && !unreported.isEmpty()) {
            report();
        }
        if (random.nextBoolean()) {
            watched.service.restart();
        }
        int planCount = watched.plans.size();
        watched.service.pass(Duration.ofDays(weeks ? 35 : 1));
        watched.service.settle();
        orders.values()
                .forEach(order ->
                        assertThat(watched.send("repeat", order, "", 0)).isTrue());
        assertThat(watched.plans).hasSize(planCount);
    }

    private void checkReadyPlans() {
        for (OpenPlan plan : watched.queue()) {
            String material = plan.id().material();
            for (String tag : watched.isReady(plan)
                            && !watched.cutPlans.contains(plan.id().toString())
                    ? plan.fetches()
                    : List.<String>of()) {
                Claim claim = watched.service.tables().get(Table.CLAIMS, material, tag);
                assertThat(careless && (claim.cut() || isUnderWay(material, tag))
                                || racks.get(material).length(tag)
                                        >= millimetres(claim.leftover().length()))
                        .as("%s is shown as ready, so %s is on the rack and as long as the books say", plan.id(), claim)
                        .isTrue();
            }
        }
    }

    private void checkRack(String material) {
        Map<String, Double> books = new TreeMap<>();
        watched.service
                .tables()
                .all(Table.RACK, material)
                .forEach((tag, leftover) -> books.put(tag, millimetres(leftover.length())));
        RealRack rack = racks.get(material);
        books.forEach((tag, length) -> assertThat(rack.length(tag)).as(tag).isGreaterThanOrEqualTo(length));
        if (!careless) {
            for (String tag : rack.tags()) {
                boolean toLookFor = watched.alerts.stream()
                        .anyMatch(alert -> alert.getMaterial().equals(material)
                                && alert.getMessage().startsWith("Leftover " + tag + " was not found"));
                assertThat(books.getOrDefault(tag, toLookFor ? rack.length(tag) : 0))
                        .as(tag)
                        .isEqualTo(rack.length(tag));
            }
        }
    }

    private void checkPieces(OrderEvent order) {
        Map<String, Integer> wanted = new HashMap<>();
        order.getLines()
                .forEach(line -> wanted.merge(
                        order.getOrderId() + line.getMaterial() + line.getLength(), line.getQuantity(), Integer::sum));
        boolean exactly = !careless && !amended.contains(order.getOrderId());
        if (!order.getCancelled()) {
            wanted.forEach((piece, count) ->
                    assertThat(cutPieces.get(piece)).as(piece).isBetween(count, exactly ? count : Integer.MAX_VALUE));
        }
    }

    /** Whether a cut that is not reported yet has taken or made a leftover with this tag. */
    private boolean isUnderWay(String material, String tag) {
        return unreported.stream()
                .anyMatch(
                        work -> work.material().equals(material) && work.tags().contains(tag));
    }

    private static double millimetres(Length length) {
        return Unit.MM.number(length).doubleValue();
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
