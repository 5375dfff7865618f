package offcut.shop.floor;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Stock;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.PlanRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
import offcut.shop.message.Notice;
import offcut.shop.order.Cut;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import offcut.shop.order.Promise;
import org.jspecify.annotations.Nullable;

/**
 * Books, finishes and withdraws plans, and moves the stock with them. A withdrawal never reaches further than its own
 * plan: each leftover that it was to make for another plan becomes a {@link Promise} of one of its orders.
 */
public final class PlanLifecycle {
    private final MaterialAggregate state;
    private final Rack rack;
    private final PlanRegister plans;

    public PlanLifecycle(MaterialAggregate state) {
        this.state = state;
        rack = state.rack();
        plans = state.plans();
    }

    /** Stores a plan and takes its new bars from stock. The caller claims what it fetches, and adds what it makes. */
    public void book(PlanState plan) {
        plan.cuts().forEach(cut -> account(cut, 1));
        plans.save(plan);
    }

    /** Records that a plan makes this leftover: one that was promised, or a new one for the rack. */
    public void addOutput(long plan, Cut.Output output) {
        if (state.promises().remove(output.id()) != null) {
            Leftover promised = Objects.requireNonNull(rack.findAnywhere(output.id()));
            rack.update(promised.withMaker(plan).withLongest(output.longest()));
        } else {
            Material material = state.definition();
            boolean usable = material == null || !material.keepOnlyReportedCuts();
            rack.add(new Leftover(output.id(), output.length(), plan, usable, output.longest()));
        }
    }

    /** Its leftovers now exist, and so did those that it fetched. */
    void finish(PlanState plan, @Nullable String machine) {
        plans.save(plan.with(Status.FINISHED, machine, state.now()));
        claimsOf(plan).forEach(claim -> inferCut(claim.leftover()));
        for (Cut.Output output : plan.outputs()) {
            Leftover awaited = rack.find(output.id());
            if (awaited != null && !awaited.usable() && awaited.madeBy() == plan.number()) {
                rack.add(awaited.withUsable(true));
                state.stockGrew();
            }
        }
        if (state.pooling() != null && !plan.outputs().isEmpty()) {
            // Releases could not count on its leftovers until now.
            state.stockGrew();
        }
    }

    /**
     * Withdraws each of an order's plans that has not started. One that other orders share stands as long as this one
     * wants all of its pieces.
     *
     * @param alsoCut plans that are about to count for the order too
     */
    void withdrawUnstarted(String orderId, List<PlanState> alsoCut, Function<PlanState, String> reason) {
        for (PlanState plan : plans.of(state.orders().get(orderId))) {
            if (plan.status() == Status.PLANNED && !plan.isShared()) {
                withdraw(plan, reason.apply(plan));
            }
        }
        withdrawUnwanted(orderId, alsoCut, reason);
    }

    /** Withdraws only those that yield a piece too many. */
    void withdrawUnwanted(String orderId, List<PlanState> alsoCut, Function<PlanState, String> reason) {
        OrderPart order = state.orders().get(orderId);
        List<PlanState> counted =
                Stream.concat(alsoCut.stream(), plans.of(order).stream()).toList();
        order.unwanted(counted).forEach(plan -> withdraw(plan, reason.apply(plan)));
    }

    /** Gives a plan's stock back, and puts its pieces up for planning again. */
    public void withdraw(PlanState plan, String reason) {
        DoubledLeftovers.passOn(state, plan, plan.cuts());
        claimsOf(plan).forEach(this::release);
        String keeper = keeperOfPromises(plan);
        plan.cuts().forEach(cut -> unbook(plan, cut, keeper));
        new BarLots(state).giveBack(plan);
        plans.save(plan.with(Status.WITHDRAWN, null, state.now()));
        long former = plan.plan().heading().release() == null ? 0 : plan.number();
        plans.ordersOf(plan).forEach(order -> state.orders().reopen(order.orderId(), former));
        state.changes().tell(new Notice.Withdrawn(plan, reason));
        state.stockGrew();
    }

    /** Takes the bar that fetches this leftover out of a plan that has started. The leftover itself is left as it is. */
    void strike(PlanState plan, String leftoverId) {
        Cut bar = plan.plan().barFetching(leftoverId);
        Set<String> onBar =
                bar.orderedPieces().stream().map(plan.plan()::orderOf).collect(Collectors.toSet());
        List<OrderPart> concerned = plans.ordersOf(plan).stream()
                .filter(order -> onBar.contains(order.orderId()))
                .toList();
        String keeper = keeperOfPromises(concerned).orElseGet(() -> keeperOfPromises(plan));
        DoubledLeftovers.passOn(state, plan, List.of(bar));
        unbook(plan, bar, keeper);
        plans.save(plan.withStruck(List.of(leftoverId)));
        state.orders().reopen(keeper);
        concerned.forEach(order -> state.orders().reopen(order.orderId()));
    }

    /** Undoes {@link #strike}. The caller claims the leftover, and adds what the bar makes. */
    void unstrike(PlanState plan, String leftoverId) {
        account(plan.plan().barFetching(leftoverId), 1);
        plans.save(plan.unstrike(leftoverId));
    }

    /** Puts a claimed leftover back on the rack. One that was promised only for the sake of this claim is dropped. */
    void release(Claim claim) {
        if (state.promises().remove(claim.leftover().id()) == null) {
            rack.put(claim.leftover());
        } else {
            rack.remove(claim.leftover().id());
        }
    }

    /** Withdraws the newest plans that hold new bars of this length and have not started, until there are enough. */
    void freeBars(Length length, BooleanSupplier enough, String reason) {
        freeBars(length, plan -> true, enough, reason);
    }

    void freeBars(Length length, Predicate<OpenPlan> which, BooleanSupplier enough, String reason) {
        for (OpenPlan plan = plans.openBefore(Long.MAX_VALUE);
                plan != null && !enough.getAsBoolean();
                plan = plans.openBefore(plan.id().number())) {
            if (!plan.started() && plan.newBars().containsKey(length) && which.test(plan)) {
                withdraw(plans.get(plan.id().number()), reason);
            }
        }
    }

    /** Those of a plan's leftovers that are known to be cut up, which shows that the plan has been worked on. */
    List<String> usedOutputs(PlanState plan) {
        return plan.outputs().stream()
                .map(Cut.Output::id)
                .filter(id -> rack.madeBy(plan.number(), id) != null && state.isCutUp(id))
                .toList();
    }

    /** The leftovers that a plan holds. */
    public List<Claim> claimsOf(PlanState plan) {
        return plan.fetches().stream()
                .flatMap(id -> Stream.ofNullable(rack.claimOf(plan.number(), id)))
                .toList();
    }

    /** A leftover was there, so its bar was cut, and so was the bar that made that one. Their plans cannot be withdrawn now. */
    void inferCut(Leftover used) {
        Promise promise = state.promises().remove(used.id());
        if (promise != null) {
            rack.update(used.withMaker(promise.formerMaker()));
        }
        for (Leftover leftover = used; leftover != null && plans.open(leftover.madeBy()) != null; ) {
            PlanState maker = plans.get(leftover.madeBy());
            if (maker.status() == Status.PLANNED) {
                plans.save(maker.inferStart(state.now()));
            }
            Claim source = maker.plan()
                    .barMaking(leftover.id())
                    .flatMap(bar -> bar.fetch().stream().findFirst())
                    .map(id -> rack.claimOf(maker.number(), id))
                    .filter(claim -> !claim.cut())
                    .orElse(null);
            if (source != null) {
                rack.claim(new Claim(source.leftover(), source.plan(), true));
                if (source.leftover().promised()) {
                    inferCut(source.leftover());
                }
            }
            leftover = source == null ? null : source.leftover();
        }
    }

    /** The order whose next plan is to make the leftovers that this plan will not. */
    private String keeperOfPromises(PlanState plan) {
        List<OrderPart> orders = plans.ordersOf(plan);
        return keeperOfPromises(orders).orElse(orders.get(0).orderId());
    }

    /** The first that is not cancelled, and one that is released if there is any. */
    private static Optional<String> keeperOfPromises(List<OrderPart> orders) {
        return orders.stream()
                .filter(order -> !order.pieces().isEmpty())
                .min(Comparator.comparing(order -> order.timing().release() == null))
                .map(OrderPart::orderId);
    }

    private void unbook(PlanState plan, Cut cut, String keeper) {
        account(cut, -1);
        for (Cut.Output output : cut.outputs()) {
            Leftover leftover = rack.madeBy(plan.number(), output.id());
            if (leftover == null || state.isCutUp(output.id())) {
                continue;
            }
            if (rack.claimOn(output.id()) == null) {
                rack.remove(output.id());
            } else {
                rack.update(leftover.withMaker(Leftover.PROMISED));
                state.promises()
                        .add(new Promise(
                                output.id(),
                                keeper,
                                plan.number(),
                                plan.plan().heading().turn()));
            }
        }
    }

    /** Books a cut's bars as cut, or with -1 as not cut after all. */
    private void account(Cut cut, int sign) {
        Pattern pattern = cut.pattern();
        Stock stock = pattern.stock();
        long bars = (long) sign * pattern.count();
        if (!stock.leftover()) {
            if (bars < 0 && stock.counted() && state.bars().find(stock.length()).isEmpty()) {
                // A definition since has dropped this length, but the bars are still there.
                state.set(state.bars().with(stock.withQuantity(0)));
            }
            state.set(state.bars().plus(stock.length(), -bars));
        }
        state.add(
                Counter.PIECE_LENGTH,
                bars * pattern.pieceLength().minus(cut.keptPieceLength()).ticks());
        state.add(Counter.WASTE, bars * pattern.waste().ticks());
    }
}
