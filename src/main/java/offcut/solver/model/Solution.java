package offcut.solver.model;

/**
 * A layout and what is proven about it.
 *
 * @param bound no layout that cuts the same length has a lower {@link Layout#cost}
 * @param optimal no layout cuts more, and none that cuts as much costs less
 */
public record Solution(Layout layout, double bound, boolean optimal) {
    /** The same proof for a layout that cuts the same length and costs no more. */
    public Solution with(Layout other) {
        return new Solution(other, bound, optimal);
    }
}
