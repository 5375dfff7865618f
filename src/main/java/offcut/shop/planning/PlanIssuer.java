package offcut.shop.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Totals;
import offcut.shop.aggregate.LeftoverTags;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.floor.PlanLifecycle;
import offcut.shop.material.CalibrationResult;
import offcut.shop.material.Claim;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.material.PlanningSettings;
import offcut.shop.message.Notice;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.OrderPart;
import offcut.shop.order.PlanState;
import offcut.shop.order.Promise;
import offcut.shop.order.Turn;

/** Turns a solver's plan, which knows only lengths, into one for the machines, which names each leftover. */
final class PlanIssuer {
    private final MaterialAggregate state;

    PlanIssuer(MaterialAggregate state) {
        this.state = state;
    }

    /** Gives each bar the oldest of the allowed leftovers of its length to fetch, and a new id for what it keeps. */
    List<Cut> tie(List<Pattern> patterns, Predicate<Leftover> allowed) {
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

    /** Books the plan and sends it out, in parts if it is large. With promises, it takes the earliest of their turns. */
    void issue(OrderPart order, DraftPlan draft, List<Promise> promises) {
        IssuedPlan.Heading heading = heading(order, draft.totals(), promises);
        List<PlanSplitter.Part> parts = PlanSplitter.split(state.id(), draft.cuts(), draft.unmet());
        PlanLifecycle lifecycle = new PlanLifecycle(state);
        for (int i = 0; i < parts.size(); i++) {
            PlanSplitter.Part part = parts.get(i);
            long number = state.add(Counter.LAST_PLAN, 1);
            PlanState plan = PlanState.issued(
                    new IssuedPlan(
                            state.planId(number),
                            heading,
                            i + 1,
                            parts.size(),
                            claim(part.cuts(), number),
                            part.cuts(),
                            part.unmet()),
                    order.machine());
            lifecycle.book(plan);
            plan.outputs().forEach(output -> lifecycle.addOutput(number, output));
            state.changes().tell(new Notice.Planned(plan));
        }
    }

    /** Takes the leftovers off the rack, and returns the plans that still have to make some of them. */
    private List<Long> claim(List<Cut> cuts, long number) {
        SortedSet<Long> makers = new TreeSet<>();
        for (Cut cut : cuts) {
            for (String id : cut.fetch()) {
                Leftover leftover = Objects.requireNonNull(state.rack().find(id));
                if (!state.exists(leftover)) {
                    makers.add(leftover.madeBy());
                }
                state.rack().claim(new Claim(leftover, number, false));
            }
        }
        return List.copyOf(makers);
    }

    private IssuedPlan.Heading heading(OrderPart order, Totals totals, List<Promise> promises) {
        PlanningSettings settings = Objects.requireNonNull(state.settings());
        CalibrationResult calibration = settings.calibration();
        return new IssuedPlan.Heading(
                order.orderId(),
                order.revision(),
                state.unit(),
                settings.material().saw(),
                settings.threshold(),
                calibration == null ? null : calibration.id(),
                totals,
                state.now(),
                promises.isEmpty()
                        ? new Turn(state.get(Counter.LAST_PLAN) + 1, state.now())
                        : promises.get(0).turn(),
                promises.stream().map(Promise::formerMaker).distinct().sorted().toList());
    }
}
