package offcut.shop.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Piece;
import offcut.cutting.Unmet;
import offcut.shop.aggregate.LeftoverTags;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.floor.BarLots;
import offcut.shop.floor.LeftoverLots;
import offcut.shop.floor.PlanLifecycle;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.PlanningSettings;
import offcut.shop.message.Notice;
import offcut.shop.order.BarSources;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.Release;
import offcut.shop.order.Turn;
import org.jspecify.annotations.Nullable;

/** Turns a solver's plan, which knows only lengths, into one for the machines, which names each leftover. */
final class PlanIssuer {
    private final MaterialAggregate state;

    PlanIssuer(MaterialAggregate state) {
        this.state = state;
    }

    /** Gives each bar the oldest of the allowed leftovers of its length to fetch, and a new id for what it keeps. */
    List<Cut> nameLeftovers(List<Pattern> patterns, Predicate<Leftover> allowed) {
        Map<Length, Iterator<Leftover>> byLength = new HashMap<>();
        List<Cut> cuts = new ArrayList<>();
        for (Pattern pattern : patterns) {
            List<String> fetch = new ArrayList<>();
            List<String> keep = new ArrayList<>();
            while (pattern.stock().leftover() && fetch.size() < pattern.count()) {
                Leftover next = byLength.computeIfAbsent(
                                pattern.stock().length(),
                                length -> state.rack().usable().ofLength(length).iterator())
                        .next();
                if (allowed.test(next)) {
                    fetch.add(next.id());
                }
            }
            while (pattern.remainderKept() && keep.size() < pattern.count()) {
                keep.add(LeftoverTags.next(state));
            }
            cuts.add(new Cut(pattern, fetch, keep, List.of()));
        }
        return cuts;
    }

    /** The plan of an order that is cut by itself. */
    void issue(DraftPlan draft, OrderPart order) {
        issue(draft, List.of(order), null, leftover -> false);
    }

    /**
     * Books the plan and sends it out, in parts if it is large.
     *
     * @param orders those that it may cut for, most urgent first
     * @param assumed which leftovers are taken to exist although their plans are open
     */
    void issue(DraftPlan draft, List<OrderPart> orders, @Nullable Release release, Predicate<Leftover> assumed) {
        Turn turn = draft.turn() == null ? new Turn(state.get(Counter.LAST_PLAN) + 1, state.now()) : draft.turn();
        List<PlanSplitter.Part> parts = PlanSplitter.split(state.id(), draft.cuts(), draft.unmet());
        PlanLifecycle lifecycle = new PlanLifecycle(state);
        for (int i = 0; i < parts.size(); i++) {
            PlanSplitter.Part part = parts.get(i);
            List<OrderPart> served = orders.size() == 1 ? orders : served(part, orders);
            long number = state.add(Counter.LAST_PLAN, 1);
            PlanState plan = PlanState.issued(
                    new IssuedPlan(
                            state.planId(number),
                            heading(served.get(0), draft, turn, release),
                            i + 1,
                            parts.size(),
                            claim(part.cuts(), number, assumed),
                            part.cuts(),
                            part.unmet(),
                            served.subList(1, served.size()).stream()
                                    .map(OrderPart::orderId)
                                    .toList(),
                            PlanCosts.of(state, part.cuts(), served.get(0).orderId())),
                    orders.get(0).machine());
            plan = plan.withSources(BarSources.NONE
                    .withNewBars(new BarLots(state).allocate(plan))
                    .with(lifecycle.claimsOf(plan).stream().map(Claim::leftover).toList()));
            lifecycle.book(plan);
            plan.outputs().forEach(output -> lifecycle.addOutput(number, output));
            state.changes().tell(new Notice.Planned(plan));
            if (!plan.sources().isEmpty() || !draft.replaces().isEmpty()) {
                new LeftoverLots(state).booked(number);
            }
        }
    }

    /** The orders that a part cuts for, or if it cuts nothing, those whose pieces it lists as unmet. */
    private static List<OrderPart> served(PlanSplitter.Part part, List<OrderPart> orders) {
        Stream<Piece> pieces = part.cuts().isEmpty()
                ? part.unmet().stream().map(Unmet::piece)
                : part.cuts().stream().flatMap(cut -> cut.orderedPieces().stream());
        Set<String> ids = pieces.map(Piece::orderId).collect(Collectors.toSet());
        List<OrderPart> served =
                orders.stream().filter(order -> ids.contains(order.orderId())).toList();
        return served.isEmpty() ? orders.subList(0, 1) : served;
    }

    /** Takes the leftovers off the rack, and returns the plans that still have to make some of them. */
    private List<Long> claim(List<Cut> cuts, long number, Predicate<Leftover> assumed) {
        SortedSet<Long> makers = new TreeSet<>();
        for (Cut cut : cuts) {
            for (String id : cut.fetch()) {
                Leftover leftover = Objects.requireNonNull(state.rack().find(id));
                if (!state.exists(leftover)) {
                    makers.add(leftover.madeBy());
                }
                state.rack().claim(new Claim(leftover, number, false, assumed.test(leftover)));
            }
        }
        return List.copyOf(makers);
    }

    private IssuedPlan.Heading heading(OrderPart order, DraftPlan draft, Turn turn, @Nullable Release release) {
        PlanningSettings settings = Objects.requireNonNull(state.settings());
        CalibrationResult calibration = settings.calibration();
        return new IssuedPlan.Heading(
                order.orderId(),
                order.revision(),
                state.unit(),
                settings.material().saw(),
                settings.threshold(),
                calibration == null ? null : calibration.id(),
                draft.totals(),
                state.now(),
                turn,
                draft.replaces(),
                release);
    }
}
