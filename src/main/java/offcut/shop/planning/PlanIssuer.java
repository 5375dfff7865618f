package offcut.shop.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import offcut.cutting.Length;
import offcut.cutting.Pattern;
import offcut.cutting.Plan;
import offcut.shop.aggregate.MaterialAggregate;
import offcut.shop.aggregate.OrderRegister;
import offcut.shop.aggregate.Rack;
import offcut.shop.floor.PlanLifecycle;
import offcut.shop.material.Counter;
import offcut.shop.material.Leftover;
import offcut.shop.message.Notice;
import offcut.shop.order.Cut;
import offcut.shop.order.IssuedPlan;
import offcut.shop.order.PlanId;
import offcut.shop.order.PlanState;
import offcut.shop.order.PlanState.Status;
import offcut.shop.store.Table;

/** Turns a solver's plan, which knows only lengths, into one for the machines, which names each leftover. */
public final class PlanIssuer {
    private final MaterialAggregate books;
    private final Rack rack;
    private final OrderRegister orders;
    private final PlanLifecycle plans;

    public PlanIssuer(MaterialAggregate books, Rack rack, OrderRegister orders, PlanLifecycle plans) {
        this.books = books;
        this.rack = rack;
        this.orders = orders;
        this.plans = plans;
    }

    void issue(Plan plan, IssuedPlan.Heading heading) {
        List<PlanSplitter.Part> parts = PlanSplitter.split(books.materialId, name(plan.patterns()), plan.unmet());
        for (int i = 0; i < parts.size(); i++) {
            PlanSplitter.Part part = parts.get(i);
            long number = books.add(Counter.LAST_PLAN, 1);
            SortedSet<Long> makers = new TreeSet<>();
            for (Cut cut : part.cuts()) {
                for (String id : cut.fetch()) {
                    Leftover leftover = books.draft.require(Table.RACK, id);
                    makers.add(leftover.madeBy());
                    rack.claim(leftover, number);
                }
            }
            IssuedPlan issued = new IssuedPlan(
                    new PlanId(books.materialId, number),
                    heading,
                    i + 1,
                    parts.size(),
                    makers.stream().filter(this::unfinished).toList(),
                    part.cuts(),
                    part.unmet());
            plans.book(issued, Status.PLANNED);
            books.draft.tell(new Notice.Planned(issued));
        }
    }

    /** Of equal leftovers the oldest is fetched, as it is the likeliest to be there already. */
    private List<Cut> name(List<Pattern> patterns) {
        Map<Length, Deque<String>> byLength = new HashMap<>();
        rack.usable().stream()
                .sorted(Comparator.comparingLong(Leftover::madeBy))
                .forEach(leftover -> byLength.computeIfAbsent(leftover.length(), length -> new ArrayDeque<>())
                        .add(leftover.id()));
        List<Cut> cuts = new ArrayList<>();
        for (Pattern pattern : patterns) {
            Cut cut = new Cut(pattern, new ArrayList<>(), new ArrayList<>());
            for (int bar = 0; bar < pattern.count(); bar++) {
                if (pattern.stock().leftover()) {
                    cut.fetch()
                            .add(Objects.requireNonNull(
                                            byLength.get(pattern.stock().length()))
                                    .pop());
                }
                if (pattern.remainderKept()) {
                    cut.keep().add(rack.newId());
                }
            }
            cuts.add(cut);
        }
        return cuts;
    }

    private boolean unfinished(long number) {
        PlanState booking = number == 0 ? null : orders.findPlan(number);
        return booking != null && booking.status() != Status.FINISHED;
    }
}
