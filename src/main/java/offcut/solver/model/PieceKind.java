package offcut.solver.model;

import offcut.cutting.Job;
import offcut.cutting.Mitres;
import offcut.cutting.Piece;
import offcut.solver.mitre.Arranger;

/**
 * One size of a job with mitres, limits or optional pieces, in ticks.
 *
 * @param length from long point to long point
 * @param centre the length that counts as material
 * @param shape its number among the job's shapes, or 0 in a job without mitres
 */
public record PieceKind(long length, long centre, int shape, boolean optional) {
    public static PieceKind of(Piece piece, Job job, LoadRules rules) {
        Arranger arranger = rules.arranger();
        return new PieceKind(
                piece.length().ticks(),
                new Mitres(job.saw(), job.unit()).centreLength(piece).ticks(),
                arranger == null ? 0 : arranger.shapes.of(piece.angles()),
                piece.optional());
    }
}
