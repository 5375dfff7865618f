package offcut.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import offcut.events.AlertEvent;
import offcut.events.OrderStatusEvent;
import offcut.events.PlanEvent;
import offcut.events.PlanProgress;
import offcut.events.RejectionEvent;
import offcut.shop.order.OpenPlan;
import offcut.shop.store.Table;
import offcut.shop.view.Readiness;
import offcut.streams.topology.DryRun;
import org.apache.avro.specific.SpecificRecord;

/** The service as a {@link RealShop} sees it: its topics, its queue, and how many plans each event disturbs. */
final class WatchedService {
    /** For each kind of event, how many there were that disturbed none, one, two and more plans. */
    final Map<String, Map<Integer, Integer>> disturbed = new TreeMap<>();

    final DryRun service = new DryRun();
    final Set<String> archived = new HashSet<>();
    final Set<String> cutPlans = new HashSet<>();
    final Map<String, PlanEvent> plans = new HashMap<>();
    final Map<String, PlanProgress> progress = new HashMap<>();
    private final Set<String> changedPlans = new HashSet<>();
    final List<RejectionEvent> rejections = new ArrayList<>();
    final List<AlertEvent> alerts = new ArrayList<>();

    WatchedService() {
        service.subscribe(this::see);
    }

    private void see(SpecificRecord event) {
        if (event instanceof PlanEvent plan && plans.putIfAbsent(plan.getPlanId(), plan) != null) {
            changedPlans.add(plan.getPlanId());
        } else if (event instanceof RejectionEvent rejection) {
            rejections.add(rejection);
            assertThat(rejection.getReason()).doesNotStartWith("Offcut failed");
        } else if (event instanceof AlertEvent alert) {
            assertThat(alert.getType()).as(alert.getMessage()).isNotEqualTo("SOLVER_FAULT");
            alerts.add(alert);
        } else if (event instanceof OrderStatusEvent status) {
            status.getPlans().forEach(this::see);
            if (status.getStatus().equals("ARCHIVED")) {
                archived.add(status.getOrderId());
                assertThat(status.getPlans())
                        .allMatch(plan -> cutPlans.contains(plan.getPlanId())
                                || !plan.getStruck().isEmpty());
            }
        }
    }

    private void see(PlanProgress now) {
        PlanProgress before = progress.put(now.getPlanId(), now);
        if (before != null && !before.getStruck().equals(now.getStruck())) {
            changedPlans.add(now.getPlanId());
        }
        assertThat(!now.getStatus().equals("FINISHED") || cutPlans.contains(now.getPlanId()))
                .as("%s was cut", now)
                .isTrue();
    }

    /** Sends an event that may disturb at most this many plans of other orders than its own. Returns whether it was taken. */
    boolean send(String kind, SpecificRecord event, String orderId, long most) {
        changedPlans.clear();
        rejections.clear();
        service.publish(event);
        service.settle();
        changedPlans.removeIf(plan -> plans.get(plan).getOrderId().equals(orderId));
        assertThat(changedPlans).as("plans disturbed by %s", event).hasSizeLessThanOrEqualTo((int) most);
        disturbed.computeIfAbsent(kind, unused -> new TreeMap<>()).merge(changedPlans.size(), 1, Integer::sum);
        return rejections.isEmpty();
    }

    boolean isInTheBooks(String material, String tag) {
        return service.tables().get(Table.RACK, material, tag) != null
                || service.tables().get(Table.CLAIMS, material, tag) != null;
    }

    /** A plan that was started before its order was cancelled is not replaced, so its promises fall with its bar. */
    long promisesOfCancelledWork(String material) {
        return service.tables().openPlans(material).stream()
                .filter(plan -> plan.started()
                        && service.tables()
                                .get(Table.ORDERS, material, plan.orderId())
                                .pieces()
                                .isEmpty())
                .mapToLong(plan -> leftoversToMake(plan.orderId()))
                .sum();
    }

    long leftoversToMake(String orderId) {
        return queue().stream()
                .filter(plan -> plan.orderId().equals(orderId))
                .flatMap(plan -> plans.get(plan.id().toString()).getPatterns().stream())
                .mapToLong(pattern -> pattern.getKeep().size()
                        + pattern.getPieces().stream()
                                .filter(piece -> piece.getLeftoverId() != null)
                                .count())
                .sum();
    }

    List<OpenPlan> queue() {
        return RealShop.MATERIALS.stream()
                .flatMap(material -> service.tables().openPlans(material).stream())
                .toList();
    }

    boolean isReady(OpenPlan plan) {
        return Readiness.read(service.tables(), plan).ready();
    }
}
