package offcut.files.trade;

import offcut.cutting.Angles;
import offcut.cutting.Length;
import offcut.cutting.Piece;

/**
 * One part in a trade's file. A size or a weight that the file does not give is 0.
 *
 * @param height the size across which the piece's first angles run
 * @param width the size across which its second angles run
 */
public record TradePart(int line, String material, Piece piece, Length height, Length width, double kilogramsPerMetre) {
    public TradePart square() {
        return new TradePart(line, material, piece.withAngles(Angles.SQUARE), height, width, kilogramsPerMetre);
    }
}
