package offcut.cutting;

import java.util.List;

/**
 * One order, and all that is needed to plan it.
 *
 * @param unit the unit in which the plan's figures are given
 * @param maxStockLengths the most different lengths of new bar in the plan, or 0 for any number
 */
public record Job(
        String name, Unit unit, Saw saw, Policy policy, List<Stock> stock, List<Piece> pieces, int maxStockLengths) {
    public Job {
        stock = List.copyOf(stock);
        pieces = List.copyOf(pieces);
        requireAtMost("stock", stock.size(), "lines", Limits.STOCK_LINES);
        requireAtMost("pieces", pieces.size(), "lines", Limits.PIECE_LINES);
        if (maxStockLengths < 0) {
            throw new BadInputException("maxStockLengths is " + maxStockLengths + "; give 1 or more, or leave it out");
        }
        Mitres mitres = new Mitres(saw, unit);
        long count = 0;
        for (Piece piece : pieces) {
            count += piece.quantity();
            mitres.requirePossible(piece);
        }
        requireAtMost("pieces", count, "pieces", Limits.PIECES);
        boolean priced = false;
        boolean unpriced = false;
        for (Stock bar : stock) {
            priced |= bar.price() != null;
            unpriced |= bar.price() == null && !bar.leftover();
        }
        if (priced && unpriced) {
            throw new BadInputException("stock has new bars with a price and without; give a price to all or to none");
        }
    }

    /** A job that may cut any number of lengths of new bar. */
    public Job(String name, Unit unit, Saw saw, Policy policy, List<Stock> stock, List<Piece> pieces) {
        this(name, unit, saw, policy, stock, pieces, 0);
    }

    /** A job in millimetres with an ideal saw, which keeps no leftovers. */
    public static Job of(List<Stock> stock, List<Piece> pieces) {
        return new Job("", Unit.MM, Saw.IDEAL, Policy.KEEP_NOTHING, stock, pieces);
    }

    public Job withSaw(Saw newSaw) {
        return new Job(name, unit, newSaw, policy, stock, pieces, maxStockLengths);
    }

    public Job withPolicy(Policy newPolicy) {
        return new Job(name, unit, saw, newPolicy, stock, pieces, maxStockLengths);
    }

    public Job withStock(List<Stock> newStock) {
        return new Job(name, unit, saw, policy, newStock, pieces, maxStockLengths);
    }

    public Job withPieces(List<Piece> newPieces) {
        return new Job(name, unit, saw, policy, stock, newPieces, maxStockLengths);
    }

    public Job withMaxStockLengths(int most) {
        return new Job(name, unit, saw, policy, stock, pieces, most);
    }

    private static void requireAtMost(String field, long count, String things, int limit) {
        if (count > limit) {
            throw new BadInputException(
                    field + " has " + count + " " + things + ", over the limit of " + limit + "; split the job");
        }
    }
}
