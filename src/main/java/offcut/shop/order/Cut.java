package offcut.shop.order;

import java.util.List;
import offcut.cutting.Pattern;

/**
 * A pattern tied to real leftovers.
 *
 * @param fetch the leftover to fetch for each bar; empty for new bars
 * @param keep the id for each bar's remainder; empty if it is waste
 */
public record Cut(Pattern pattern, List<String> fetch, List<String> keep) {
    /** The bars from one index up to, but not including, another. */
    public Cut slice(int from, int to) {
        return new Cut(
                new Pattern(pattern.stock(), to - from, pattern.pieces(), pattern.remainder(), pattern.remainderKept()),
                fetch.isEmpty() ? fetch : List.copyOf(fetch.subList(from, to)),
                keep.isEmpty() ? keep : List.copyOf(keep.subList(from, to)));
    }
}
