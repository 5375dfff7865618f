package offcut.messaging.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import offcut.cutting.Length;
import offcut.cutting.Mitres;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Totals;
import offcut.cutting.Unit;
import offcut.cutting.Unmet;
import offcut.events.PatternLot;
import offcut.events.PlanEvent;
import offcut.events.PlanPattern;
import offcut.events.PlanPiece;
import offcut.events.PlanShare;
import offcut.events.PlanTotals;
import offcut.events.UnmetPieces;
import offcut.pooling.OpenStacks;
import offcut.shop.order.BarSources;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.text.Repeat;
import org.jspecify.annotations.Nullable;

/** Plans and withdrawals as the machines get them. */
public final class PlanEvents {
    private PlanEvents() {}

    public static PlanEvent planned(PlanState state) {
        IssuedPlan plan = state.plan();
        Unit unit = plan.heading().unit();
        Mitres mitres = plan.isMitred() ? new Mitres(plan.heading().saw(), unit) : null;
        PlanEvent event = heading(state, PlanState.Status.PLANNED, "");
        plan.cuts().forEach(cut -> event.getPatterns().add(pattern(cut, unit, mitres)));
        event.setCosts(Fields.map(
                plan.costs(),
                share -> new PlanShare(share.orderId(), share.cost().doubleValue(), share.currency())));
        if (!state.sources().isEmpty()) {
            addSources(state, event.getPatterns());
        }
        plan.unmet().forEach(line -> event.getUnmet().add(unmet(line, unit)));
        if (plan.heading().release() != null) {
            event.setOpenOrders(OpenStacks.most(Fields.map(plan.cuts(), Cut::pattern)));
        }
        return event;
    }

    /** It has no patterns, so that a machine which overlooks the status cuts nothing twice. */
    public static PlanEvent withdrawn(PlanState state, String reason) {
        return heading(state, PlanState.Status.WITHDRAWN, reason);
    }

    private static PlanEvent heading(PlanState state, PlanState.Status status, String reason) {
        IssuedPlan plan = state.plan();
        IssuedPlan.Heading heading = plan.heading();
        Unit unit = heading.unit();
        Length threshold = heading.threshold();
        Totals totals = heading.totals();
        String material = plan.id().material();
        PlanEvent event = new PlanEvent();
        event.setPlanId(plan.id().toString());
        event.setOrderId(heading.orderId());
        event.setMaterial(material);
        event.setStatus(status.name());
        event.setRevision(heading.revision());
        event.setMachine(state.machine());
        event.setUnit(unit.symbol());
        event.setKerf(Fields.number(heading.saw().kerf(), unit));
        event.setFrontTrim(Fields.number(heading.saw().frontTrim(), unit));
        event.setEndTrim(Fields.number(heading.saw().endTrim(), unit));
        event.setHeight(Fields.numberUnlessZero(heading.saw().section().height(), unit));
        event.setThreshold(threshold == null ? null : Fields.number(threshold, unit));
        event.setCalibrationId(heading.calibrationId());
        event.setDependsOn(ids(material, plan.dependsOn()));
        event.setReplaces(ids(material, heading.replaces()));
        event.setCosts(List.of());
        event.setPatterns(new ArrayList<>());
        event.setUnmet(new ArrayList<>());
        event.setTotals(new PlanTotals(
                totals.bars(),
                Fields.number(totals.waste(), unit),
                Fields.number(totals.leftoverChange(), unit),
                totals.criterion(),
                totals.objective(),
                totals.lowerBound(),
                totals.optimal(),
                totals.setups()));
        event.setPart(plan.part());
        event.setParts(plan.parts());
        event.setReason(reason);
        event.setPlannedAt(heading.plannedAt());
        event.setOrderIds(plan.orderIds());
        event.setReleaseId(heading.release() == null ? null : heading.release().id());
        return event;
    }

    private static List<String> ids(String material, List<Long> numbers) {
        return Fields.map(numbers, number -> new PlanId(material, number).toString());
    }

    private static UnmetPieces unmet(Unmet line, Unit unit) {
        UnmetPieces unmet = PieceFields.write(new UnmetPieces(), line.piece(), unit);
        unmet.setReason(line.reason().text());
        return unmet;
    }

    /** Only a plan with mitres gives angles and positions, and then for every piece. */
    private static PlanPattern pattern(Cut cut, Unit unit, @Nullable Mitres mitres) {
        Pattern pattern = cut.pattern();
        Map<Integer, String> leftoverIds = new HashMap<>();
        cut.keptPieces().forEach(kept -> leftoverIds.put(kept.index(), kept.id()));
        List<PlanPiece> pieces = new ArrayList<>();
        Iterator<Mitres.Placement> placements = mitres == null
                ? Collections.emptyIterator()
                : mitres.placements(pattern).iterator();
        for (int index = 0; index < pattern.pieces().size(); index++) {
            Piece row = pattern.pieces().get(index);
            for (int i = 0; i < row.quantity(); i++) {
                PlanPiece piece = PieceFields.write(new PlanPiece(), row, unit);
                piece.setLeftoverId(leftoverIds.get(index));
                if (placements.hasNext()) {
                    PieceFields.writeAngles(piece, row.angles());
                    piece.setPosition(Fields.number(placements.next().position(), unit));
                }
                pieces.add(piece);
            }
        }
        return new PlanPattern(
                Fields.number(pattern.stock().length(), unit),
                pattern.stock().leftover(),
                pattern.count(),
                pieces,
                Fields.number(pattern.remainder(), unit),
                pattern.remainderKept(),
                cut.fetch(),
                cut.keep(),
                List.of(),
                List.of());
    }

    private static void addSources(PlanState state, List<PlanPattern> patterns) {
        List<List<BarSources.BarLot>> lotsByCut =
                state.sources().lotsOf(state.plan().cuts());
        for (int i = 0; i < patterns.size(); i++) {
            PlanPattern pattern = patterns.get(i);
            List<String> lots = Fields.map(lotsByCut.get(i), BarSources.BarLot::lot);
            if (!lots.stream().allMatch(String::isEmpty)) {
                pattern.setLots(Fields.map(Repeat.of(lots), run -> new PatternLot(run.item(), run.count())));
            }
            List<String> locations = Fields.map(
                    pattern.getFetch(), id -> state.sources().leftover(id).location());
            if (!locations.stream().allMatch(String::isEmpty)) {
                pattern.setLocations(locations);
            }
        }
    }
}
