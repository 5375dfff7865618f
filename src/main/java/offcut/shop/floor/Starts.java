package offcut.shop.floor;

import java.time.Duration;
import offcut.cutting.BadInputException;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.message.MaterialMessage.CutReport;
import offcut.shop.message.Notice;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import org.jspecify.annotations.Nullable;

/** Who may start a plan, and who may take a start back. */
final class Starts {
    /** A start that comes so soon after its own machine's finish was sent before it. A later one is a second cut. */
    private static final Duration OVERTAKEN_WITHIN = Duration.ofMinutes(5);

    private final MaterialAggregate state;

    Starts(MaterialAggregate state) {
        this.state = state;
    }

    /** Whether a plan belongs to another machine than this one, as far as both are named. */
    static boolean isAnothers(PlanState plan, @Nullable String machine) {
        return machine != null && plan.startedBy() != null && !machine.equals(plan.startedBy());
    }

    /** Tells the saw to stop if it must not cut this plan, and says whether it did. */
    boolean refuse(PlanState plan, CutReport report) {
        String why;
        if (plan.status() == Status.WITHDRAWN) {
            why = "is withdrawn";
        } else if (plan.status() == Status.FINISHED
                && report.hasOnlyStatus()
                && (state.now() - plan.changedAt() > OVERTAKEN_WITHIN.toMillis()
                        || (report.machine() != null && !report.machine().equals(plan.startedBy())))) {
            why = "is cut already";
        } else if (plan.status() == Status.STARTED && isAnothers(plan, report.machine())) {
            why = "is being cut on " + plan.startedBy();
        } else {
            return false;
        }
        PlanId id = plan.plan().id();
        String ifCut = plan.status() == Status.FINISHED ? "" : " If it is cut already, report it finished.";
        state.changes().tell(new Notice.Refused("Stop: plan " + id + " " + why + ". Do not cut it." + ifCut));
        state.alerts()
                .inform(
                        Alert.Type.START_REFUSED,
                        id.toString(),
                        (report.machine() == null ? "A saw" : "Machine " + report.machine()) + " has started plan " + id
                                + ", which " + why + ". Tell the operator to stop." + ifCut);
        return true;
    }

    /** The plan is as if it had never been started. So if its order has changed meanwhile, it is now withdrawn. */
    void takeBack(PlanState plan, @Nullable String machine) {
        if (plan.status() == Status.PLANNED || plan.status() == Status.WITHDRAWN) {
            return;
        }
        PlanLifecycle lifecycle = new PlanLifecycle(state);
        String cannot = "the start of plan " + plan.plan().id() + " cannot be taken back: ";
        if (plan.status() == Status.FINISHED) {
            throw new BadInputException(
                    cannot + "it is finished. If it was not cut, report its pieces as spoiled and correct the stock");
        }
        if (isAnothers(plan, machine)) {
            throw new BadInputException(
                    cannot + plan.startedBy() + " has it. Take it back as that machine, or with no machine");
        }
        if (!plan.spoiled().isEmpty() || !lifecycle.usedOutputs(plan).isEmpty()) {
            throw new BadInputException(
                    cannot + "part of it is cut, as spoiled pieces or a used leftover show. Finish it");
        }
        PlanState planned = plan.with(Status.PLANNED, null, state.now());
        state.plans().save(planned);
        if (!planned.isOpen()
                || !state.plans().ordersOf(planned).stream()
                        .allMatch(order -> order.wantsAllOf(state.plans().of(order)))) {
            lifecycle.withdraw(planned, "its start was taken back, and its order no longer asks for all of it");
        }
    }
}
