package offcut.messaging.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import offcut.buying.BarLine;
import offcut.buying.OnHand;
import offcut.buying.Price;
import offcut.buying.Valuation;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Unit;
import offcut.events.MaterialEvent;
import offcut.events.MovementItem;
import offcut.events.MovementType;
import offcut.events.StockMovementEvent;
import offcut.files.CutListOptions;
import offcut.files.InputFile;
import offcut.files.stock.MaterialSettings;
import offcut.files.stock.StockMaterial;
import offcut.files.stock.StockTable;
import offcut.messaging.Outbound;
import offcut.messaging.Topic;
import offcut.messaging.mapping.BarFields;
import offcut.messaging.mapping.Fields;
import offcut.text.Plain;
import org.jspecify.annotations.Nullable;

/**
 * A table of stock as events.
 *
 * @param unit the unit of the events
 * @param material the material of the rows that name none, or empty
 */
public record StockTableEvents(StockTable table, Unit unit, String material) {
    /** So many fit one record even with the longest ids, lots and locations. */
    private static final int ITEMS_A_MOVEMENT = 1_000;

    /**
     * The table, if this list of what is on hand says more than a cut list can: lots, locations, or bars beside leftovers.
     * Any other is for the reader of cut lists, which knows more layouts and says what is wrong with one.
     *
     * @param warn hears why lots or locations are left out, if they are
     */
    public static Optional<StockTable> ifMoreThanAList(
            InputFile file, CutListOptions options, boolean receipt, Consumer<String> warn) {
        boolean several = !file.members().isEmpty();
        if (several || !options.columns().isEmpty()) {
            if ((several ? file.members().stream().map(InputFile::read) : Stream.of(file))
                    .anyMatch(each -> StockTable.hasLotsOrLocations(each, options))) {
                warn.accept("lots and locations are left out; to keep them, "
                        + (several ? "send each file on its own" : "rename the headings in place of using --column"));
            }
            return Optional.empty();
        }
        try {
            StockTable table = receipt ? StockTable.read(file, options) : StockTable.readRack(file, options);
            return Optional.of(table)
                    .filter(read -> read.materials().stream()
                            .flatMap(each -> each.onHand().stream())
                            .anyMatch(bars -> bars.leftover() == receipt || !(bars.lot() + bars.location()).isEmpty()));
        } catch (BadInputException fault) {
            if (StockTable.hasLotsOrLocations(file, options)) {
                warn.accept("lots and locations are left out, because of this: " + fault.getMessage());
            }
            return Optional.empty();
        }
    }

    /** A definition for each material. Bars with a lot, and leftovers, follow it in movements that are named after their content. */
    public List<Outbound<?>> definitions() {
        List<Outbound<?>> events = new ArrayList<>();
        for (StockMaterial each : table.materials()) {
            if (each.name().isEmpty()
                    && table.materials().size() > 1
                    && each.onHand().isEmpty()) {
                continue;
            }
            events.add(new Outbound<>(Topic.MATERIALS, definition(each)));
            List<OnHand> moved = each.onHand().stream()
                    .filter(bars -> bars.leftover() || !bars.lot().isEmpty())
                    .toList();
            String id = "table-"
                    + ContentId.of(moved.stream()
                            .map(bars -> List.of(
                                    bars.length().ticks(),
                                    bars.quantity(),
                                    bars.leftover(),
                                    bars.id(),
                                    bars.lot(),
                                    bars.location())));
            movements(id, each, moved).forEach(movement -> events.add(new Outbound<>(Topic.STOCK_MOVEMENTS, movement)));
        }
        return events;
    }

    /** What is on hand, as receipts and found leftovers. */
    public List<StockMovementEvent> movements(String movementId) {
        List<StockMovementEvent> movements = new ArrayList<>();
        for (StockMaterial each : table.materials()) {
            if (each.ownsBars() || (each.name().isEmpty() && !each.toBuy().isEmpty())) {
                throw new BadInputException("new bars of " + Plain.quote(name(each))
                        + " have no quantity; give one, or send the table as materials");
            }
            movements.addAll(movements(movementId, each, each.onHand()));
        }
        return movements;
    }

    /** How the table was read, and what the events leave out of it. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(table.notes());
        if (table.materials().stream()
                .flatMap(each -> each.onHand().stream())
                .anyMatch(bars -> !bars.leftover() && !bars.location().isEmpty())) {
            notes.add("The service keeps no locations of new bars");
        }
        if (table.materials().stream()
                .anyMatch(each -> each.onHand().stream()
                        .anyMatch(bars -> !bars.leftover() && isUnlimited(each, bars.length())))) {
            notes.add("A length that also has a row without a quantity is unlimited, and only its lots are counted");
        }
        return notes;
    }

    private MaterialEvent definition(StockMaterial source) {
        MaterialSettings settings = source.settings();
        return MaterialEvent.newBuilder()
                .setMaterial(name(source))
                .setUnit(unit.symbol())
                .setKerf(Objects.requireNonNullElse(number(settings.kerf()), 0.0))
                .setFrontTrim(Objects.requireNonNullElse(number(settings.frontTrim()), 0.0))
                .setEndTrim(Objects.requireNonNullElse(number(settings.endTrim()), 0.0))
                .setThreshold(number(settings.threshold()))
                .setWasteFactor(settings.wasteFactor())
                .setHeight(number(settings.height()))
                .setSymmetry(Objects.requireNonNullElse(settings.symmetry(), Symmetry.NONE)
                        .id())
                .setMaxPieces(settings.maxPieces())
                .setMaxLengths(settings.maxLengths())
                .setSetupCost(number(settings.setupCost()))
                .setBundle(settings.bundle())
                .setMaxStockLengths(settings.maxStockLengths())
                .setWeightPerMetre(source.valuation().weightPerMetre())
                .setCurrency(source.valuation().currency())
                .setStock(Fields.map(stock(source), line -> BarFields.write(line, unit)))
                .setOffered(Fields.map(source.offered(), line -> BarFields.write(line, unit)))
                .build();
    }

    /** The bars of a lot are not counted here, since their receipt adds them. */
    private static List<BarLine> stock(StockMaterial source) {
        Map<Length, BarLine> counted = new LinkedHashMap<>();
        for (OnHand bars : source.onHand()) {
            if (!bars.leftover() && !isUnlimited(source, bars.length())) {
                BarLine before =
                        counted.getOrDefault(bars.length(), new BarLine(bars.length(), null, null, 0, bars.price()));
                long quantity = (long) before.quantity() + (bars.lot().isEmpty() ? bars.quantity() : 0);
                counted.put(
                        bars.length(),
                        new BarLine(
                                bars.length(),
                                null,
                                null,
                                (int) Math.min(quantity, Stock.UNLIMITED - 1L),
                                before.price()));
            }
        }
        return Stream.concat(source.toBuy().stream(), counted.values().stream()).toList();
    }

    private static boolean isUnlimited(StockMaterial source, Length length) {
        return source.toBuy().stream()
                .flatMap(line -> line.withPrice(null).bars(Valuation.NONE).stream())
                .anyMatch(bar -> bar.length().equals(length));
    }

    /** A long list takes several of each kind, numbered after the first. */
    private List<StockMovementEvent> movements(String movementId, StockMaterial source, List<OnHand> onHand) {
        List<StockMovementEvent> movements = new ArrayList<>();
        for (MovementType type : List.of(MovementType.RECEIPT, MovementType.FOUND)) {
            List<MovementItem> items = onHand.stream()
                    .filter(bars -> bars.quantity() > 0 && bars.leftover() == (type == MovementType.FOUND))
                    .map(this::item)
                    .toList();
            for (int from = 0; from < items.size(); from += ITEMS_A_MOVEMENT) {
                movements.add(new StockMovementEvent(
                        movementId + (movements.isEmpty() ? "" : "-" + (movements.size() + 1)),
                        name(source),
                        type,
                        items.subList(from, Math.min(items.size(), from + ITEMS_A_MOVEMENT)),
                        unit.symbol()));
            }
        }
        return movements;
    }

    private MovementItem item(OnHand bars) {
        Price price = bars.price();
        return new MovementItem(
                number(bars.length()),
                bars.quantity(),
                unlessEmpty(bars.id()),
                price != null && price.per() == Price.Per.BAR ? price.amount() : null,
                unlessEmpty(bars.lot()),
                bars.leftover() ? unlessEmpty(bars.location()) : null);
    }

    private String name(StockMaterial source) {
        String id = source.name().isEmpty() ? material : source.name();
        if (id.isEmpty()) {
            throw new BadInputException("some rows name no material; give one with --material");
        }
        return id;
    }

    private @Nullable Double number(@Nullable Length length) {
        return length == null ? null : Fields.number(length, unit);
    }

    private static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }
}
