package offcut.shop.aggregate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.shop.material.Counter;
import offcut.shop.material.PastOrder;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Notice;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.PlanState;
import offcut.shop.order.Tally;
import offcut.shop.order.Timer;
import offcut.shop.order.WaitingOrder;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** One material's orders and their plans as stored. It keeps the waiting list and each order's status in step with them. */
public final class OrderRegister {
    private final MaterialAggregate books;
    private final Set<String> touched = new LinkedHashSet<>();
    private final Set<String> reopened = new LinkedHashSet<>();
    private boolean waitingChanged;

    public OrderRegister(MaterialAggregate books) {
        this.books = books;
    }

    @Nullable
    public OrderPart find(String orderId) {
        return books.draft.get(Table.ORDERS, orderId);
    }

    public OrderPart get(String orderId) {
        return books.draft.require(Table.ORDERS, orderId);
    }

    @Nullable
    public PlanState findPlan(long number) {
        return books.draft.get(Table.PLANS, Table.id(number));
    }

    public PlanState plan(long number) {
        return books.draft.require(Table.PLANS, Table.id(number));
    }

    public List<PlanState> plansOf(OrderPart order) {
        return order.plans().stream().map(this::plan).toList();
    }

    public List<Piece> open(OrderPart order) {
        return order.open(plansOf(order));
    }

    /** Records a new order or revision. Its earlier plans stay with it. */
    public void revise(MaterialMessage.Revise revision) {
        OrderPart known = find(revision.orderId());
        long position = known == null ? books.add(Counter.ORDERS_SEEN, 1) : known.position();
        books.draft.put(
                Table.ORDERS,
                revision.orderId(),
                new OrderPart(
                        revision.orderId(),
                        revision.revision(),
                        revision.machine(),
                        position,
                        revision.pieces(),
                        known == null ? List.of() : known.plans(),
                        OrderStatus.WAITING,
                        books.now));
        reopen(revision.orderId());
        remember(position, revision.pieces());
    }

    /** Stores a plan, and keeps its order's list of plans in force right. */
    public void save(PlanState booking) {
        books.draft.put(Table.PLANS, Table.id(booking.number()), booking);
        OrderPart order = get(booking.orderId());
        boolean inForce = booking.status() != PlanState.Status.WITHDRAWN;
        if (inForce != order.plans().contains(booking.number())) {
            List<Long> plans = new ArrayList<>(order.plans());
            if (!plans.remove((Long) booking.number())) {
                plans.add(booking.number());
            }
            books.draft.put(
                    Table.ORDERS,
                    order.orderId(),
                    order.withPlans(plans.stream().sorted().toList()));
        }
        touched.add(order.orderId());
    }

    /** Notes that this order's status may have changed. */
    public void touch(String orderId) {
        touched.add(orderId);
    }

    /** Notes that the pieces which this order still needs may have changed. */
    public void reopen(String orderId) {
        reopened.add(orderId);
        touched.add(orderId);
    }

    /** Puts each reopened order that needs pieces on the waiting list, due for an attempt, and takes the others off. */
    public void queueReopened() {
        for (String orderId : reopened) {
            OrderPart order = get(orderId);
            List<Piece> open = open(order);
            setWaiting(order, open.isEmpty() ? null : WaitingOrder.untried(order, open));
            books.retryFrom(order.position());
        }
        reopened.clear();
    }

    public void setWaiting(OrderPart order, @Nullable WaitingOrder waiting) {
        waitingChanged = true;
        if (waiting == null) {
            books.draft.delete(Table.WAITING, Table.id(order.position()));
        } else {
            books.draft.put(Table.WAITING, Table.id(order.position()), waiting);
        }
    }

    public boolean waitingChanged() {
        return waitingChanged;
    }

    /** Gives every order that this event touched its new status, says so, and starts its retention anew. */
    public void publishTouched() {
        for (String orderId : touched) {
            OrderPart order = get(orderId);
            publish(order, status(order));
            books.setTimer(Timer.Kind.ORDER, orderId);
        }
    }

    public void archive(String orderId) {
        touched.remove(orderId);
        publish(get(orderId), OrderStatus.ARCHIVED);
    }

    private void publish(OrderPart before, OrderStatus status) {
        OrderPart order = before.with(status, books.now);
        List<PlanState> plans = plansOf(order);
        books.draft.put(Table.ORDERS, order.orderId(), order);
        books.draft.tell(new Notice.OrderChanged(books.materialId, books.unit(), order, order.open(plans), plans));
    }

    private OrderStatus status(OrderPart order) {
        if (order.pieces().isEmpty()) {
            return OrderStatus.CANCELLED;
        }
        WaitingOrder waiting = books.draft.get(Table.WAITING, Table.id(order.position()));
        if (waiting != null) {
            return waiting.triedAt() == 0 ? OrderStatus.WAITING : OrderStatus.HELD;
        }
        List<PlanState.Status> statuses = plansOf(order).stream()
                .filter(booking -> !booking.plan().cuts().isEmpty())
                .map(PlanState::status)
                .distinct()
                .toList();
        if (statuses.equals(List.of(PlanState.Status.PLANNED))) {
            return OrderStatus.PLANNED;
        }
        return statuses.equals(List.of(PlanState.Status.FINISHED)) ? OrderStatus.FINISHED : OrderStatus.STARTED;
    }

    private void remember(long position, List<Piece> pieces) {
        if (position > books.get(Counter.ORDERS_SEEN) - PastOrder.KEPT) {
            List<Piece> unlabelled = pieces.stream()
                    .map(piece -> new Piece(piece.length(), piece.quantity()))
                    .toList();
            books.draft.put(
                    Table.HISTORY,
                    Table.id(position % PastOrder.KEPT),
                    new PastOrder(position, Tally.of(unlabelled).pieces()));
        }
        pieces.stream().map(Piece::length).min(Length::compareTo).ifPresent(shortest -> {
            long seen = books.get(Counter.SHORTEST_PIECE);
            books.set(Counter.SHORTEST_PIECE, seen == 0 ? shortest.ticks() : Math.min(seen, shortest.ticks()));
        });
    }
}
