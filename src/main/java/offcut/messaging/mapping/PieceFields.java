package offcut.messaging.mapping;

import offcut.cutting.Angles;
import offcut.cutting.BadInputException;
import offcut.cutting.Piece;
import offcut.cutting.Unit;
import offcut.shop.material.ShopLimits;
import org.apache.avro.specific.SpecificRecordBase;

/** A piece in any event that has one. They all name its fields alike, and leave out the angles of a square one. */
public final class PieceFields {
    private static final String QUANTITY = "quantity";
    private static final String OPTIONAL = "optional";
    private static final String LOT = "lot";
    private static final String ORDER_ID = "orderId";

    private PieceFields() {}

    /** Fills an empty record, as far as it has the fields. */
    public static <T extends SpecificRecordBase> T write(T record, Piece piece, Unit unit) {
        record.put("length", Fields.number(piece.length(), unit));
        record.put("label", piece.label());
        if (record.hasField(QUANTITY)) {
            record.put(QUANTITY, piece.quantity());
        }
        if (piece.optional() && record.hasField(OPTIONAL)) {
            record.put(OPTIONAL, true);
        }
        if (!piece.orderId().isEmpty() && record.hasField(ORDER_ID)) {
            record.put(ORDER_ID, piece.orderId());
        }
        if (!piece.lot().isEmpty() && record.hasField(LOT)) {
            record.put(LOT, piece.lot());
        }
        if (!piece.angles().square()) {
            writeAngles(record, piece.angles());
        }
        return record;
    }

    static void writeAngles(SpecificRecordBase record, Angles angles) {
        record.put("startAngle", angles.start());
        record.put("endAngle", angles.end());
        if (angles.compound()) {
            record.put("secondStartAngle", angles.secondStart());
            record.put("secondEndAngle", angles.secondEnd());
        }
    }

    static Piece read(SpecificRecordBase record, Unit unit) {
        int quantity = (Integer) record.get(QUANTITY);
        if (quantity < 1 || quantity > ShopLimits.PIECES) {
            throw new BadInputException("quantity is " + quantity + "; it must be from 1 to " + ShopLimits.PIECES);
        }
        return new Piece(
                Fields.positive("length", (Double) record.get("length"), unit),
                quantity,
                (String) record.get("label"),
                new Angles(
                        angle(record, "startAngle"),
                        angle(record, "endAngle"),
                        angle(record, "secondStartAngle"),
                        angle(record, "secondEndAngle")),
                record.hasField(OPTIONAL) && (Boolean) record.get(OPTIONAL),
                record.hasField(ORDER_ID) && record.get(ORDER_ID) instanceof String orderId
                        ? Fields.text(ORDER_ID, orderId, ShopLimits.ID)
                        : "",
                record.hasField(LOT) && record.get(LOT) instanceof String lot ? Fields.mark(LOT, lot) : "");
    }

    private static double angle(SpecificRecordBase record, String field) {
        return record.get(field) instanceof Double degrees ? degrees : 0;
    }
}
