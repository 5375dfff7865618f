package offcut.files.stock;

import java.util.Map;
import offcut.cutting.Job;
import offcut.cutting.Length;
import offcut.cutting.Policy;
import offcut.cutting.Saw;
import offcut.cutting.Section;
import offcut.cutting.Symmetry;
import org.jspecify.annotations.Nullable;

/** What a table says of a material's saw and policy, under the names of a job's keys. Each is null if it says nothing. */
public record MaterialSettings(
        @Nullable Length kerf,
        @Nullable Length frontTrim,
        @Nullable Length endTrim,
        @Nullable Length threshold,
        @Nullable Double wasteFactor,
        @Nullable Length height,
        @Nullable Symmetry symmetry,
        @Nullable Integer maxPieces,
        @Nullable Integer maxLengths,
        @Nullable Length setupCost,
        @Nullable Integer bundle,
        @Nullable Integer maxStockLengths) {

    static MaterialSettings of(Map<StockColumn, Object> values) {
        return new MaterialSettings(
                (Length) values.get(StockColumn.KERF),
                (Length) values.get(StockColumn.FRONT_TRIM),
                (Length) values.get(StockColumn.END_TRIM),
                (Length) values.get(StockColumn.THRESHOLD),
                (Double) values.get(StockColumn.WASTE_FACTOR),
                (Length) values.get(StockColumn.HEIGHT),
                (Symmetry) values.get(StockColumn.SYMMETRY),
                (Integer) values.get(StockColumn.MAX_PIECES),
                (Integer) values.get(StockColumn.MAX_LENGTHS),
                (Length) values.get(StockColumn.SETUP_COST),
                (Integer) values.get(StockColumn.BUNDLE),
                (Integer) values.get(StockColumn.MAX_STOCK_LENGTHS));
    }

    /** The job with these in place of its own. Its first threshold brings the usual waste factor along. */
    public Job applyTo(Job job) {
        Saw own = job.saw();
        Saw saw = new Saw(
                or(kerf, own.kerf()),
                or(frontTrim, own.frontTrim()),
                or(endTrim, own.endTrim()),
                new Section(
                        or(height, own.section().height()),
                        or(symmetry, own.section().symmetry())),
                or(maxPieces, own.maxPieces()),
                or(maxLengths, own.maxLengths()),
                or(setupCost, own.setupCost()),
                or(bundle, own.bundle()));
        Policy policy = job.policy();
        double usual = threshold != null && policy.equals(Policy.KEEP_NOTHING)
                ? Policy.USUAL_WASTE_FACTOR
                : policy.wasteFactor();
        return job.withSaw(saw)
                .withPolicy(new Policy(
                        threshold == null ? policy.threshold() : threshold, or(wasteFactor, usual), policy.worth()))
                .withMaxStockLengths(or(maxStockLengths, job.maxStockLengths()));
    }

    private static <T> T or(@Nullable T given, T otherwise) {
        return given == null ? otherwise : given;
    }
}
