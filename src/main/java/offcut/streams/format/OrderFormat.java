package offcut.streams.format;

import static offcut.streams.format.CuttingFormat.constant;
import static offcut.streams.format.CuttingFormat.each;
import static offcut.streams.format.CuttingFormat.ifAny;
import static offcut.streams.format.CuttingFormat.readPieces;
import static offcut.streams.format.CuttingFormat.writePieces;

import java.util.List;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.shop.order.ArchivedOrder;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.OrderHeader;
import offcut.shop.order.OrderPart;
import offcut.shop.order.OrderStatus;
import offcut.shop.order.OrderTiming;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.Retry;
import offcut.shop.order.Turn;
import offcut.shop.order.WaitingOrder;
import offcut.stored.StoredArchivedOrder;
import offcut.stored.StoredCut;
import offcut.stored.StoredHeading;
import offcut.stored.StoredIssuedPlan;
import offcut.stored.StoredKeptPiece;
import offcut.stored.StoredOrderHeader;
import offcut.stored.StoredOrderPart;
import offcut.stored.StoredPlan;
import offcut.stored.StoredPromise;
import offcut.stored.StoredRetry;
import offcut.stored.StoredTurn;
import offcut.stored.StoredWaitingOrder;

/** Orders and plans, to and from their stored types. */
final class OrderFormat {
    private OrderFormat() {}

    static StoredOrderHeader write(OrderHeader order) {
        return new StoredOrderHeader(
                order.orderId(),
                order.revision(),
                order.digest(),
                order.cancelled(),
                order.materials(),
                order.expired(),
                order.receivedAt());
    }

    static OrderHeader read(StoredOrderHeader order) {
        return new OrderHeader(
                order.getOrderId(),
                order.getRevision(),
                order.getDigest(),
                order.getCancelled(),
                List.copyOf(order.getMaterials()),
                List.copyOf(order.getExpired()),
                order.getReceivedAt());
    }

    static StoredArchivedOrder write(ArchivedOrder order) {
        return new StoredArchivedOrder(order.revision(), order.digest(), order.cancelled(), order.seenAt());
    }

    static ArchivedOrder read(StoredArchivedOrder order) {
        return new ArchivedOrder(order.getRevision(), order.getDigest(), order.getCancelled(), order.getSeenAt());
    }

    static StoredOrderPart write(OrderPart order) {
        return new StoredOrderPart(
                order.orderId(),
                order.revision(),
                order.machine(),
                order.position(),
                writePieces(order.pieces()),
                order.plans(),
                order.status().name(),
                order.changedAt(),
                order.expired(),
                BookFormat.write(order.timing()));
    }

    static OrderPart read(StoredOrderPart order) {
        return new OrderPart(
                order.getOrderId(),
                order.getRevision(),
                order.getMachine(),
                order.getPosition(),
                readPieces(order.getPieces()),
                List.copyOf(order.getPlans()),
                constant(OrderStatus.class, order.getStatus()),
                order.getChangedAt(),
                order.getExpired(),
                order.getTiming() == null
                        ? OrderTiming.unknown(order.getPosition())
                        : BookFormat.read(order.getTiming()));
    }

    static StoredWaitingOrder write(WaitingOrder order) {
        return new StoredWaitingOrder(
                order.orderId(),
                order.position(),
                writePieces(order.pieces()),
                order.triedAt(),
                ifAny(order.retry(), OrderFormat::write),
                order.formerPlan());
    }

    static WaitingOrder read(StoredWaitingOrder order) {
        return new WaitingOrder(
                order.getOrderId(),
                order.getPosition(),
                readPieces(order.getPieces()),
                order.getTriedAt(),
                ifAny(order.getRetry(), OrderFormat::read),
                order.getFormerPlan());
    }

    static StoredRetry write(Retry retry) {
        return new StoredRetry(retry.failures(), retry.at());
    }

    static Retry read(StoredRetry retry) {
        return new Retry(retry.getFailures(), retry.getAt());
    }

    static StoredPromise write(Promise promise) {
        return new StoredPromise(promise.leftoverId(), promise.orderId(), promise.formerMaker(), write(promise.turn()));
    }

    static Promise read(StoredPromise promise) {
        return new Promise(
                promise.getLeftoverId(), promise.getOrderId(), promise.getFormerMaker(), read(promise.getTurn()));
    }

    static StoredPlan write(PlanState state) {
        IssuedPlan plan = state.plan();
        StoredIssuedPlan issued = new StoredIssuedPlan(
                plan.id().material(),
                plan.id().number(),
                write(plan.heading()),
                plan.part(),
                plan.parts(),
                plan.dependsOn(),
                each(plan.cuts(), OrderFormat::write),
                each(plan.unmet(), CuttingFormat::write),
                plan.laterOrderIds(),
                each(plan.costs(), BuyingFormat::write));
        return new StoredPlan(
                issued,
                state.status().name(),
                state.machine(),
                state.startedBy(),
                state.inferred(),
                state.struck(),
                writePieces(state.spoiled()),
                state.changedAt(),
                state.unconfirmed(),
                LotFormat.writeNewBars(state.sources()),
                LotFormat.writeLeftovers(state.sources()));
    }

    static PlanState read(StoredPlan state) {
        StoredIssuedPlan plan = state.getPlan();
        IssuedPlan issued = new IssuedPlan(
                new PlanId(plan.getMaterial(), plan.getNumber()),
                read(plan.getHeading()),
                plan.getPart(),
                plan.getParts(),
                List.copyOf(plan.getDependsOn()),
                each(plan.getCuts(), OrderFormat::read),
                each(plan.getUnmet(), CuttingFormat::read),
                List.copyOf(plan.getLaterOrderIds()),
                each(plan.getCosts(), BuyingFormat::read));
        return new PlanState(
                issued,
                constant(PlanState.Status.class, state.getStatus()),
                state.getMachine(),
                state.getStartedBy(),
                state.getInferred(),
                List.copyOf(state.getStruck()),
                readPieces(state.getSpoiled()),
                state.getChangedAt(),
                List.copyOf(state.getUnconfirmed()),
                LotFormat.read(state.getNewBarLots(), state.getSources()));
    }

    private static StoredHeading write(IssuedPlan.Heading heading) {
        return new StoredHeading(
                heading.orderId(),
                heading.revision(),
                heading.unit().name(),
                CuttingFormat.write(heading.saw()),
                ifAny(heading.threshold(), Length::ticks),
                heading.calibrationId(),
                CuttingFormat.write(heading.totals()),
                heading.plannedAt(),
                write(heading.turn()),
                heading.replaces(),
                ifAny(heading.release(), BookFormat::write));
    }

    private static IssuedPlan.Heading read(StoredHeading heading) {
        return new IssuedPlan.Heading(
                heading.getOrderId(),
                heading.getRevision(),
                constant(Unit.class, heading.getUnit()),
                CuttingFormat.read(heading.getSaw()),
                ifAny(heading.getThreshold(), Length::new),
                heading.getCalibrationId(),
                CuttingFormat.read(heading.getTotals()),
                heading.getPlannedAt(),
                read(heading.getTurn()),
                List.copyOf(heading.getReplaces()),
                ifAny(heading.getRelease(), BookFormat::read));
    }

    private static StoredCut write(Cut cut) {
        return new StoredCut(
                CuttingFormat.write(cut.pattern()),
                cut.fetch(),
                cut.keep(),
                each(cut.keptPieces(), kept -> new StoredKeptPiece(kept.index(), kept.id())));
    }

    private static Cut read(StoredCut cut) {
        return new Cut(
                CuttingFormat.read(cut.getPattern()),
                List.copyOf(cut.getFetch()),
                List.copyOf(cut.getKeep()),
                each(cut.getKeptPieces(), kept -> new Cut.KeptPiece(kept.getIndex(), kept.getId())));
    }

    private static StoredTurn write(Turn turn) {
        return new StoredTurn(turn.number(), turn.since());
    }

    private static Turn read(StoredTurn turn) {
        return new Turn(turn.getNumber(), turn.getSince());
    }
}
