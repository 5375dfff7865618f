package offcut.solver.model;

import java.util.Arrays;

/** A problem's pieces, in order of falling span. */
final class Sizes {
    final long[] span;
    final int[] demand;

    /** Empty for a plain job, whose pieces are their spans and no more. */
    final PieceKind[] kinds;

    Sizes(long[] span, int[] demand, PieceKind[] kinds) {
        this.span = span;
        this.demand = demand;
        this.kinds = kinds;
    }

    /** Some of the sizes, with other quantities. */
    Sizes select(int[] chosen, int[] quantities) {
        long[] spans = new long[chosen.length];
        PieceKind[] chosenKinds = new PieceKind[kinds.length == 0 ? 0 : chosen.length];
        Arrays.setAll(spans, i -> span[chosen[i]]);
        Arrays.setAll(chosenKinds, i -> kinds[chosen[i]]);
        return new Sizes(spans, quantities, chosenKinds);
    }
}
