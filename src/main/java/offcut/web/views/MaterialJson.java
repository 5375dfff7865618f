package offcut.web.views;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.messaging.avro.AvroJson;
import offcut.messaging.mapping.BarFields;
import offcut.messaging.mapping.CalibrationEvents;
import offcut.messaging.mapping.MaterialEvents;
import offcut.shop.material.BarLevel;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.Target;
import offcut.shop.order.OpenPlan;
import offcut.shop.order.PlanId;
import offcut.shop.view.MaterialState;
import offcut.shop.view.MaterialValue;
import offcut.web.http.Json;
import org.jspecify.annotations.Nullable;

/** A material as the routes show it. */
public final class MaterialJson {
    private MaterialJson() {}

    /** Its settings with today's stock, its figures, its rack and its calibrations. */
    public static ObjectNode whole(MaterialState state, List<OpenPlan> open) {
        Unit unit = state.material().unit();
        ObjectNode definition = AvroJson.tree(MaterialEvents.write(state.id(), state.material()));
        ObjectNode json = definition.deepCopy().setAll(figures(state));
        json.set("stock", Json.list(MaterialState.levels(state.bars(), open), level -> bars(level, unit)));
        json.set("lots", Json.list(state.lots(), bars -> LotJson.bars(bars, unit)));
        json.set("definition", definition);
        json.set("leftovers", leftovers(state, state.usableLeftovers(), open));
        json.set(
                "comingLeftovers",
                leftovers(
                        state,
                        state.rack().stream().filter(each -> !each.usable()).toList(),
                        open));
        json.set("calibration", calibration(state, state.calibration()));
        json.set("proposedCalibration", calibration(state, state.proposed()));
        return json;
    }

    /** What a list of materials shows of each. */
    static ObjectNode figures(MaterialState state) {
        Unit unit = state.material().unit();
        List<Leftover> usable = state.usableLeftovers();
        CalibrationResult calibration = state.calibration();
        ObjectNode json = Json.object()
                .put("material", state.id())
                .put("name", state.material().name())
                .put("unit", unit.symbol())
                .put("retired", state.material().retired())
                .put("leftoverCount", usable.size())
                .put(
                        "deadLeftovers",
                        calibration == null
                                ? 0
                                : usable.stream().filter(calibration::dead).count())
                .put("ordersPlanned", state.counters().get(Counter.ORDERS_PLANNED))
                .put("heldPieces", state.heldPieces())
                .put("yield", state.counters().get(Counter.PIECE_LENGTH) == 0 ? null : state.materialYield());
        json.set(
                "leftoverLength",
                Json.length(usable.stream().map(Leftover::length).reduce(Length.ZERO, Length::plus), unit));
        json.set("thresholdInForce", Json.length(state.policy().threshold(), unit));
        json.set("target", target(state.target().orElse(null)));
        return json.setAll(ValueJson.of(List.of(MaterialValue.of(state))));
    }

    public static JsonNode target(@Nullable Target target) {
        if (target == null) {
            return NullNode.getInstance();
        }
        return Json.object()
                .put("calibrationId", target.calibrationId())
                .put("optimalLeftovers", target.optimum())
                .put("low", target.band().low())
                .put("high", target.band().high());
    }

    /** An unlimited length has only bars that are reserved. */
    private static JsonNode bars(BarLevel level, Unit unit) {
        boolean counted = level.free().counted();
        return AvroJson.tree(BarFields.write(level.free(), unit))
                .put("onHand", counted ? Long.valueOf(level.onHand()) : null)
                .put("reserved", level.reserved())
                .put("missing", level.missing())
                .put("free", counted ? Integer.valueOf(level.free().quantity()) : null);
    }

    private static JsonNode leftovers(MaterialState state, List<Leftover> leftovers, List<OpenPlan> open) {
        Set<Long> uncut = open.stream().map(plan -> plan.id().number()).collect(Collectors.toSet());
        Unit unit = state.material().unit();
        return Json.list(
                leftovers, leftover -> leftover(state.id(), leftover, !uncut.contains(leftover.madeBy()), unit));
    }

    static ObjectNode leftover(String material, Leftover leftover, boolean exists, Unit unit) {
        ObjectNode json = Json.object()
                .put("id", leftover.id())
                .<ObjectNode>set("length", Json.length(leftover.length(), unit))
                .put("exists", exists)
                .put("madeBy", leftover.madeBy() <= 0 ? null : new PlanId(material, leftover.madeBy()).toString());
        if (!leftover.lot().isEmpty()) {
            json.put("lot", leftover.lot());
        }
        return leftover.location().isEmpty() ? json : json.put("location", leftover.location());
    }

    private static JsonNode calibration(MaterialState state, @Nullable CalibrationResult result) {
        return result == null ? NullNode.getInstance() : AvroJson.tree(CalibrationEvents.write(state, result));
    }
}
