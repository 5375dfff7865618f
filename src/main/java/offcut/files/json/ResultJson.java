package offcut.files.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import offcut.buying.Valuation;
import offcut.calibration.Calibration;
import offcut.calibration.Comparison;
import offcut.calibration.Outcome;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.cutting.Stock;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.solver.Method;
import org.jspecify.annotations.Nullable;

/** Writes the result of a calibration, a simulation or a comparison as one line of JSON. */
public final class ResultJson {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    private static final int ESTIMATE_DECIMALS = 4;
    private static final int TOTAL_DECIMALS = 6;

    private ResultJson() {}

    /** The calibration file that {@link CalibrationJson} reads. */
    public static String calibration(Job setting, Method method, Calibration calibration) {
        return calibration(setting, method, calibration, null);
    }

    /** The same, with any {@link StockAdviceJson advice on the lengths to stock}. */
    public static String calibration(Job setting, Method method, Calibration calibration, @Nullable ObjectNode advice) {
        Unit unit = setting.unit();
        ObjectNode json = name(MAPPER.createObjectNode().put("version", CalibrationJson.VERSION), setting);
        policy(json, method, calibration.policy(setting.policy().wasteFactor()), unit);
        ArrayNode worth = json.putArray("worth");
        for (Worth.Point point : calibration.worth().points()) {
            worth.addObject().put("length", unit.number(point.length())).put("worth", unit.number(point.worth()));
        }
        json.put("optimalLeftovers", calibration.optimalLeftovers());
        json.putObject("band")
                .put("low", calibration.band().low())
                .put("high", calibration.band().high());
        json.put("deadBelow", unit.number(calibration.deadBelow()));
        ArrayNode dead = json.putArray("notWorthKeeping");
        for (Stock line : calibration.notWorthKeeping(setting.stock())) {
            dead.addObject().put("length", unit.number(line.length())).put("quantity", line.quantity());
        }
        ArrayNode trials = json.putArray("trials");
        for (Calibration.Trial trial : calibration.trials()) {
            trials.addObject()
                    .put("threshold", unit.number(trial.threshold()))
                    .put("criterion", estimate(trial.criterion()))
                    .put("leftovers", estimate(trial.leftovers()));
        }
        json.putObject("forecast")
                .put("wastePercent", estimate(calibration.forecast().wastePercent()))
                .put("wastePercentBefore", estimate(calibration.forecast().wastePercentBefore()))
                .put("uncertainty", estimate(calibration.forecast().uncertainty()));
        json.put("changed", calibration.changed()).put("ordersUsed", calibration.ordersUsed());
        calibration.notes().forEach(json.putArray("notes")::add);
        if (advice != null) {
            json.set("lengthsToStock", advice);
        }
        return line(json);
    }

    /** A simulation's totals, and the leftover count after each plan. */
    public static String simulation(Job setting, Method method, Outcome outcome, List<Integer> counts) {
        ObjectNode json = name(MAPPER.createObjectNode(), setting);
        outcome(policy(json, method, setting.policy(), setting.unit()), outcome);
        counts.forEach(json.putArray("leftoverCounts")::add);
        return line(json);
    }

    public static String comparison(Job setting, Valuation valuation, Comparison comparison) {
        ObjectNode json = name(MAPPER.createObjectNode(), setting)
                .put("ordersLearned", comparison.ordersLearned())
                .put("ordersJudged", comparison.ordersJudged());
        ArrayNode rows = json.putArray("methods");
        for (Comparison.Row row : comparison.rows()) {
            ObjectNode method = policy(rows.addObject(), row.method(), row.policy(), setting.unit());
            method.put("calibrated", row.calibrated());
            if (row.cutAheadDays() != null) {
                method.putObject("pooling").put("cutAheadDays", row.cutAheadDays());
            }
            outcome(method, row.outcome());
            Double kilograms = valuation.kilograms(
                    comparison.wasteSaved(row) * Valuation.metres(setting.unit().one()));
            if (kilograms != null) {
                method.put("kilogramsSaved", rounded(kilograms, 3));
            }
            if (row.materialCost() != null) {
                method.put("materialCost", row.materialCost()).put("moneySaved", comparison.moneySaved(row));
                PurchaseJson.currency(method, valuation.currency());
            }
        }
        return line(json);
    }

    private static ObjectNode name(ObjectNode json, Job setting) {
        return json.put("name", setting.name()).put("unit", setting.unit().symbol());
    }

    private static ObjectNode policy(ObjectNode json, Method method, Policy policy, Unit unit) {
        Length threshold = policy.threshold();
        return json.put("method", method.id())
                .put("threshold", threshold == null ? null : unit.number(threshold))
                .put("wasteFactor", BigDecimal.valueOf(policy.wasteFactor()).stripTrailingZeros());
    }

    private static void outcome(ObjectNode json, Outcome outcome) {
        json.put("orders", outcome.orders())
                .put("newBars", outcome.newBars())
                .put("newLength", total(outcome.newLength()))
                .put("pieceLength", total(outcome.pieceLength()))
                .put("waste", total(outcome.waste()))
                .put("wastePercent", estimate(outcome.wastePercent()))
                .put("leftoverChange", total(outcome.leftoverChange()))
                .put("criterion", total(outcome.criterion()))
                .put("leftovers", outcome.leftovers())
                .put("meanLeftovers", estimate(outcome.meanLeftovers()))
                .put("mostLeftovers", outcome.mostLeftovers())
                .put("unmetPieces", outcome.unmetPieces())
                .put("setups", outcome.setups());
    }

    private static BigDecimal estimate(double number) {
        return rounded(number, ESTIMATE_DECIMALS);
    }

    private static BigDecimal total(double number) {
        return rounded(number, TOTAL_DECIMALS);
    }

    static BigDecimal rounded(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }

    static String line(ObjectNode json) {
        try {
            return MAPPER.writeValueAsString(json) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
