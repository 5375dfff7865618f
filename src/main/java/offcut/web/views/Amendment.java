package offcut.web.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Stock;
import offcut.shop.material.Bars;
import offcut.shop.material.Leftover;
import offcut.shop.order.Cut;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.view.MaterialState;
import offcut.shop.view.OrderState.Share;

/**
 * Foresees the job that a new revision makes for one material: started work counts toward it, and the other plans give
 * their stock back. It leaves out that later orders which fetch those plans' leftovers are planned again too.
 */
public final class Amendment {
    private Amendment() {}

    public static Job job(MaterialState state, Share share, List<Piece> pieces) {
        List<PlanState> withdrawn = share.plans().stream()
                .filter(booking -> booking.status() == PlanState.Status.PLANNED)
                .toList();
        List<PlanState> started = new ArrayList<>(share.plans());
        started.removeAll(withdrawn);
        OrderPart was = share.order();
        OrderPart revised = new OrderPart(
                was.orderId(),
                was.revision(),
                was.machine(),
                was.position(),
                pieces,
                was.plans(),
                was.status(),
                was.changedAt());
        return new MaterialState(
                        state.id(),
                        state.material(),
                        new Bars(state.bars().lines().stream()
                                .map(bars -> refilled(bars, withdrawn))
                                .toList()),
                        rackWithout(withdrawn, state.rack()),
                        state.calibration(),
                        state.proposed(),
                        state.counters(),
                        state.waiting())
                .job(state.id(), revised.open(started));
    }

    private static Stock refilled(Stock bars, List<PlanState> withdrawn) {
        int back = withdrawn.stream()
                .flatMap(booking -> booking.plan().cuts().stream())
                .filter(cut ->
                        cut.fetch().isEmpty() && cut.pattern().stock().length().equals(bars.length()))
                .mapToInt(cut -> cut.pattern().count())
                .sum();
        return bars.counted() ? bars.withQuantity(bars.quantity() + back) : bars;
    }

    private static List<Leftover> rackWithout(List<PlanState> withdrawn, List<Leftover> rack) {
        List<Leftover> after = new ArrayList<>(rack);
        List<Cut> cuts = withdrawn.stream()
                .flatMap(booking -> booking.plan().cuts().stream())
                .toList();
        cuts.forEach(cut -> cut.fetch()
                .forEach(id -> after.add(new Leftover(id, cut.pattern().stock().length(), 0, true))));
        Set<String> neverMade =
                cuts.stream().flatMap(cut -> cut.keep().stream()).collect(Collectors.toSet());
        after.removeIf(leftover -> neverMade.contains(leftover.id()));
        return after;
    }
}
