package offcut.reports.sheet;

import java.util.ArrayList;
import java.util.List;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.reports.sheet.CutSheet.LeftoverIds;
import offcut.text.Plain;

/**
 * A pattern in its place in the plan. Patterns, bars and cuts are numbered from 1, alike in every report, so that a label
 * can be found on the cut sheet.
 */
public record Step(int number, Pattern pattern, long firstBar, LeftoverIds ids) {
    /** One bar of the pattern. A text is empty if there is none. */
    public record Bar(long number, String fetchId, String keepId, String lot, String location) {}

    /** Equal pieces in a row, and the number of the first one's cut. */
    public record Run(long firstCut, Piece piece) {
        public String cuts() {
            return range(firstCut, piece.quantity());
        }
    }

    public static List<Step> of(CutSheet sheet) {
        List<Step> steps = new ArrayList<>();
        long bar = 1;
        for (Pattern pattern : sheet.plan().patterns()) {
            LeftoverIds ids =
                    sheet.ids().isEmpty() ? LeftoverIds.NONE : sheet.ids().get(steps.size());
            steps.add(new Step(steps.size() + 1, pattern, bar, ids));
            bar += pattern.count();
        }
        return steps;
    }

    public Bar bar(int index) {
        return new Bar(
                firstBar + index,
                id(ids.fetch(), index),
                id(ids.keep(), index),
                id(ids.lots(), index),
                id(ids.locations(), index));
    }

    public String bars() {
        return range(firstBar, pattern.count());
    }

    public List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        long cut = 1;
        for (Piece piece : pattern.pieces()) {
            runs.add(new Run(cut, piece));
            cut += piece.quantity();
        }
        return runs;
    }

    private static String id(List<String> ids, int index) {
        return index < ids.size() ? Plain.line(ids.get(index)) : "";
    }

    private static String range(long first, int count) {
        return count == 1 ? String.valueOf(first) : first + "–" + (first + count - 1);
    }
}
