package offcut.cutting;

import java.util.Objects;

/**
 * A number of equal pieces.
 *
 * @param length from long point to long point
 * @param label the user's name for them, or empty
 * @param angles as ordered; in a plan, as the piece lies on its bar
 * @param optional whether any number up to the quantity may be cut, as the objective decides
 * @param orderId the order that they belong to, in a job of several orders; or empty
 * @param lot the lot that they must be cut from, or empty. A job's stock has no lots, so only the service heeds it
 */
public record Piece(
        Length length, int quantity, String label, Angles angles, boolean optional, String orderId, String lot) {
    public Piece {
        lot = Objects.requireNonNullElse(lot, "");
        angles = Objects.requireNonNullElse(angles, Angles.SQUARE);
        orderId = Objects.requireNonNullElse(orderId, "");
        Limits.requirePositive("length", length);
        if (quantity < 1 || quantity > Limits.PIECES) {
            throw new BadInputException("quantity is " + quantity + "; it must be from 1 to " + Limits.PIECES);
        }
        if (label.length() > Limits.LABEL) {
            throw new BadInputException(
                    "label has " + label.length() + " characters; shorten it to " + Limits.LABEL + " or fewer");
        }
        if (orderId.length() > Limits.LABEL) {
            throw new BadInputException(
                    "orderId has " + orderId.length() + " characters; shorten it to " + Limits.LABEL + " or fewer");
        }
    }

    /** Pieces that name no order. */
    public Piece(Length length, int quantity, String label, Angles angles, boolean optional) {
        this(length, quantity, label, angles, optional, "");
    }

    /** Pieces of any lot. */
    public Piece(Length length, int quantity, String label, Angles angles, boolean optional, String orderId) {
        this(length, quantity, label, angles, optional, orderId, "");
    }

    /** Square pieces that must be cut. */
    public Piece(Length length, int quantity, String label) {
        this(length, quantity, label, Angles.SQUARE, false);
    }

    public Piece(Length length, int quantity) {
        this(length, quantity, "");
    }

    public Length totalLength() {
        return length.times(quantity);
    }

    public Piece withQuantity(int newQuantity) {
        return new Piece(length, newQuantity, label, angles, optional, orderId, lot);
    }

    public Piece withAngles(Angles newAngles) {
        return new Piece(length, quantity, label, newAngles, optional, orderId, lot);
    }

    public Piece withOptional(boolean newOptional) {
        return new Piece(length, quantity, label, angles, newOptional, orderId, lot);
    }

    public Piece withOrderId(String newOrderId) {
        return new Piece(length, quantity, label, angles, optional, newOrderId, lot);
    }

    public Piece withLot(String newLot) {
        return new Piece(length, quantity, label, angles, optional, orderId, newLot);
    }
}
