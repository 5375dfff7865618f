package offcut.pooling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import offcut.cutting.BadInputException;
import offcut.cutting.Job;
import offcut.cutting.Piece;
import offcut.cutting.Plan;

/** The order book of a simulation. It has one release on each due date, which knows the orders received by that day. */
public final class SimulatedBook {
    private final List<DatedOrder> orders;
    private final int cutAheadDays;

    /** What is left of the orders that are partly cut. */
    private final Map<String, List<Piece>> left = new HashMap<>();

    private int released;

    public SimulatedBook(List<DatedOrder> orders, int cutAheadDays) {
        if (orders.stream()
                        .map(DatedOrder::orderId)
                        .filter(id -> !id.isEmpty())
                        .distinct()
                        .count()
                < orders.size()) {
            throw new BadInputException("an orderId of the schedule is empty or repeated; give each order its own");
        }
        this.orders = orders.stream()
                .sorted(Comparator.comparingLong(DatedOrder::due))
                .toList();
        this.cutAheadDays = cutAheadDays;
    }

    public boolean isEmpty() {
        return released == orders.size();
    }

    /** The day of the next release. */
    public long day() {
        return orders.get(released).due();
    }

    /** The next release, on this stock. */
    public ReleaseJob next(Job setting) {
        long day = day();
        List<OpenOrder> due = new ArrayList<>();
        List<OpenOrder> later = new ArrayList<>();
        for (DatedOrder order : orders.subList(released, orders.size())) {
            if (order.received() <= day) {
                List<Piece> pieces = left.getOrDefault(order.orderId(), order.pieces());
                int daysAhead = (int) Math.min(Integer.MAX_VALUE, order.due() - day);
                (daysAhead == 0 ? due : later).add(new OpenOrder(order.orderId(), daysAhead, pieces));
            }
        }
        return new ReleaseJob(setting, due, later, cutAheadDays);
    }

    /** Takes the release's due orders out of the book, whether they are met or not, and the pieces that it cuts early. */
    public void cut(ReleaseJob release, Plan plan) {
        released += release.due().size();
        release.due().forEach(order -> left.remove(order.orderId()));
        List<Piece> early = release.cutEarly(plan.patterns());
        PieceCounts cut = PieceCounts.of(early, release.setting().saw());
        Set<String> touched = early.stream().map(Piece::orderId).collect(Collectors.toSet());
        release.later().stream()
                .filter(order -> touched.contains(order.orderId()))
                .forEach(order -> left.put(order.orderId(), cut.takeFrom(order.pieces())));
    }
}
