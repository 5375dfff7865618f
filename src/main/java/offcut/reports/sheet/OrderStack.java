package offcut.reports.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offcut.cutting.Piece;
import offcut.text.Plain;

/** The pieces that a plan cuts for one order, and the numbers of the first and the last bar that yield any. */
record OrderStack(String orderId, long pieces, long firstBar, long lastBar) {
    /** In the sequence in which they are begun. */
    static List<OrderStack> of(CutSheet sheet) {
        Map<String, OrderStack> stacks = new LinkedHashMap<>();
        for (Step step : Step.of(sheet)) {
            long bars = step.pattern().count();
            for (Piece piece : step.pattern().pieces()) {
                OrderStack part = new OrderStack(
                        sheet.orderOf(piece), bars * piece.quantity(), step.firstBar(), step.firstBar() + bars - 1);
                stacks.merge(part.orderId, part, OrderStack::then);
            }
        }
        stacks.remove("");
        return List.copyOf(stacks.values());
    }

    /** As in "A-17: 12 pieces, bars 3–9". */
    String text() {
        return Plain.line(orderId) + ": " + Plain.count(pieces, "piece")
                + (firstBar == lastBar ? ", bar " + firstBar : ", bars " + firstBar + "–" + lastBar);
    }

    private OrderStack then(OrderStack later) {
        return new OrderStack(orderId, pieces + later.pieces, firstBar, later.lastBar);
    }
}
