package offcut.streams.format;

import static offcut.streams.format.CuttingFormat.constant;
import static offcut.streams.format.CuttingFormat.each;
import static offcut.streams.format.CuttingFormat.ifAny;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import offcut.cutting.Length;
import offcut.cutting.Unit;
import offcut.shop.material.Alert;
import offcut.shop.material.Bars;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Counters;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
import offcut.shop.material.SeenId;
import offcut.shop.material.Supply;
import offcut.solver.Method;
import offcut.stored.StoredAlert;
import offcut.stored.StoredBars;
import offcut.stored.StoredClaim;
import offcut.stored.StoredCounters;
import offcut.stored.StoredLeftover;
import offcut.stored.StoredMaterial;
import offcut.stored.StoredSeenId;
import offcut.stored.StoredStock;
import org.apache.avro.Schema.Field;

/** A material's definition, stock, counters and alerts, to and from their stored types. */
final class MaterialFormat {
    /** Each counter is the field of its name, written in camel case. */
    private static final Map<Counter, Integer> COUNTER_FIELDS = new EnumMap<>(Counter.class);

    static {
        for (Field field : StoredCounters.getClassSchema().getFields()) {
            COUNTER_FIELDS.put(
                    Counter.valueOf(field.name().replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT)), field.pos());
        }
    }

    private MaterialFormat() {}

    static StoredMaterial write(Material material) {
        return new StoredMaterial(
                material.name(),
                material.unit().name(),
                CuttingFormat.write(material.saw()),
                ifAny(material.threshold(), Length::ticks),
                material.wasteFactor(),
                each(material.stock(), CuttingFormat::write),
                material.method().name(),
                material.thresholdPinned(),
                material.rackCapacity(),
                material.keepOnlyReportedCuts(),
                material.approveCalibrations(),
                ifAny(material.band(), CuttingFormat::write),
                material.reportsCuts(),
                material.retired(),
                ifAny(material.pooling(), BookFormat::write),
                BuyingFormat.write(material.supply()),
                material.maxStockLengths());
    }

    static Material read(StoredMaterial material) {
        return new Material(
                material.getName(),
                constant(Unit.class, material.getUnit()),
                CuttingFormat.read(material.getSaw()),
                ifAny(material.getThreshold(), Length::new),
                material.getWasteFactor(),
                each(material.getStock(), CuttingFormat::read),
                constant(Method.class, material.getMethod()),
                material.getThresholdPinned(),
                material.getRackCapacity(),
                material.getKeepOnlyReportedCuts(),
                material.getApproveCalibrations(),
                ifAny(material.getBand(), CuttingFormat::read),
                material.getReportsCuts(),
                material.getRetired(),
                ifAny(material.getPooling(), BookFormat::read),
                Objects.requireNonNullElse(ifAny(material.getSupply(), BuyingFormat::read), Supply.NONE),
                material.getMaxStockLengths());
    }

    static StoredBars write(Bars bars) {
        return new StoredBars(
                each(bars.lines(), CuttingFormat::write),
                each(
                        List.copyOf(bars.missing().entrySet()),
                        count -> new StoredStock(count.getKey().ticks(), count.getValue(), false, null)));
    }

    static Bars read(StoredBars bars) {
        return new Bars(
                each(bars.getLines(), CuttingFormat::read),
                bars.getMissing().stream()
                        .collect(Collectors.toMap(count -> new Length(count.getLength()), StoredStock::getQuantity)));
    }

    static StoredCounters write(Counters counters) {
        StoredCounters stored = new StoredCounters();
        COUNTER_FIELDS.forEach((counter, field) -> stored.put(field, counters.get(counter)));
        return stored;
    }

    static Counters read(StoredCounters stored) {
        Counters counters = Counters.ZERO;
        for (Map.Entry<Counter, Integer> field : COUNTER_FIELDS.entrySet()) {
            counters = counters.with(field.getKey(), (Long) stored.get(field.getValue()));
        }
        return counters;
    }

    static StoredLeftover write(Leftover leftover) {
        return new StoredLeftover(
                leftover.id(),
                leftover.length().ticks(),
                leftover.madeBy(),
                leftover.usable(),
                leftover.longest().ticks(),
                leftover.lot(),
                leftover.location());
    }

    static Leftover read(StoredLeftover leftover) {
        return new Leftover(
                leftover.getId(),
                new Length(leftover.getLength()),
                leftover.getMadeBy(),
                leftover.getUsable(),
                new Length(leftover.getLongest()),
                leftover.getLot(),
                leftover.getLocation());
    }

    static StoredClaim write(Claim claim) {
        return new StoredClaim(write(claim.leftover()), claim.plan(), claim.cut(), claim.assumed());
    }

    static Claim read(StoredClaim claim) {
        return new Claim(read(claim.getLeftover()), claim.getPlan(), claim.getCut(), claim.getAssumed());
    }

    static StoredAlert write(Alert alert) {
        return new StoredAlert(
                alert.id(),
                alert.type().name(),
                alert.subject(),
                alert.material(),
                alert.message(),
                alert.informs(),
                alert.raisedAt(),
                alert.changedAt(),
                alert.resolvedAt(),
                alert.closedByHand());
    }

    static Alert read(StoredAlert alert) {
        return new Alert(
                alert.getId(),
                constant(Alert.Type.class, alert.getType()),
                alert.getSubject(),
                alert.getMaterial(),
                alert.getMessage(),
                alert.getInforms(),
                alert.getRaisedAt(),
                alert.getChangedAt(),
                alert.getResolvedAt(),
                alert.getClosedByHand());
    }

    static StoredSeenId write(SeenId seen) {
        return new StoredSeenId(seen.seenAt(), seen.digest());
    }

    static SeenId read(StoredSeenId seen) {
        return new SeenId(seen.getSeenAt(), seen.getDigest());
    }
}
