package offcut.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import offcut.cutting.Job;
import offcut.cutting.Plan;
import offcut.events.CutReportEvent;
import offcut.events.CutStatus;
import offcut.events.InventoryEvent;
import offcut.events.OrderEvent;
import offcut.events.OrderStatusEvent;
import offcut.events.PlanEvent;
import offcut.messaging.Topic;
import offcut.pooling.ReleaseJob;
import offcut.shop.planning.Solver;
import offcut.solver.Effort;
import offcut.solver.Method;
import offcut.solver.Planner;
import offcut.streams.topology.DryRun;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.Test;

/** Every kind of event in random order, with duplicates. {@code -Devents=1000000} runs longer, {@code -Dseed=N} elsewhere. */
class ShopSimulationTest {
    /** Few at a time, so that their events meet: without order books, with them, mixed, and with lots. */
    private static final List<List<Integer>> SHOPS = List.of(
            List.of(0, 1, 2, 3),
            List.of(4, 5),
            List.of(6, 7),
            List.of(1, 5, 7, 12),
            List.of(16, 17),
            List.of(19, 21, 22));

    private static final int EVENTS_A_SHOP = 500;

    /** The rules are on trial here, and need only valid plans. */
    private static final Solver QUICK = new Solver() {
        private final Effort little = Effort.work(0.002);

        @Override
        public Plan plan(Job job, Method method, Effort effort) {
            return Planner.plan(job, method, little);
        }

        @Override
        public Plan planRelease(ReleaseJob release, Method method, Effort effort) {
            return Solver.super.planRelease(release, method, little);
        }
    };

    @Test
    void theAuditorFindsNothing() {
        int shops = Integer.getInteger("events", 6_000) / EVENTS_A_SHOP;
        for (int shop = 0; shop < shops; shop++) {
            simulate(Integer.getInteger("seed", 0) + shop);
        }
    }

    @Test
    void theAuditorFindsAnEventThatIsLostOrDoubled() {
        List<SpecificRecord> events = simulate(0);
        List<Predicate<SpecificRecord>> kinds = List.of(
                event -> event instanceof PlanEvent plan && plan.getStatus().equals("WITHDRAWN"),
                event -> event instanceof InventoryEvent inventory
                        && !inventory.getAdded().isEmpty());
        for (Predicate<SpecificRecord> kind : kinds) {
            int at = events.indexOf(events.stream().filter(kind).findFirst().orElseThrow());
            List<SpecificRecord> doubled = new ArrayList<>(events);
            doubled.add(at, events.get(at));
            assertThat(audit(doubled)).anyMatch(fault -> fault.contains("twice"));
            assertThat(audit(events.stream().filter(kind.negate()).toList()))
                    .anyMatch(fault -> fault.contains("neither in force") || fault.contains("vanished"));
        }
        assertThat(audit(events.stream()
                        .filter(event -> !(event instanceof OrderStatusEvent status
                                && status.getOrderId().equals("o7")))
                        .toList()))
                .anyMatch(fault -> fault.contains("do not add up"));
        assertThat(audit(events)).isEmpty();
    }

    private static List<String> audit(List<SpecificRecord> events) {
        Auditor auditor = new Auditor();
        events.forEach(auditor::see);
        return auditor.faults();
    }

    private static List<SpecificRecord> simulate(int seed) {
        Random random = new Random(seed);
        DryRun service = new DryRun(QUICK);
        Auditor auditor = new Auditor();
        List<Integer> materials = SHOPS.get(seed % SHOPS.size());
        Workload workload = new Workload(random, materials, 0.4 + seed % 3 * 0.2, service::today);
        List<SpecificRecord> events = new ArrayList<>();
        service.subscribe(auditor::see);
        service.subscribe(workload::see);
        service.subscribe(events::add);
        List<SpecificRecord> underWay = new ArrayList<>();
        for (int event = 1; event <= EVENTS_A_SHOP; event++) {
            underWay.add(
                    event % 10 == 5 && event / 10 < materials.size()
                            ? Workload.material(materials.get(event / 10))
                            : workload.next());
            while (random.nextInt(8) < underWay.size()) {
                service.publish(underWay.remove(random.nextInt(underWay.size())));
            }
            for (int steps = random.nextInt(9); steps > 0; steps--) {
                service.step(random);
            }
            if (random.nextInt(40) == 0) {
                service.restart();
            }
            if (event % 25 == 0) {
                underWay.forEach(service::publish);
                underWay.clear();
                service.settle();
                assertThat(auditor.faults())
                        .as("seed %d, event %d", seed, event)
                        .isEmpty();
                materials.forEach(material -> LotAudit.check(service.tables(), "m" + material, "seed " + seed));
                if (random.nextInt(5) == 0) {
                    workload.forget();
                    service.pass(Duration.ofDays(20));
                } else if (random.nextBoolean()) {
                    service.pass(Duration.ofDays(1));
                }
            }
        }
        closeShop(service, auditor, materials, seed);
        return events;
    }

    /** With stock for all, nothing stays held or in a book; and once all is cut, with time nothing of any order stays stored. */
    private static void closeShop(DryRun service, Auditor auditor, List<Integer> materials, int seed) {
        materials.forEach(material -> service.publish(Workload.ampleStock(material)));
        service.settle();
        service.pass(Duration.ofDays(7));
        service.settle();
        assertThat(auditor.unplanned()).as("seed %d", seed).isEmpty();
        // A finish can bring a struck bar back, and so lead to a further plan.
        for (int round = 0; round < 3; round++) {
            materials.stream()
                    .flatMap(material -> service.tables().openPlans("m" + material).stream())
                    .toList()
                    .forEach(plan -> service.publish(CutReportEvent.newBuilder()
                            .setReportId("last " + plan.id())
                            .setPlanId(plan.id().toString())
                            .setStatus(CutStatus.FINISHED)
                            .build()));
            service.settle();
            service.pass(Duration.ofMinutes(1));
            service.settle();
        }
        for (int round = 0; round < 4; round++) {
            service.settle();
            service.pass(Duration.ofDays(731));
        }
        service.settle();
        assertThat(auditor.faults()).as("seed %d, at the end", seed).isEmpty();
        assertThat(service.on(Topic.ORDERS))
                .extracting(OrderEvent::getCancelled)
                .contains(true, false);
        assertThat(service.entries().keySet())
                .as(() -> "seed " + seed + ": "
                        + materials.stream()
                                .map(material -> service.tables().openPlans("m" + material))
                                .toList())
                .isSubsetOf(
                        "material",
                        "counters",
                        "bars",
                        "lot",
                        "rack",
                        "rack-history",
                        "history",
                        "alert",
                        "watch",
                        "reading");
    }
}
