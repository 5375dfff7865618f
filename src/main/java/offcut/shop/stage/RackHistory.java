package offcut.shop.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import offcut.cutting.Length;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.Rack;
import offcut.shop.aggregate.SeenIds;
import offcut.shop.material.Bars;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.Material;
import offcut.shop.material.RackChange;
import offcut.shop.material.RackChange.Kind;
import offcut.shop.material.RackChange.Line;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.MaterialMessage.CutReport;
import offcut.shop.message.MaterialMessage.Move;
import offcut.shop.message.Message;
import offcut.shop.order.Cut;
import offcut.shop.order.PlanState;
import offcut.shop.store.Table;
import org.jspecify.annotations.Nullable;

/** Keeps each material's latest changes of stock, with who made them. A repeat or a refusal leaves no entry. */
final class RackHistory {
    private static final int ENTRIES = 500;
    private static final int LINES = 50;

    private final MaterialAggregate state;
    private final Rack rack;
    private final @Nullable String user;

    private RackHistory(MaterialAggregate state, @Nullable String user) {
        this.state = state;
        this.user = user;
        rack = state.rack();
    }

    /** Has the message applied, and notes what that did. */
    static void follow(MaterialAggregate state, Message sent, Consumer<Message> apply) {
        Message message = sent instanceof MaterialMessage.Signed signed ? signed.message() : sent;
        String user = sent instanceof MaterialMessage.Signed signed ? signed.user() : null;
        if (message instanceof Move move) {
            new RackHistory(state, user).follow(move, apply);
        } else if (message instanceof CutReport report) {
            new RackHistory(state, user).follow(report, apply);
        } else if (message instanceof MaterialMessage.Define definition) {
            new RackHistory(state, user).follow(definition, apply);
        } else {
            apply.accept(message);
        }
    }

    private void follow(MaterialMessage.Define definition, Consumer<Message> apply) {
        Material before = state.definition();
        Bars bars = state.bars();
        apply.accept(definition);
        if (!Objects.equals(before, state.definition()) || !bars.equals(state.bars())) {
            add(null, 0, List.of(new Line(Kind.DEFINED, "", Length.ZERO, 0)));
        }
    }

    private void follow(Move move, Consumer<Message> apply) {
        boolean repeat = isSeen(SeenIds.ofMovement(move.movementId()));
        List<Line> lines = new ArrayList<>();
        for (Move.Item item : move.items()) {
            switch (move.kind()) {
                case RECEIPT -> lines.add(new Line(Kind.RECEIVED, "", item.length(), item.quantity()));
                case CORRECTION -> lines.add(new Line(Kind.CORRECTED, "", item.length(), item.quantity()));
                case MEASURED ->
                    lines.add(
                            item.length().equals(Length.ZERO)
                                    ? line(Kind.MEASURED, item.leftoverId())
                                    : new Line(Kind.MEASURED, item.leftoverId(), item.length(), 1));
                case SCRAPPED -> lines.add(line(Kind.SCRAPPED, item.leftoverId()));
                case FOUND -> {
                    // They get their ids only when the movement is applied.
                }
            }
        }
        apply.accept(move);
        if (move.kind() == Move.Kind.FOUND) {
            rack.touched().forEach(id -> lines.add(line(Kind.FOUND, id)));
        }
        if (!repeat) {
            add(move.movementId(), 0, lines);
        }
    }

    private void follow(CutReport report, Consumer<Message> apply) {
        String key = SeenIds.ofReport(report.plan(), report.reportId());
        boolean mayChange = report.kind() == CutReport.Kind.FINISHED || !report.hasOnlyStatus();
        PlanState before = mayChange && !isSeen(key) ? state.plans().find(report.plan()) : null;
        if (before == null) {
            apply.accept(report);
            return;
        }
        boolean finishes = report.kind() == CutReport.Kind.FINISHED && before.status() != PlanState.Status.FINISHED;
        List<Line> lines = new ArrayList<>();
        for (String id : before.fetches()) {
            if (report.notFound().contains(id) || finishes) {
                lines.add(line(report.notFound().contains(id) ? Kind.NOT_FOUND : Kind.USED, id));
            }
        }
        apply.accept(report);
        if (isSeen(key)) {
            for (Cut.Output output : finishes ? state.plans().get(report.plan()).outputs() : List.<Cut.Output>of()) {
                lines.add(new Line(Kind.MADE, output.id(), output.length(), 1));
            }
            report.measured()
                    .forEach(measured -> lines.add(new Line(
                            measured.length().equals(Length.ZERO) ? Kind.SCRAPPED : Kind.MEASURED,
                            measured.leftoverId(),
                            measured.length(),
                            1)));
            add(null, report.plan(), lines);
        }
    }

    private boolean isSeen(String key) {
        return state.changes().get(Table.SEEN, key) != null;
    }

    private Line line(Kind kind, String leftoverId) {
        Leftover leftover = rack.findAnywhere(leftoverId);
        return new Line(kind, leftoverId, leftover == null ? Length.ZERO : leftover.length(), 1);
    }

    private void add(@Nullable String movementId, long plan, List<Line> lines) {
        if (lines.isEmpty()) {
            return;
        }
        List<Line> kept = List.copyOf(lines.subList(0, Math.min(LINES, lines.size())));
        long number = state.add(Counter.LAST_RACK_CHANGE, 1);
        state.changes()
                .put(
                        Table.RACK_HISTORY,
                        Table.id(number),
                        new RackChange(state.now(), user, movementId, plan, kept, lines.size() - kept.size()));
        if (number > ENTRIES) {
            state.changes().delete(Table.RACK_HISTORY, Table.id(number - ENTRIES));
        }
    }
}
