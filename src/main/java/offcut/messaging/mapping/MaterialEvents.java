package offcut.messaging.mapping;

import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import offcut.calibration.Band;
import offcut.calibration.Schedule;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Limits;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import offcut.cutting.Worth;
import offcut.events.MaterialBand;
import offcut.events.MaterialEvent;
import offcut.events.MaterialPooling;
import offcut.shop.material.Material;
import offcut.shop.material.Pooling;
import offcut.shop.material.ShopLimits;
import offcut.shop.material.Supply;
import offcut.shop.message.MaterialMessage;
import offcut.solver.Method;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/** A material's definition, from its event and back. */
public final class MaterialEvents {
    private MaterialEvents() {}

    public static Addressed<MaterialMessage> read(MaterialEvent event) {
        String id = Fields.id("material", event.getMaterial());
        Unit unit = Fields.unit(event.getUnit());
        Saw saw = saw(event, unit);
        Length threshold = event.getThreshold() == null ? null : Fields.length("threshold", event.getThreshold(), unit);
        if (event.getThresholdPinned() && threshold == null) {
            throw new BadInputException("thresholdPinned is true, but there is no threshold; give the one to pin");
        }
        Integer capacity = event.getRackCapacity();
        if (capacity != null && capacity < 1) {
            throw new BadInputException("rackCapacity is " + capacity + "; give 1 or more, or none for no limit");
        }
        Policy policy = new Policy(
                threshold, Objects.requireNonNullElse(event.getWasteFactor(), Policy.USUAL_WASTE_FACTOR), Worth.NONE);
        Supply supply = BarFields.supply(event, unit);
        // A job checks what holds between the bars.
        Job setting = new Job(id, unit, saw, policy, BarFields.stock(event, unit, supply.valuation()), List.of());
        MaterialBand band = event.getBand();
        return new Addressed<>(
                id,
                new MaterialMessage.Define(
                        new Material(
                                Fields.text("name", event.getName(), Limits.LABEL),
                                unit,
                                saw,
                                threshold,
                                policy.wasteFactor(),
                                setting.stock(),
                                Fields.at(
                                        "method",
                                        () -> Method.of(Fields.text("method", event.getMethod(), ShopLimits.ID))),
                                event.getThresholdPinned(),
                                capacity,
                                event.getKeepOnlyReportedCuts(),
                                event.getApproveCalibrations(),
                                band == null ? null : new Band(band.getLow(), band.getHigh()),
                                event.getReportsCuts(),
                                event.getRetired(),
                                event.getPooling() == null ? null : read(event.getPooling()),
                                supply,
                                limit("maxStockLengths", event.getMaxStockLengths())),
                        onHand(event, unit)));
    }

    /** The event that would define the material just as it is. */
    public static MaterialEvent write(String id, Material material) {
        Unit unit = material.unit();
        Length threshold = material.threshold();
        Band band = material.band();
        return MaterialEvent.newBuilder()
                .setMaterial(id)
                .setName(material.name())
                .setUnit(unit.symbol())
                .setKerf(Fields.number(material.saw().kerf(), unit))
                .setFrontTrim(Fields.number(material.saw().frontTrim(), unit))
                .setEndTrim(Fields.number(material.saw().endTrim(), unit))
                .setHeight(Fields.numberUnlessZero(material.saw().section().height(), unit))
                .setSymmetry(material.saw().section().symmetry().id())
                .setMaxPieces(unlessZero(material.saw().maxPieces()))
                .setMaxLengths(unlessZero(material.saw().maxLengths()))
                .setSetupCost(Fields.numberUnlessZero(material.saw().setupCost(), unit))
                .setBundle(unlessZero(material.saw().bundle()))
                .setThreshold(threshold == null ? null : Fields.number(threshold, unit))
                .setWasteFactor(material.wasteFactor())
                .setStock(BarFields.write(material))
                .setOffered(Fields.map(material.supply().offered(), line -> BarFields.write(line, unit)))
                .setWeightPerMetre(material.supply().valuation().weightPerMetre())
                .setCurrency(material.supply().valuation().currency())
                .setMaxStockLengths(unlessZero(material.maxStockLengths()))
                .setOrdersPerYear(material.supply().ordersPerYear())
                .setReportsCuts(material.reportsCuts())
                .setRetired(material.retired())
                .setPooling(material.pooling() == null ? null : write(material.pooling()))
                .setMethod(material.method().id())
                .setThresholdPinned(material.thresholdPinned())
                .setRackCapacity(material.rackCapacity())
                .setKeepOnlyReportedCuts(material.keepOnlyReportedCuts())
                .setApproveCalibrations(material.approveCalibrations())
                .setBand(band == null ? null : new MaterialBand(band.low(), band.high()))
                .build();
    }

    public static MaterialPooling write(Pooling pooling) {
        return new MaterialPooling(
                pooling.cutAheadDays(),
                pooling.releaseAt().toString(),
                pooling.timeZone().getId(),
                pooling.usePlannedLeftovers());
    }

    private static Pooling read(MaterialPooling pooling) {
        int days = pooling.getCutAheadDays();
        if (days < 0 || days > Schedule.MOST_DAYS_AHEAD) {
            throw new BadInputException("pooling.cutAheadDays is " + days + "; give 0 to " + Schedule.MOST_DAYS_AHEAD);
        }
        String time = pooling.getReleaseAt().strip();
        if (!time.matches("([01]?\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?")) {
            throw new BadInputException(
                    "pooling.releaseAt is " + Plain.quote(time) + "; give a time from 00:00 to 23:59");
        }
        try {
            return new Pooling(
                    days,
                    LocalTime.parse(time.indexOf(':') == 1 ? "0" + time : time),
                    ZoneId.of(pooling.getTimeZone().strip()),
                    pooling.getUsePlannedLeftovers());
        } catch (DateTimeException fault) {
            throw new BadInputException(
                    "pooling.timeZone is " + Plain.quote(pooling.getTimeZone())
                            + ", which is no time zone; give one such as Europe/Berlin, America/Chicago or UTC",
                    fault);
        }
    }

    private static Saw saw(MaterialEvent event, Unit unit) {
        return new Saw(
                Fields.length("kerf", event.getKerf(), unit),
                Fields.length("frontTrim", event.getFrontTrim(), unit),
                Fields.length("endTrim", event.getEndTrim(), unit),
                new Section(
                        Fields.length("height", Objects.requireNonNullElse(event.getHeight(), 0.0), unit),
                        Fields.at(
                                "symmetry",
                                () -> Symmetry.of(Fields.text("symmetry", event.getSymmetry(), ShopLimits.ID)))),
                limit("maxPieces", event.getMaxPieces()),
                limit("maxLengths", event.getMaxLengths()),
                Fields.length("setupCost", Objects.requireNonNullElse(event.getSetupCost(), 0.0), unit),
                limit("bundle", event.getBundle()));
    }

    /** A saw has 0 for no limit. */
    private static int limit(String field, @Nullable Integer given) {
        if (given != null && given < 1) {
            throw new BadInputException(field + " is " + given + "; give 1 or more, or leave it out");
        }
        return given == null ? 0 : given;
    }

    private static @Nullable Integer unlessZero(int limit) {
        return limit == 0 ? null : limit;
    }

    private static List<Length> onHand(MaterialEvent event, Unit unit) {
        List<Length> lengths = event.getStock().stream()
                .filter(bar -> bar.getOnHand() != null)
                .map(bar -> unit.length(bar.getLength()))
                .toList();
        if (Boolean.FALSE.equals(event.getReportsCuts()) && (!lengths.isEmpty() || event.getKeepOnlyReportedCuts())) {
            throw new BadInputException(
                    "reportsCuts is false, but " + (lengths.isEmpty() ? "keepOnlyReportedCuts" : "onHand")
                            + " needs the reports; leave one of them out");
        }
        return lengths;
    }
}
