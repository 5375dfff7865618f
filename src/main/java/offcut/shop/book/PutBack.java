package offcut.shop.book;

import offcut.cutting.BadInputException;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.floor.PlanLifecycle;
import offcut.shop.floor.PlanRepair;
import offcut.shop.order.BookEntry;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.text.Plain;

/** Returns a plan that has not started to the order book. Its orders wait there for the next release, even if they are due. */
public final class PutBack {
    private PutBack() {}

    public static void apply(MaterialAggregate state, long number) {
        Releases.requirePooling(state, "PUT_BACK");
        String subject = "subject " + Plain.quote(state.planId(number).toString());
        if (SeenIds.isRepeat(state, SeenIds.ofPutBack(number), 0, subject)) {
            return;
        }
        PlanState plan = state.plans().find(number);
        if (plan == null) {
            throw new BadInputException(subject + " is no known plan; give the planId of one in the queue");
        }
        if (plan.status() != PlanState.Status.PLANNED) {
            throw new BadInputException(subject + " cannot be put back: it is "
                    + switch (plan.status()) {
                        case WITHDRAWN -> "withdrawn already. Look in the queue for a plan that replaces it";
                        case STARTED -> "started. If nothing is cut yet, take the start back first";
                        default -> "finished";
                    });
        }
        SeenIds.note(state, SeenIds.ofPutBack(number), 0);
        new PlanLifecycle(state).withdraw(plan, "it was put back into the order book");
        for (OrderPart order : state.plans().ordersOf(plan)) {
            state.promises().of(order.orderId()).stream()
                    .filter(promise -> promise.formerMaker() == number)
                    .forEach(new PlanRepair(state)::breakPromise);
        }
        for (OrderPart order : state.plans().ordersOf(plan)) {
            state.orders().save(order.withRelease(null));
            state.book().put(BookEntry.of(order, order.unplanned(state.plans().of(order))));
        }
    }
}
