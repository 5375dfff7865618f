package offcut.reports.sheet;

import java.util.List;
import java.util.stream.Stream;
import offcut.cutting.Piece;
import offcut.cutting.Plan;
import offcut.cutting.Saw;
import offcut.cutting.Unmet;

/**
 * One plan, with all that the saw operator is told of it. The plan's name is the material.
 *
 * @param orderId the order of the pieces that name none; empty if there is none
 * @param planId empty if there is none
 * @param ids one for each pattern, or empty if the leftovers have no ids
 */
public record CutSheet(Plan plan, Saw saw, String orderId, String planId, List<LeftoverIds> ids) {
    /**
     * The ids of the leftovers that a pattern's bars are, and of those that they leave; the bars' lots, and where they lie.
     * Each list has one entry a bar, or none.
     */
    public record LeftoverIds(List<String> fetch, List<String> keep, List<String> lots, List<String> locations) {
        public static final LeftoverIds NONE = new LeftoverIds(List.of(), List.of());

        public LeftoverIds {
            fetch = List.copyOf(fetch);
            keep = List.copyOf(keep);
            lots = lots.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(lots);
            locations = locations.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(locations);
        }

        public LeftoverIds(List<String> fetch, List<String> keep) {
            this(fetch, keep, List.of(), List.of());
        }

        public boolean hasSources() {
            return !lots.isEmpty() || !locations.isEmpty();
        }
    }

    public CutSheet {
        ids = List.copyOf(ids);
        if (!ids.isEmpty() && ids.size() != plan.patterns().size()) {
            throw new IllegalArgumentException(
                    ids.size() + " sets of ids for " + plan.patterns().size() + " patterns");
        }
    }

    public static CutSheet of(Plan plan, Saw saw) {
        return new CutSheet(plan, saw, "", "", List.of());
    }

    /** Empty if the piece belongs to no order. */
    public String orderOf(Piece piece) {
        return piece.orderId().isEmpty() ? orderId : piece.orderId();
    }

    /** Whether some piece is of another order than the sheet's own, so that each must be shown with its order. */
    public boolean pooled() {
        return Stream.concat(
                        plan.patterns().stream().flatMap(pattern -> pattern.pieces().stream()),
                        plan.unmet().stream().map(Unmet::piece))
                .anyMatch(piece -> !orderOf(piece).equals(orderId));
    }
}
