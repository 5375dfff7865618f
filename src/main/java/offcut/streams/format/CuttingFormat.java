package offcut.streams.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import offcut.calibration.Band;
import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Stock;
import offcut.cutting.Symmetry;
import offcut.cutting.Totals;
import offcut.cutting.Unmet;
import offcut.shop.store.UnreadableStateException;
import offcut.stored.StoredAngles;
import offcut.stored.StoredBand;
import offcut.stored.StoredPattern;
import offcut.stored.StoredPiece;
import offcut.stored.StoredSaw;
import offcut.stored.StoredStock;
import offcut.stored.StoredTotals;
import offcut.stored.StoredUnmet;
import org.jspecify.annotations.Nullable;

/** The library's records, to and from their stored types. */
final class CuttingFormat {
    private CuttingFormat() {}

    static <A, B> List<B> each(List<A> items, Function<A, B> map) {
        List<B> mapped = new ArrayList<>(items.size());
        items.forEach(item -> mapped.add(map.apply(item)));
        return Collections.unmodifiableList(mapped);
    }

    static <A, B> @Nullable B ifAny(@Nullable A value, Function<A, B> map) {
        return value == null ? null : map.apply(value);
    }

    /** Constants are stored by name. */
    static <E extends Enum<E>> E constant(Class<E> type, String name) {
        try {
            return Enum.valueOf(type, name);
        } catch (IllegalArgumentException unknown) {
            throw UnreadableStateException.later("the state has a " + type.getSimpleName() + " " + name);
        }
    }

    static List<StoredPiece> writePieces(List<Piece> pieces) {
        return each(pieces, CuttingFormat::write);
    }

    static List<Piece> readPieces(List<StoredPiece> pieces) {
        return each(pieces, CuttingFormat::read);
    }

    static StoredPiece write(Piece piece) {
        Angles angles = piece.angles();
        return new StoredPiece(
                piece.length().ticks(),
                piece.quantity(),
                piece.label(),
                angles.square()
                        ? null
                        : new StoredAngles(angles.start(), angles.end(), angles.secondStart(), angles.secondEnd()),
                piece.optional(),
                piece.orderId(),
                piece.lot());
    }

    static Piece read(StoredPiece piece) {
        StoredAngles angles = piece.getAngles();
        return new Piece(
                new Length(piece.getLength()),
                piece.getQuantity(),
                piece.getLabel(),
                angles == null
                        ? Angles.SQUARE
                        : new Angles(
                                angles.getStart(), angles.getEnd(), angles.getSecondStart(), angles.getSecondEnd()),
                piece.getOptional(),
                piece.getOrderId(),
                piece.getLot());
    }

    static StoredStock write(Stock stock) {
        return new StoredStock(stock.length().ticks(), stock.quantity(), stock.leftover(), stock.price());
    }

    static Stock read(StoredStock stock) {
        return new Stock(new Length(stock.getLength()), stock.getQuantity(), stock.getLeftover(), stock.getPrice());
    }

    static StoredSaw write(Saw saw) {
        return new StoredSaw(
                saw.kerf().ticks(),
                saw.frontTrim().ticks(),
                saw.endTrim().ticks(),
                saw.section().height().ticks(),
                saw.section().symmetry().name(),
                saw.maxPieces(),
                saw.maxLengths(),
                saw.setupCost().ticks(),
                saw.bundle());
    }

    static Saw read(StoredSaw saw) {
        return new Saw(
                new Length(saw.getKerf()),
                new Length(saw.getFrontTrim()),
                new Length(saw.getEndTrim()),
                new Section(new Length(saw.getHeight()), constant(Symmetry.class, saw.getSymmetry())),
                saw.getMaxPieces(),
                saw.getMaxLengths(),
                new Length(saw.getSetupCost()),
                saw.getBundle());
    }

    static StoredPattern write(Pattern pattern) {
        return new StoredPattern(
                write(pattern.stock()),
                pattern.count(),
                writePieces(pattern.pieces()),
                pattern.remainder().ticks(),
                pattern.remainderKept(),
                pattern.mitreLoss().ticks());
    }

    static Pattern read(StoredPattern pattern) {
        return new Pattern(
                read(pattern.getStock()),
                pattern.getCount(),
                readPieces(pattern.getPieces()),
                new Length(pattern.getRemainder()),
                pattern.getRemainderKept(),
                new Length(pattern.getMitreLoss()));
    }

    static StoredUnmet write(Unmet unmet) {
        return new StoredUnmet(write(unmet.piece()), unmet.reason().name());
    }

    static Unmet read(StoredUnmet unmet) {
        return new Unmet(read(unmet.getPiece()), constant(Unmet.Reason.class, unmet.getReason()));
    }

    static StoredTotals write(Totals totals) {
        return new StoredTotals(
                totals.bars(),
                totals.waste().ticks(),
                totals.leftoverChange().ticks(),
                totals.criterion(),
                totals.objective(),
                totals.lowerBound(),
                totals.optimal(),
                totals.setups());
    }

    static Totals read(StoredTotals totals) {
        return new Totals(
                totals.getBars(),
                new Length(totals.getWaste()),
                new Length(totals.getLeftoverChange()),
                totals.getCriterion(),
                totals.getObjective(),
                totals.getLowerBound(),
                totals.getOptimal(),
                totals.getSetups());
    }

    static StoredBand write(Band band) {
        return new StoredBand(band.low(), band.high());
    }

    static Band read(StoredBand band) {
        return new Band(band.getLow(), band.getHigh());
    }
}
