package offcut.streams.format;

import static offcut.streams.format.CuttingFormat.constant;
import static offcut.streams.format.CuttingFormat.each;

import offcut.cutting.Length;
import offcut.shop.material.RackChange;
import offcut.stored.StoredRackChange;
import offcut.stored.StoredRackLine;

/** The entries of a rack's history, to and from their stored type. */
final class RackHistoryFormat {
    private RackHistoryFormat() {}

    static StoredRackChange write(RackChange entry) {
        return new StoredRackChange(
                entry.at(),
                entry.user(),
                entry.movementId(),
                entry.plan(),
                each(
                        entry.lines(),
                        line -> new StoredRackLine(
                                line.kind().name(),
                                line.leftoverId(),
                                line.length().ticks(),
                                line.quantity())),
                entry.moreLines());
    }

    static RackChange read(StoredRackChange entry) {
        return new RackChange(
                entry.getAt(),
                entry.getUser(),
                entry.getMovementId(),
                entry.getPlan(),
                each(
                        entry.getLines(),
                        line -> new RackChange.Line(
                                constant(RackChange.Kind.class, line.getKind()),
                                line.getLeftoverId(),
                                new Length(line.getLength()),
                                line.getQuantity())),
                entry.getMoreLines());
    }
}
