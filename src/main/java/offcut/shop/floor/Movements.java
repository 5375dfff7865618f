package offcut.shop.floor;

import java.util.List;
import offcut.cutting.BadInputException;
import offcut.cutting.Stock;
import offcut.shop.aggregate.Alerts;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.material.Alert;
import offcut.shop.material.Leftover;
import offcut.shop.material.ShopLimits;
import offcut.shop.message.MaterialMessage.Move;

/** Applies stock movements. They need no definition of the material, so a rack can be loaded first. */
public final class Movements {
    private final MaterialAggregate books;
    private final Rack rack;
    private final PlanLifecycle plans;
    private final PlanRepair mending;
    private final Alerts alerts;

    public Movements(MaterialAggregate books, Rack rack, PlanLifecycle plans, PlanRepair mending, Alerts alerts) {
        this.books = books;
        this.rack = rack;
        this.plans = plans;
        this.mending = mending;
        this.alerts = alerts;
    }

    public void apply(Move move) {
        if (!books.firstSight("movement " + move.movementId())) {
            return;
        }
        List<Move.Item> items = move.items();
        if (move.kind() == Move.Kind.FOUND) {
            checkRoom(items);
            items.forEach(item -> rack.reserve(item.leftoverId()));
        } else if (move.kind() == Move.Kind.MEASURED || move.kind() == Move.Kind.SCRAPPED) {
            // All are checked first, since mending one can take another off the rack.
            for (int i = 0; i < items.size(); i++) {
                checkKnown("items[" + i + "].leftoverId", items.get(i).leftoverId());
            }
        }
        for (int i = 0; i < items.size(); i++) {
            Move.Item item = items.get(i);
            switch (move.kind()) {
                case RECEIPT, CORRECTION -> count("items[" + i + "]", item);
                case FOUND -> shelve("items[" + i + "]", item);
                case MEASURED -> mending.resize(item.leftoverId(), item.length());
                case SCRAPPED -> mending.lose(item.leftoverId());
            }
        }
    }

    private void count(String field, Move.Item item) {
        String length = books.unit().text(item.length());
        if (books.bars().find(item.length()).isEmpty()) {
            if (item.quantity() < 0) {
                throw new BadInputException(field + ".length is " + length
                        + ", but the material has no such bars to remove; check the length and the unit");
            }
            if (books.bars().lines().size() >= ShopLimits.BAR_LENGTHS) {
                throw new BadInputException(field + ".length would pass the limit of " + ShopLimits.BAR_LENGTHS
                        + " bar lengths in a material; enter odd lengths as FOUND leftovers");
            }
            books.set(books.bars().with(new Stock(item.length(), 0, false, item.price())));
        }
        if (item.quantity() < 0) {
            plans.freeBars(item.length(), -(long) item.quantity(), "its bars of " + length + " are not in stock");
            long lacking = books.bars().lacking(item.length(), -(long) item.quantity());
            if (lacking > 0) {
                alerts.raise(
                        Alert.Type.RACK_MISMATCH,
                        "A correction removes " + lacking + " more bars of " + length
                                + " than are free. The count is now 0; check that started plans have their bars.");
            }
        }
        books.set(books.bars().plus(item.length(), item.quantity()));
        books.retryFrom(0);
    }

    private void shelve(String field, Move.Item item) {
        if (!item.leftoverId().isEmpty()) {
            if (mending.usedUp(item.leftoverId())) {
                throw new BadInputException(field + ".leftoverId \"" + item.leftoverId()
                        + "\" is that of a leftover which was cut lately; give another id or none");
            }
            Leftover awaited = rack.find(item.leftoverId());
            if (rack.claimOn(item.leftoverId()) != null || (awaited != null && awaited.usable())) {
                throw new BadInputException(field + ".leftoverId \"" + item.leftoverId()
                        + "\" is in use; give another id or none, or correct its length with MEASURED");
            }
        }
        for (int i = 0; i < item.quantity(); i++) {
            rack.put(new Leftover(
                    item.leftoverId().isEmpty() ? rack.newId() : item.leftoverId(), item.length(), 0, true));
        }
        books.retryFrom(0);
    }

    private void checkRoom(List<Move.Item> items) {
        long after = rack.usable().size()
                + items.stream().mapToLong(Move.Item::quantity).sum();
        if (after > ShopLimits.RACK) {
            throw new BadInputException("items would bring the rack to " + after + " leftovers, over the limit of "
                    + ShopLimits.RACK + "; enter bars of one length as a RECEIPT");
        }
    }

    private void checkKnown(String field, String id) {
        if (!rack.knows(id) || mending.usedUp(id)) {
            throw new BadInputException(field + " \"" + id + "\" is not on the rack of " + books.materialId
                    + "; check the id, or enter the leftover as FOUND");
        }
    }
}
