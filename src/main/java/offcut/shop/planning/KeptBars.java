package offcut.shop.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.material.Bars;
import offcut.shop.material.Leftover;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.Tally;

/** The bars of withdrawn plans that a {@link Replacement} cuts just as they were, and the pieces and stock that remain. */
final class KeptBars {
    private final MaterialAggregate state;
    private final Saw saw;
    private final Tally wanted;
    private final Predicate<Leftover> allowed;
    private final List<Cut> cuts = new ArrayList<>();
    private final Set<String> fetched = new HashSet<>();
    private Bars bars;

    KeptBars(MaterialAggregate state, Saw saw, List<Piece> wanted, Predicate<Leftover> allowed) {
        this.state = state;
        this.saw = saw;
        this.wanted = Tally.of(wanted);
        this.allowed = allowed;
        bars = state.bars();
    }

    List<Cut> cuts() {
        return cuts;
    }

    Bars freeBars() {
        return bars;
    }

    List<Piece> remainingPieces() {
        return wanted.pieces();
    }

    boolean mayFetch(Leftover leftover) {
        return !fetched.contains(leftover.id()) && allowed.test(leftover);
    }

    /**
     * Takes over one bar, if its stock is there and its pieces are still wanted. Its remainder keeps its id.
     *
     * @param asWanted gives a piece of the bar the order id that it has among the wanted ones
     */
    boolean keep(IssuedPlan former, Cut bar, UnaryOperator<Piece> asWanted) {
        Pattern pattern = bar.pattern();
        Symmetry symmetry = saw.section().symmetry();
        List<Piece> before = pattern.pieces().stream().map(asWanted).toList();
        if (!former.heading().saw().equals(saw)
                || !bar.keptPieces().isEmpty()
                || !isInStock(bar)
                || !wanted.hasAll(before, symmetry)) {
            return false;
        }
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : before) {
            int sameLabel = wanted.take(piece, symmetry);
            if (sameLabel > 0) {
                pieces.add(piece.withQuantity(sameLabel));
            }
            pieces.addAll(wanted.takeAny(piece, piece.quantity() - sameLabel, symmetry));
        }
        Stock stock = pattern.stock().leftover()
                ? pattern.stock()
                : bars.find(pattern.stock().length()).orElseThrow();
        bars = stock.leftover() ? bars : bars.plus(stock.length(), -1);
        fetched.addAll(bar.fetch());
        cuts.add(new Cut(
                new Pattern(stock, 1, pieces, pattern.remainder(), pattern.remainderKept(), pattern.mitreLoss()),
                bar.fetch(),
                bar.keep(),
                List.of()));
        return true;
    }

    private boolean isInStock(Cut bar) {
        Length length = bar.pattern().stock().length();
        if (bar.fetch().isEmpty()) {
            return bars.find(length).filter(line -> line.quantity() > 0).isPresent();
        }
        Leftover source = state.rack().find(bar.fetch().get(0));
        return source != null && source.length().equals(length) && mayFetch(source);
    }
}
