package offcut.shop.planning;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import offcut.cutting.Length;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Alert;
import offcut.shop.material.PlanningSettings;
import offcut.shop.order.WaitingOrder;
import offcut.text.Plain;

/** Keeps the alert about held orders true: what to buy. */
public final class ShortageAlert {
    private final MaterialAggregate state;

    public ShortageAlert(MaterialAggregate state) {
        this.state = state;
    }

    /** It may run the solver. Call it only when no order is due, since what is short is not known before. */
    public void review() {
        List<WaitingOrder> held =
                state.waiting().all().stream().filter(WaitingOrder::lacksStock).toList();
        PlanningSettings settings = state.settings();
        if (settings == null || held.isEmpty()) {
            state.alerts().resolve(Alert.Type.SHORTAGE, "");
        } else {
            state.alerts().raise(Alert.Type.SHORTAGE, "", message(settings, held));
        }
        state.waiting().markReviewed();
    }

    private String message(PlanningSettings settings, List<WaitingOrder> held) {
        Unit unit = state.unit();
        long pieces = held.stream().mapToLong(WaitingOrder::pieceCount).sum();
        StringBuilder message = new StringBuilder(Plain.count(pieces, "piece"))
                .append(" of ")
                .append(held.size() == 1 ? "order " + held.get(0).orderId() : held.size() + " orders")
                .append(pieces == 1 ? " is held." : " are held.");
        PurchaseEstimate estimate = new PurchaseEstimate(state, settings, held).solve();
        Map<Length, Long> toBuy = new TreeMap<>(estimate.bars());
        toBuy.replaceAll((length, count) -> count + state.bars().missing(length));
        long missing = toBuy.keySet().stream().mapToLong(state.bars()::missing).sum();
        if (!toBuy.isEmpty()) {
            message.append(toBuy.entrySet().stream()
                    .map(entry -> Plain.count(entry.getValue(), "bar") + " of " + unit.text(entry.getKey()))
                    .collect(Collectors.joining(" and ", " Buy ", ".")));
        }
        if (missing > 0) {
            message.append(" That includes ")
                    .append(missing)
                    .append(" to replace bars that are missing for started plans.");
        }
        if (estimate.countsOnAwaitedLeftovers()) {
            message.append(" Some can be cut from leftovers, once the plans that make those are reported finished.");
        }
        estimate.longestWithoutBar()
                .ifPresent(piece -> message.append(" No new bar is long enough for a piece of ")
                        .append(unit.text(piece))
                        .append(held.size() == 1 ? "" : " in order " + orderWith(piece, held))
                        .append(". If its length or unit is wrong, amend the order; if not, buy bars of at least ")
                        .append(unit.text(piece.plus(settings.material().saw().frontTrim())
                                .plus(settings.material().saw().endTrim())))
                        .append("."));
        List<String> lots = held.stream()
                .flatMap(order -> order.pieces().stream())
                .map(Piece::lot)
                .filter(lot -> !lot.isEmpty())
                .distinct()
                .toList();
        if (!lots.isEmpty()) {
            message.append(lots.size() == 1 ? " Some pieces demand lot " : " Some pieces demand the lots ")
                    .append(Plain.shorten(String.join(", ", lots), 400))
                    .append(", of which too little is free: receive more, or amend the order.");
        }
        held.stream()
                .flatMap(order -> order.pieces().stream()
                        .flatMap(piece -> settings.material().whyImpossible(piece).stream())
                        .map(why -> " Amend order " + order.orderId() + ": " + why + "."))
                .findFirst()
                .ifPresent(message::append);
        return message.toString();
    }

    private static String orderWith(Length length, List<WaitingOrder> held) {
        return held.stream()
                .filter(order ->
                        order.pieces().stream().anyMatch(piece -> piece.length().equals(length)))
                .map(WaitingOrder::orderId)
                .findFirst()
                .orElseThrow();
    }
}
