package offcut.messaging;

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
import offcut.events.PlanEvent;
import offcut.events.PlanPattern;
import offcut.events.PlanPiece;
import offcut.events.PlanTotals;
import offcut.events.UnmetPieces;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import org.jspecify.annotations.Nullable;

/** Plans and withdrawals as the machines get them. */
public final class PlanEvents {
    private PlanEvents() {}

    public static PlanEvent planned(PlanState state) {
        IssuedPlan plan = state.plan();
        Unit unit = plan.heading().unit();
        Mitres mitres = plan.isMitred() ? new Mitres(plan.heading().saw(), unit) : null;
        return heading(state)
                .setStatus(PlanState.Status.PLANNED.name())
                .setPatterns(plan.cuts().stream()
                        .map(cut -> pattern(cut, unit, mitres))
                        .toList())
                .setUnmet(plan.unmet().stream().map(line -> unmet(line, unit)).toList())
                .build();
    }

    /** It has no patterns, so that a machine which overlooks the status cuts nothing twice. */
    static PlanEvent withdrawn(PlanState state, String reason) {
        return heading(state)
                .setStatus(PlanState.Status.WITHDRAWN.name())
                .setReason(reason)
                .build();
    }

    private static PlanEvent.Builder heading(PlanState state) {
        IssuedPlan plan = state.plan();
        IssuedPlan.Heading heading = plan.heading();
        Unit unit = heading.unit();
        Length threshold = heading.threshold();
        Totals totals = heading.totals();
        String material = plan.id().material();
        return PlanEvent.newBuilder()
                .setPlanId(plan.id().toString())
                .setOrderId(heading.orderId())
                .setMaterial(material)
                .setRevision(heading.revision())
                .setMachine(state.machine())
                .setUnit(unit.symbol())
                .setHeight(Fields.numberUnlessZero(heading.saw().section().height(), unit))
                .setKerf(Fields.number(heading.saw().kerf(), unit))
                .setFrontTrim(Fields.number(heading.saw().frontTrim(), unit))
                .setEndTrim(Fields.number(heading.saw().endTrim(), unit))
                .setThreshold(threshold == null ? null : Fields.number(threshold, unit))
                .setCalibrationId(heading.calibrationId())
                .setDependsOn(ids(material, plan.dependsOn()))
                .setReplaces(ids(material, heading.replaces()))
                .setTotals(new PlanTotals(
                        totals.bars(),
                        Fields.number(totals.waste(), unit),
                        Fields.number(totals.leftoverChange(), unit),
                        totals.criterion(),
                        totals.objective(),
                        totals.lowerBound(),
                        totals.optimal(),
                        totals.setups()))
                .setPart(plan.part())
                .setParts(plan.parts())
                .setPlannedAt(heading.plannedAt());
    }

    private static List<String> ids(String material, List<Long> numbers) {
        return numbers.stream()
                .map(number -> new PlanId(material, number).toString())
                .toList();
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
                cut.keep());
    }
}
