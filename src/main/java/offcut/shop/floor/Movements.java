package offcut.shop.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.cutting.Length;
import offcut.cutting.Stock;
import offcut.shop.aggregate.LeftoverTags;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.material.Alert;
import offcut.shop.material.Claim;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.ContentDigest;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.MaterialMessage.Move.Item;
import offcut.text.Plain;

/** Applies stock movements. They need no definition of the material, so a rack can be loaded first. */
public final class Movements {
    private final MaterialAggregate state;
    private final Rack rack;
    private final PlanRepair repair;

    public Movements(MaterialAggregate state) {
        this.state = state;
        rack = state.rack();
        repair = new PlanRepair(state);
    }

    public void apply(MaterialMessage.Move move) {
        String key = SeenIds.ofMovement(move.movementId());
        long digest = ContentDigest.of(move);
        if (SeenIds.isRepeat(state, key, digest, "movementId " + Plain.quote(move.movementId()))) {
            return;
        }
        List<Item> items = move.items();
        boolean corrects =
                move.kind() == MaterialMessage.Move.Kind.MEASURED || move.kind() == MaterialMessage.Move.Kind.SCRAPPED;
        Set<Length> before = corrects ? lengthsOnRecord(items) : Set.of();
        switch (move.kind()) {
            case RECEIPT, CORRECTION -> each(items, this::count);
            case FOUND -> {
                checkRoom(items);
                items.forEach(item -> LeftoverTags.reserve(state, item.leftoverId()));
                each(items, this::addFound);
            }
            case MEASURED -> {
                // All are checked first, since mending one can take another off the rack.
                List<Length> lengths = new ArrayList<>();
                each(
                        items,
                        (field, item) ->
                                lengths.add(Measurements.possible(state, field, known(field, item), item.length())));
                items.forEach(item -> new LeftoverLots(state).mark(item.leftoverId(), item.lot(), item.location()));
                for (int i = 0; i < items.size(); i++) {
                    if (lengths.get(i).exceeds(Length.ZERO)
                            && rack.findAnywhere(items.get(i).leftoverId()) != null) {
                        repair.resize(items.get(i).leftoverId(), lengths.get(i));
                        Measurements.warnIfLongerThanAnyBar(state, items.get(i).leftoverId(), lengths.get(i));
                    }
                }
            }
            case SCRAPPED -> {
                each(items, this::known);
                items.forEach(item -> repair.lose(item.leftoverId()));
            }
        }
        before.forEach(length -> Measurements.endWarning(state, length));
        warnIfRetired(move);
        SeenIds.note(state, key, digest);
    }

    private Set<Length> lengthsOnRecord(List<Item> items) {
        return items.stream()
                .map(item -> rack.findAnywhere(item.leftoverId()))
                .filter(Objects::nonNull)
                .map(Leftover::length)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static void each(List<Item> items, BiConsumer<String, Item> action) {
        for (int i = 0; i < items.size(); i++) {
            action.accept("items[" + i + "]", items.get(i));
        }
    }

    private void count(String field, Item item) {
        Length length = item.length();
        String text = state.unit().text(length);
        if (state.bars().find(length).isEmpty()) {
            if (item.quantity() < 0) {
                throw new BadInputException(field + ".length is " + text
                        + ", but the material has no such bars to remove; check the length and the unit");
            }
            if (state.bars().lines().size() >= ShopLimits.BAR_LENGTHS) {
                throw new BadInputException(field + ".length would pass the limit of " + ShopLimits.BAR_LENGTHS
                        + " bar lengths in a material; enter odd lengths as FOUND leftovers");
            }
            state.set(state.bars().with(new Stock(length, 0, false, item.price())));
        }
        if (item.lot() != null && !item.lot().isEmpty()) {
            new BarLots(state).count(field, length, item.lot(), item.quantity());
        }
        LongSupplier lacking = () -> state.bars().lacking(length, -(long) item.quantity());
        new PlanLifecycle(state)
                .freeBars(length, () -> lacking.getAsLong() == 0, "its bars of " + text + " are not in stock");
        if (lacking.getAsLong() > 0) {
            state.alerts()
                    .inform(
                            Alert.Type.RACK_MISMATCH,
                            "bars of " + text,
                            "A correction removes " + lacking.getAsLong() + " more bars of " + text
                                    + " than were free. None is free now; check that started plans have their bars.");
        }
        state.set(state.bars().plus(length, item.quantity()));
        state.stockGrew();
    }

    private void addFound(String field, Item item) {
        String tag = item.leftoverId();
        Leftover other = tag.isEmpty() || state.isCutUp(tag) ? null : rack.findAnywhere(tag);
        if (other != null && (other.usable() || rack.find(tag) == null)) {
            Claim claim = rack.claimOn(tag);
            throw new BadInputException(field + ".leftoverId " + Plain.quote(tag) + " is in use"
                    + (claim == null ? "" : " until plan " + state.planId(claim.plan()) + " is finished")
                    + "; give another id or none, or correct its length with MEASURED");
        }
        Measurements.warnIfLongerThanAnyBar(state, tag, item.length());
        for (int i = 0; i < item.quantity(); i++) {
            rack.put(Leftover.found(tag.isEmpty() ? LeftoverTags.next(state) : tag, item.length())
                    .withLot(Objects.requireNonNullElse(item.lot(), ""))
                    .withLocation(Objects.requireNonNullElse(item.location(), "")));
        }
        state.stockGrew();
    }

    private void checkRoom(List<Item> items) {
        long after =
                rack.usable().count() + items.stream().mapToLong(Item::quantity).sum();
        if (after > ShopLimits.RACK) {
            throw new BadInputException("items would bring the rack to " + after + " leftovers, over the limit of "
                    + ShopLimits.RACK + "; enter bars of one length as a RECEIPT");
        }
    }

    private Leftover known(String field, Item item) {
        Leftover leftover = rack.findAnywhere(item.leftoverId());
        if (leftover == null || state.isCutUp(item.leftoverId())) {
            throw new BadInputException(field + ".leftoverId " + Plain.quote(item.leftoverId())
                    + " is not on the rack of " + state.id() + "; check the id, or enter the leftover as FOUND");
        }
        return leftover;
    }

    private void warnIfRetired(MaterialMessage.Move move) {
        Material material = state.definition();
        boolean adds =
                move.kind() == MaterialMessage.Move.Kind.RECEIPT || move.kind() == MaterialMessage.Move.Kind.FOUND;
        if (adds && material != null && material.retired()) {
            state.alerts()
                    .inform(
                            Alert.Type.UNKNOWN_MATERIAL,
                            "movement " + move.movementId(),
                            "Stock movement " + move.movementId() + " has added stock to " + state.id()
                                    + ", which is retired. Put it back in use, or book the stock to the right material.");
        }
    }
}
