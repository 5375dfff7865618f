package offcut.cutting;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;

/** Walks along a bar piece by piece, and holds no list of them, since a coil may yield millions. */
final class Placements implements Iterator<Mitres.Placement> {
    private final Mitres mitres;
    private final List<Piece> rows;
    private Length position;
    private int row;
    private int doneOfRow;

    Placements(Mitres mitres, Length front, List<Piece> rows) {
        this.mitres = mitres;
        this.rows = rows;
        position = front;
    }

    @Override
    public boolean hasNext() {
        return row < rows.size();
    }

    @Override
    public Mitres.Placement next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Piece piece = rows.get(row);
        Mitres.Placement placement = new Mitres.Placement(piece, position);
        if (++doneOfRow == piece.quantity()) {
            row++;
            doneOfRow = 0;
        }
        if (hasNext()) {
            position = position.plus(piece.length())
                    .plus(mitres.joint(piece.angles(), rows.get(row).angles()));
        }
        return placement;
    }
}
